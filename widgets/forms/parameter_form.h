#pragma once

#include "widgets/forms/parameter_fields.h"

class QLabel;
class QPushButton;

namespace skyglint {

/// A field for each of a list of parameters, with its unit, help and default.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    explicit ParameterForm(const ParameterList& parameters, QWidget* parent = nullptr);

    /// Settings of other parameters pass through untouched.
    void setSettings(const Settings& settings);
    const Settings& settings() const { return settings_; }
    void setChoices(const FormChoices& choices);

Q_SIGNALS:
    /// Only for valid values; the form itself says what is wrong with others.
    void edited(const skyglint::Settings& settings);

private:
    struct Row {
        const Parameter* parameter;
        QLabel* label;
        ParameterField* field;
    };

    void edit(const Parameter& parameter, const QString& value);
    void reset();
    void display();

    std::vector<Row> rows_;
    Settings settings_;
    FormChoices choices_;
    QLabel* complaint_;
    QPushButton* reset_;
};

} // namespace skyglint
