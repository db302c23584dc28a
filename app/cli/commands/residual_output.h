#pragma once

#include "app/cli/command.h"
#include "core/analyses/residual_analysis.h"

namespace skyglint::cli {

/// Runs analyseResiduals as `share` of what is left of the job, and reports the site, the baseline and what was left
/// out.
ResidualAnalysis reportResiduals(const Dataset& dataset, Invocation& invocation, double share);

} // namespace skyglint::cli
