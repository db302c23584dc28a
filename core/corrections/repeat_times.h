#pragma once

#include "core/models/orbits.h"

namespace skyglint {

/// When a satellite last stood where it stands now, as seen from the ground.
struct RepeatTime {
    Satellite satellite;
    int days = 1;       ///< Of its cycle: 1 for GPS, QZSS and BeiDou's high orbits, 7 for BeiDou's others, 8 and 10.
    double offsetS = 0; ///< How much earlier than `days` whole days it comes again. For GPS about 246 s.
    double missDeg = 0; ///< How far from its earlier track it passes.
    bool manoeuvred = false;

    double periodS() const { return days * secondsPerDay - offsetS; }
};

/// The repeat time of each satellite whose orbit is known at some of its times and one cycle before them.
///
/// It is the shift that brings the two tracks on this station's sky closest together, and so needs positions only:
/// precise orbits serve as well as broadcast ones. For GPS it agrees with 86400 - 4π/n (Wanninger and May, eq. 3).
/// A satellite counts as manoeuvred if its offset or its miss is far from those of its kind.
std::vector<RepeatTime> repeatTimes(const std::map<Satellite, std::vector<GpsTime>>& timesInView, const Orbits& orbits,
                                    const Ecef& station);

} // namespace skyglint
