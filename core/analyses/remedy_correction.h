#pragma once

#include "core/analyses/comparison.h"

namespace skyglint {

namespace parameters {
extern const Parameter method;
}

struct RemedyFiles : CorrectedFiles {
    std::vector<Remedy> used;
};

struct RemedyChoice {
    Remedy named = Remedy::None;
    std::shared_ptr<const Comparison> bestOf; ///< If given, the best of each of its trials is taken instead.
};

/// Fits a remedy to all the data, and writes the RINEX files that it changes.
/// The chosen period limits what is corrected, not what is learnt from.
RemedyFiles correctWithRemedy(const Dataset& dataset, const RemedyChoice& choice, const Settings& settings,
                              const QString& folder, const Job& job);

} // namespace skyglint
