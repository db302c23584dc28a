#pragma once

#include "core/base/job.h"
#include "core/gnss/ephemeris.h"
#include "core/gnss/station.h"
#include "core/simulation/scene.h"

namespace skyglint {

/// Epochs `first` up to, but without, `end`; epoch 0 is the start of the scene.
struct EpochRange {
    double intervalS = 30;
    std::int64_t first = 0;
    std::int64_t end = 0;
};

/// What one station of a scene observes. Ranges that follow each other join with no break in phase or clock, so days
/// can be made apart.
Station simulateReceiver(const Scene& scene, std::size_t stationIndex, const std::vector<KeplerEphemeris>& orbits,
                         const EpochRange& epochs, std::uint64_t seed, const Job& job);

} // namespace skyglint
