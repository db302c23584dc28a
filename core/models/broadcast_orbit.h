#pragma once

#include "core/gnss/ephemeris.h"
#include "core/models/satellite_state.h"

namespace skyglint {

/// By the user algorithms of IS-GPS-200 (table 20-IV), the Galileo OS SIS ICD and the BeiDou B1I ICD, each with its
/// own constants. The position is that of the antenna. The clock is that of the ionosphere-free code.
SatelliteState broadcastState(const KeplerEphemeris& orbit, GpsTime time);

/// By Runge-Kutta integration, as in the GLONASS ICD 5.1, appendix 3.1.2.
SatelliteState broadcastState(const GlonassEphemeris& orbit, GpsTime time);

/// In rad/s, with the broadcast correction.
double meanMotion(const KeplerEphemeris& orbit);

/// The acceleration of a satellite in the rotating frame, in m/s², from the Earth's mass and flattening.
Ecef orbitalAcceleration(const Ecef& position, const Ecef& velocity);

} // namespace skyglint
