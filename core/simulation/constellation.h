#pragma once

#include "core/gnss/ephemeris.h"

namespace skyglint {

/// Made-up GPS and Galileo satellites, in the planes and with the repeat periods of the real ones: one message for
/// each, ascending by satellite, that is its true orbit and clock for all time.
std::vector<KeplerEphemeris> simulatedConstellation(GpsTime start);

/// The same orbit and clock, stated for another reference time.
KeplerEphemeris reissued(const KeplerEphemeris& orbit, GpsTime time);

} // namespace skyglint
