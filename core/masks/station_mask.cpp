#include "core/masks/station_mask.h"

#include "core/gnss/horizon_line.h"

#include <algorithm>

namespace skyglint {

std::size_t cornerCount(const SkyMask& mask) {
    std::size_t count = mask.horizon.size();
    for (const auto& region : mask.regions)
        count += region.size();
    return count;
}

SkyMask united(SkyMask first, const SkyMask& second) {
    const auto sameCorner = [](const SkyDirection& one, const SkyDirection& other) {
        return one.azimuthDeg == other.azimuthDeg && one.elevationDeg == other.elevationDeg;
    };
    first.horizon = higherHorizon(first.horizon, second.horizon);
    for (const auto& region : second.regions)
        if (std::ranges::none_of(first.regions,
                                 [&](const auto& known) { return std::ranges::equal(known, region, sameCorner); }))
            first.regions.push_back(region);
    return first;
}

double hiddenSkyShare(const SkyMask& mask) {
    // A Fibonacci lattice: every point stands for the same solid angle.
    constexpr int points = 40'000;
    int hidden = 0;
    for (int index = 0; index < points; ++index)
        hidden += mask.hides({index * 360 / std::numbers::phi, degrees(std::asin((index + 0.5) / points))}) ? 1 : 0;
    return static_cast<double>(hidden) / points;
}

} // namespace skyglint
