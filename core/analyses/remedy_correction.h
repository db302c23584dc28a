#pragma once

#include "core/analyses/comparison.h"

#include <variant>

namespace skyglint {

namespace parameters {
extern const Parameter method;
}

struct RemedyFiles : CorrectedFiles {
    std::vector<Remedy> used;
};

/// One remedy, or the best of each trial of a comparison.
using RemedyChoice = std::variant<Remedy, std::shared_ptr<const Comparison>>;

/// Fits a remedy to all the data, and writes the RINEX files that it changes.
/// The chosen period limits what is corrected, not what is learnt from.
RemedyFiles correctWithRemedy(const Dataset& dataset, const RemedyChoice& choice, const Settings& settings,
                              const QString& folder, const Job& job);

} // namespace skyglint
