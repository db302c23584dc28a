#pragma once

#include <span>

namespace skyglint {

struct StepFit {
    std::size_t epoch = 0; ///< The first at the new level.
    double sizeM = 0;
    double score = 0; ///< The size over its standard error, without sign.
};

/// The most significant jump among successive values, judged and sized by its edge: waves and noise are taken as an
/// autoregressive process, and the step is fitted by generalised least squares (after Tsay 1988, "Outliers, level
/// shifts, and variance changes in time series"). The score is zero if there are too few values.
StepFit sharpestStep(std::span<const double> valuesM);

} // namespace skyglint
