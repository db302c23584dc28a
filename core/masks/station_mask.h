#pragma once

#include "core/gnss/sky_mask.h"

#include <QString>

namespace skyglint {

struct StationMask {
    QString station; ///< Empty if it names none.
    SkyMask mask;
};

/// The most corners that one mask may have, and the lowest elevation of one: regions may reach past the horizon.
inline constexpr std::size_t mostMaskCorners = 10'000;
inline constexpr double lowestCornerDeg = -10;

inline bool isMaskCorner(const SkyDirection& corner) {
    return corner.azimuthDeg >= 0 && corner.azimuthDeg <= 360 && corner.elevationDeg >= lowestCornerDeg &&
           corner.elevationDeg <= 90;
}

std::size_t cornerCount(const SkyMask& mask);

/// The mask that hides what either hides.
SkyMask united(SkyMask first, const SkyMask& second);

/// The share of the hemisphere's solid angle that is hidden.
double hiddenSkyShare(const SkyMask& mask);

} // namespace skyglint
