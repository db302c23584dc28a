#pragma once

#include "core/series/series_filter.h"

namespace skyglint {

/// The sidereal filter in the coordinate domain: fills in siderealM and each block's sdSiderealM for one component.
/// The prediction is the series one repeat time earlier, low-passed, less its mean over the block, and shrunk by the
/// factor that suited the blocks before. Taking out the mean keeps yesterday's displacement from cancelling today's.
void predictFromDayBefore(FilteredSeries& filtered, std::size_t component);

} // namespace skyglint
