#pragma once

#include "core/base/job.h"
#include "core/maps/auto/collocation.h"

namespace skyglint {

/// Fits the fine part of a map to what the lattices have left. Null unless held-out samples bear it out.
///
/// With several days, the kernel is the one that best predicts each day from the others, and each block of hours
/// from the other hours. One day has no repeated track, so the kernel is fitted to the correlation along the tracks;
/// how much of that belongs to the sky, and not to the moment, is then measured where tracks of held-out blocks cross
/// the others.
std::unique_ptr<FineField> fitFineField(const TrainingData& data, const Job& job);

} // namespace skyglint
