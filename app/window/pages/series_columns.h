#pragma once

#include "core/formats/coordinate_table.h"

#include <QWidget>

namespace skyglint {

class Chooser;

/// Shows which columns of a table are read as what, and lets the user change it.
class ColumnChoosers : public QWidget {
    Q_OBJECT

public:
    ColumnChoosers();
    void display(const QStringList& names, const ColumnChoice& choice);

Q_SIGNALS:
    /// In the spelling of the columns parameter.
    void chosen(const QString& columns);

private:
    Chooser* addRole(const QString& name, const QString& label, int row, int column, std::function<void(int)> apply);

    ColumnChoice choice_;
    Chooser* frame_;
    std::vector<Chooser*> roles_; ///< Time, its second part, quality, point, and the three coordinates.
};

} // namespace skyglint
