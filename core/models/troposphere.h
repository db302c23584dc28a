#pragma once

#include "core/gnss/frames.h"

namespace skyglint {

/// The delay of a standard atmosphere above one place.
class Troposphere {
public:
    Troposphere(const Geodetic& place, int dayOfYear);
    /// Hydrostatic and wet delay along the path, in metres.
    double delayM(double elevationDeg) const;
};

} // namespace skyglint
