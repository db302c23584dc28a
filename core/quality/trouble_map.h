#pragma once

#include "core/quality/station_quality.h"

namespace skyglint {

/// In the order in which they explain each other: what is blocked also slips, and what slips is also weak.
enum class Trouble { Blocked, Multipath, Slips, Weak };
inline constexpr std::size_t troubleCount = 4;

/// From which value on each measure calls a cell bad.
struct TroubleLimits {
    double missingShare = 0.3;
    double multipathRatio = 2; ///< Over what is usual at the cell's elevation.
    double slipsPerHour = 10;
    double weakDb = 6; ///< Below what is usual at the cell's elevation.

    double of(Trouble trouble) const;
};

struct TroubleCell {
    /// By Trouble, in the units of TroubleLimits, joined over all signals. NaN with too few observations.
    std::array<double, troubleCount> measures{notANumber, notANumber, notANumber, notANumber};
    double score = notANumber; ///< The largest measure over its limit, so trouble starts at 1.
    bool bad = false;          ///< It belongs to a sector. A stray cell with a high score does not.
};

/// Neighbouring cells with the same trouble, and the bounds that hold them.
struct BadSector {
    Trouble trouble = Trouble::Blocked;
    double fromAzimuthDeg = 0; ///< Clockwise to the next, which is the smaller if the sector spans north.
    double toAzimuthDeg = 360;
    double fromElevationDeg = 0; ///< 0 if it reaches down to the cut-off.
    double toElevationDeg = 0;
    double measure = 0; ///< The median of its cells.
    std::vector<int> cells;

    bool allRound() const { return toAzimuthDeg - fromAzimuthDeg == 360; }
};

/// Where on the sky a station has trouble, from all its signals together.
struct TroubleMap {
    TroubleLimits limits;
    bool fromRipple = false;        ///< Multipath is judged by the ripple of the SNR, for want of code multipath.
    std::vector<TroubleCell> cells; ///< By QualityGrid; empty if no direction is known.
    std::vector<BadSector> sectors; ///< The largest first.
    /// Shares of the sky above the cut-off, by area.
    double judgedShare = 0;
    double badShare = 0;
};

TroubleMap mapTrouble(const StationQuality& quality, const TroubleLimits& limits);

} // namespace skyglint
