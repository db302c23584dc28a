#pragma once

#include "core/analyses/settings.h"

namespace skyglint {

/// The lists joined, each parameter once.
ParameterList joined(std::initializer_list<ParameterList> lists);

} // namespace skyglint

/// The parameters of residuals and maps. Those of another analysis stand beside that analysis.
namespace skyglint::parameters {

extern const Parameter station;
extern const Parameter base;
extern const Parameter from;
extern const Parameter to;
extern const Parameter signalList;
extern const Parameter cutoff;
extern const Parameter kind;
extern const Parameter baseline;
extern const Parameter reference;
extern const Parameter dropAbove;
extern const Parameter estimator;
extern const Parameter cellSize;
extern const Parameter fillGaps;

/// All that analyseResiduals reads.
const ParameterList& ofResiduals();
/// All that calibrate reads beyond those.
const ParameterList& ofMaps();

/// From `from` and `to`. Throws UsageError if it is empty.
Period periodOf(const Settings& settings);

} // namespace skyglint::parameters
