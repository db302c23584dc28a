#pragma once

#include "core/analyses/remedies.h"

namespace skyglint {

namespace parameters {
/// All that compareRemedies and correctWithRemedy read.
const ParameterList& ofComparison();
} // namespace parameters

struct RemedyOutcome {
    Remedy remedy = Remedy::None;
    QString whyNot; ///< Empty if the files allow it.
    Gain gain;      ///< Of all signals together. For the mask, of the observations that it keeps.
    std::vector<SignalGain> signals;
    Gain position; ///< The RMS in space of single-epoch coordinates, and the count of epochs.
};

/// Every remedy, learnt from the earlier residuals of one kind and tried on the same later ones.
struct RemedyTrial {
    Site site;
    ResidualKind kind = ResidualKind::Baseline;
    Period tested;
    std::vector<RemedyOutcome> outcomes; ///< In the order of allRemedies.
    Remedy best = Remedy::None;

    const RemedyOutcome& of(Remedy remedy) const { return outcomes[static_cast<std::size_t>(remedy)]; }
};

struct Comparison {
    /// Of the baseline; or, with one receiver, of its code and of the triple combination of its phases.
    std::vector<RemedyTrial> trials;
    std::vector<RepeatTime> repeats;
    QString finding;
    QString scheme;
    Diagnostics diagnostics;
};

/// Holds out the last day, or else the last block of hours.
Comparison compareRemedies(const Dataset& dataset, const Settings& settings, const Job& job);

} // namespace skyglint
