#pragma once

#include "core/gnss/frames.h"

namespace skyglint {

inline constexpr double earthRotationRate = 7.2921151467e-5; ///< rad/s, WGS 84
inline constexpr double earthGravity = 3.986004418e14;       ///< GM in m³/s², WGS 84

struct SatelliteState {
    Ecef position; ///< In the Earth-fixed frame of the same instant.
    Ecef velocity; ///< m/s, in the rotating frame.
    double clockS; ///< Satellite clock minus GPS time, with the relativistic term; NaN if unknown.
    bool healthy;  ///< False if the broadcast message warns of it. Its direction is still good.
};

} // namespace skyglint
