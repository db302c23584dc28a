#pragma once

#include "core/gnss/ephemeris.h"

#include <vector>

namespace skyglint {

struct SatelliteState {
    Ecef position; ///< In the Earth-fixed frame of the same instant.
    Ecef velocity; ///< m/s, in the rotating frame.
    double clockS; ///< Satellite clock minus GPS time, with the relativistic term; NaN if unknown.
    bool healthy;  ///< False if the broadcast message warns of it. Its direction is still good.
};

/// Where the satellites are: from precise orbits where they cover the time, otherwise from broadcast ones.
/// Immutable, and so safe to share among threads.
class Orbits {
public:
    Orbits() = default;
    explicit Orbits(std::vector<OrbitRecords> files);

    bool empty() const;
    /// Nothing where no orbit covers the time.
    std::optional<SatelliteState> state(Satellite satellite, GpsTime time) const;
    /// From the navigation messages nearest to the time.
    GlonassChannels glonassChannels(GpsTime time) const;
};

} // namespace skyglint
