#pragma once

#include "core/residuals/baseline/single_differences.h"

namespace skyglint {

/// Makes the double differences of GLONASS whole cycles, like those of the other systems. Needs the right baseline.
///
/// Two things grow with the channel number: a bias between unlike receivers, and any error of the clock, because each
/// channel counts it in cycles of another length. So the noisy clock from code is replaced by one carried forward
/// with the phases, and one slope per signal is fitted to each stretch over which that clock is unbroken.
void removeGlonassBiases(std::vector<SignalDifferences>& phases, const Job& job);

} // namespace skyglint
