#pragma once

#include <QStringList>

namespace skyglint {
struct Table;
}

namespace skyglint::cli {

/// A table for a terminal. Columns of figures are set to the right.
class TextTable {
public:
    explicit TextTable(const QStringList& headings) : rows_{headings} {}
    void add(const QStringList& row) { rows_.append(row); }
    QString toString() const;

private:
    QList<QStringList> rows_;
};

/// A table of the window, under its title.
QString tableText(const Table& table);

} // namespace skyglint::cli
