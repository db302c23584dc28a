#pragma once

#include "core/analyses/residual_analysis.h"

namespace skyglint {

/// Writes a .skyres file if the path ends so, and otherwise the CSV. The dataset and the settings are those that made
/// the analysis.
void saveResiduals(const ResidualAnalysis& analysis, const Dataset& dataset, const Settings& settings,
                   const QString& path, const QStringList& inputs, const Job& job);

/// The station's .skyres files, joined as one run joins its days; nothing if it has none.
/// Throws InputError if they differ in kind, datum or base.
std::optional<ResidualAnalysis> joinStoredResiduals(const Dataset& dataset, const QString& station,
                                                    const Settings& settings, const Job& job);

} // namespace skyglint
