#pragma once

#include "core/gnss/time.h"

#include <array>
#include <vector>

namespace skyglint {

inline constexpr std::size_t componentCount = 3;

/// One value for each of east, north and up.
template <typename Value>
using PerComponent = std::array<Value, componentCount>;

/// The spelling in JSON keys and file names.
inline constexpr PerComponent<const char*> componentKeys{"east", "north", "up"};

/// The coordinates of one point over time. Epochs that are missing are absent, not filled in.
struct CoordinateSeries {
    GpsTime start;              ///< Blocks count from here. At or before the first epoch.
    double intervalS = 0;       ///< The median step between epochs.
    std::vector<GpsTime> times; ///< Strictly ascending.
    PerComponent<std::vector<double>> valuesM;
};

} // namespace skyglint
