#pragma once

#include "core/residuals/baseline/single_differences.h"

namespace skyglint {

struct AmbiguityPeak {
    Enu shift;
    /// The weighted mean cosine of all double differences: 1 if all are whole cycles, 0 for random phases.
    double coherence = 0;
    /// That of the next highest peak in the region searched.
    double rivalCoherence = 0;
};

/// Finds the shift of the rover, within about 2 m of `start`, at which the double differences are nearest to whole
/// cycles: the ambiguity function method, on the wide lanes first and then on the carriers.
/// Slips and short arcs do not matter to it.
AmbiguityPeak searchAmbiguityFunction(const std::vector<SignalDifferences>& phases, const Enu& start, const Job& job);

} // namespace skyglint
