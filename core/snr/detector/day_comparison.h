#pragma once

#include "core/snr/detector/sky_sectors.h"
#include "core/snr/detector/snr_passes.h"

namespace skyglint {

/// The SNR of a satellite's first signal, less what it was at the same place in the sky on an earlier day.
struct RepeatDifference {
    Satellite satellite;
    SkyDirection direction;
    float differenceDb = 0;
    bool changed = false; ///< It departs from the day's median by 2 dB, and by four times the scatter at its elevation.
};

/// One day against the latest earlier days on which its tracks were observed.
struct DayComparison {
    GpsTime day;                         ///< Its start.
    std::map<int, std::size_t> daysBack; ///< How many differences reach back so many days.
    std::vector<RepeatDifference> differences;
    double medianDb = notANumber;
    double rmsDb = notANumber;
    double changedShare = notANumber;
    std::vector<MarkedSector> sectors; ///< Where the changes gather.
};

/// Ascending by day; days with too few repeated tracks are left out. Tracks are matched by direction, up to 31 days
/// back: GPS repeats daily, BeiDou's medium orbits after 7 days, GLONASS after 8 and Galileo after 10.
std::vector<DayComparison> compareDays(const std::vector<SystemSnr>& systems, double intervalS, const Job& job);

} // namespace skyglint
