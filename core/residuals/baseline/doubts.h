#pragma once

#include "core/residuals/baseline/baseline.h"

namespace skyglint {

/// Why a solution should not be trusted, and what to do; empty if there is no reason.
QString reasonToDoubt(const Residuals& residuals, const BaselineQuality& quality, const Job& job);

} // namespace skyglint
