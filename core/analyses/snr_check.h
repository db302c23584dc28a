#pragma once

#include "core/analyses/snr_correction_analysis.h"
#include "core/corrections/combined.h"

// The SNR correction never sees a phase, so every phase residual is an independent check of it.

namespace skyglint {

namespace parameters {
/// All that gatherSnrEvidence reads.
const ParameterList& ofSnrEvidence();
} // namespace parameters

inline constexpr double tripleCheckFromDeg = 5;
inline constexpr double tripleCheckToDeg = 30;

/// The residuals against which a station's SNR correction can be tried. Either kind may be lacking.
struct SnrEvidence {
    /// At the elevations of the check, less the mean and slope of each arc there.
    std::optional<Residuals> triple;
    TriplePhases triples;
    std::optional<Residuals> baseline;
    Diagnostics diagnostics;
};

/// Throws InputError if the station's phases are corrected from SNR already.
SnrEvidence gatherSnrEvidence(const Dataset& dataset, const SnrArcs& arcs, const Settings& settings, const Job& job);

struct TripleGain {
    Signal signal;
    std::size_t clearArcCount = 0; ///< The rises and settings on which all three carriers show a clear reflector.
    Gain clear;                    ///< On those.
    Gain all;
};

struct SnrCheck {
    std::optional<Validation> triple;
    std::optional<Validation> baseline;
    std::vector<TripleGain> tripleGains;
    std::vector<SignalGain> baselineGains; ///< Each phase, then the ionosphere-free combination of each system.
    QString harm; ///< Says what the correction makes worse; empty if nothing. The finding begins with it.
    QString finding;
    Diagnostics diagnostics;
};

SnrCheck checkSnrCorrection(const SnrCorrectionAnalysis& analysis, const SnrEvidence& evidence, const Job& job);

} // namespace skyglint
