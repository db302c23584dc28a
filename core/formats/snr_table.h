#pragma once

#include "core/base/job.h"
#include "core/formats/line_reader.h"
#include "core/gnss/station.h"

namespace skyglint {

/// An SNR table of gnssrefl (.snr66 and its kin), which brings its own directions.
struct SnrTable {
    struct Row {
        GpsTime time;
        Satellite satellite;
        SkyDirection direction;
        std::array<float, 6> snrDb; ///< In the order of `bands`; NaN where missing.
    };
    static constexpr std::array<int, 6> bands{6, 1, 2, 5, 7, 8};

    QString station; ///< From the file's name, as is the day.
    bool dated = false;
    std::vector<Row> rows;
};

/// Throws InputError if no line is of use.
SnrTable readSnrTable(LineReader& lines, Diagnostics& diagnostics, const Job& job);

/// A station of SNR alone, and the direction of each of its observations, as skyDirections gives them.
struct TabulatedStation {
    Station station;
    std::vector<std::vector<SkyDirection>> directions;
};

/// Joins the tables of one station within a period. A row that is given twice counts once.
TabulatedStation joinSnrTables(const std::vector<const SnrTable*>& tables, const Period& period);

} // namespace skyglint
