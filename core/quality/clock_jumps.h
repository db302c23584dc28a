#pragma once

#include "core/gnss/station.h"
#include "core/quality/station_quality.h"

namespace skyglint {

/// The epochs at which the code or the phase of most satellites steps by the same whole number of milliseconds.
/// Needs no orbits, but epochs at most two minutes apart, in which a range changes by under half a millisecond.
std::vector<ClockJump> findClockJumps(const Station& station, const Period& period);

} // namespace skyglint
