#pragma once

#include "core/residuals/residuals.h"

#include <QWidget>

class QComboBox;

namespace skyglint {

/// A labelled list that picks what a page shows. Unlike a parameter, it changes no result.
class Chooser : public QWidget {
    Q_OBJECT

public:
    Chooser(const QString& name, const QString& label);

    /// Keeps the choice if it is still among the items, and otherwise takes the first.
    void setItems(const QStringList& items);
    void setIndex(int index);
    int index() const;

    /// Offers the signals of the residuals, and returns the one chosen.
    Signal chooseSignal(const Residuals& residuals);

Q_SIGNALS:
    /// By the user only.
    void chosen(int index);

private:
    QStringList items_;
    QComboBox* box_;
};

} // namespace skyglint
