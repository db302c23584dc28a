#pragma once

#include "core/gnss/frames.h"

#include <vector>

namespace skyglint {

/// The part of the sky that is not to be used.
struct SkyMask {
    /// Corners of the horizon line, ascending in azimuth; it is linear between them, and closed over north.
    std::vector<SkyDirection> horizon;
    /// Polygons, with edges that are straight on a skyplot.
    std::vector<std::vector<SkyDirection>> regions;

    bool empty() const { return horizon.empty() && regions.empty(); }
    bool hides(const SkyDirection& direction) const;
};

} // namespace skyglint
