#pragma once

#include "core/snr/reflection/snr_arcs.h"

namespace skyglint {

struct PhaseOptions {
    int trendOrder = 5;
    double lowPass = 1.5; ///< In cycles per cycle of the reflection's phase lag.
    bool refraction = true;
};

/// The steps of Rost and Wanninger (2009, J. Applied Geodesy 3, eqs. 9 to 15), each in step with the arc's samples.
struct PhaseSteps {
    std::vector<double> amplitude;   ///< Of the composite signal, as amplitudeOfSnr.
    std::vector<double> trend;       ///< The estimate of the direct amplitude.
    std::vector<double> smoothed;    ///< The quotient of the two after the low-pass.
    std::vector<double> correctionM; ///< To subtract from the phase.
};

/// The phase error that a level reflector `heightM` below the antenna has left, from the arc's SNR alone.
/// It falls to zero in gaps, in noise, and where the sampling is too sparse for the height.
PhaseSteps phaseFromSnr(const SnrArc& arc, double heightM, const PhaseOptions& options);

} // namespace skyglint
