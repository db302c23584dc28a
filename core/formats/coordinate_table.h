#pragma once

#include "core/formats/coordinate_files.h"
#include "core/formats/written_time.h"

#include <QStringList>

namespace skyglint {

/// A table of coordinates, kept as text: what its columns mean is guessed later, and the user may overrule that.
struct CoordinateTable {
    QString file;
    char separator = ',';    ///< A blank stands for any run of blanks.
    QStringList names;       ///< One for each column, with a unit from the row below; empty without a header.
    long long firstLine = 1; ///< That of the first row.
    std::string text;        ///< The rows, each ended by '\n'.

    /// Calls visit(cells, line) for each row that is not empty, while it returns true. No row lacks a cell.
    void forEachRow(const std::function<bool(const std::vector<std::string>&, long long)>& visit) const;
    /// The first rows.
    std::vector<std::vector<std::string>> sample(std::size_t rows) const;
};

bool looksLikeCoordinateTable(std::string_view head);
CoordinateTable readCoordinateTable(LineReader& lines, Diagnostics& diagnostics, const Job& job);

/// Which columns hold what, counted from 0; -1 where there is none.
struct ColumnChoice {
    enum class Frame { Local, Cartesian, Geodetic };

    /// Date and time; week or MJD, and second; year to second; or one column that holds all.
    std::vector<int> time;
    /// Cartesian is Earth-fixed if the values lie on the Earth's surface, and otherwise east, north and up.
    Frame frame = Frame::Local;
    std::array<int, 3> coordinates{-1, -1, -1};
    int quality = -1;
    int point = -1;

    bool isComplete() const;
    /// As the option spells it, counting from 1: "time=1+2,east=3,north=4,up=5".
    QString toString() const;
    /// What the column is used as, in the option's words; empty if it is not used.
    QString roleOf(int column) const;
    /// Overrules the roles that the text names, by number or by one of `names`. Throws InputError.
    void overrule(const QString& text, const QStringList& names);
};

/// By the names, or else by the order of the columns.
ColumnChoice guessColumns(const CoordinateTable& table);

/// Metres to the unit that a column's name states; NaN if it states none.
double unitInName(const QString& name);
/// The words of a column's name, in lower case.
QStringList wordsOfName(const QString& name);

/// The user's answers; what is left open is taken from the table if it leaves no doubt.
struct TableReading {
    QString columns;
    double unitM = notANumber;
    DateOrder dateOrder = DateOrder::Unknown;
    std::optional<TimeScale> timeScale;
};

/// One track for each point of the table. Throws InputError, naming the option to give, if the table is ambiguous.
std::vector<CoordinateTrack> tracksOf(const CoordinateTable& table, const TableReading& reading,
                                      Diagnostics& diagnostics, const Job& job);

} // namespace skyglint
