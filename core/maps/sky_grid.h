#pragma once

#include "core/gnss/frames.h"

#include <algorithm>

namespace skyglint {

/// Cells of equal step in azimuth and elevation, numbered row by row from the horizon, each row from north.
struct SkyGrid {
    int columns = 1;
    int rows = 1;

    /// The step is rounded so that whole cells fill the sky.
    static SkyGrid withStep(double stepDeg) {
        return {static_cast<int>(std::lround(360 / stepDeg)), static_cast<int>(std::lround(90 / stepDeg))};
    }

    std::size_t size() const { return static_cast<std::size_t>(columns) * rows; }

    std::size_t cellOf(const SkyDirection& direction) const {
        const int column = std::clamp(static_cast<int>(direction.azimuthDeg * columns / 360), 0, columns - 1);
        const int row = std::clamp(static_cast<int>(direction.elevationDeg * rows / 90), 0, rows - 1);
        return static_cast<std::size_t>(row) * columns + column;
    }

    SkyDirection centreOf(std::size_t cell) const {
        const std::size_t row = cell / columns;
        return {(static_cast<double>(cell % columns) + 0.5) * 360 / columns,
                (static_cast<double>(row) + 0.5) * 90 / rows};
    }
};

} // namespace skyglint
