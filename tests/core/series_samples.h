#pragma once

#include "core/series/coordinate_series.h"

#include <functional>

namespace skyglint::testing {

/// Epochs a second apart, with value(second, component).
CoordinateSeries seriesOf(std::size_t epochs, const std::function<double(double, std::size_t)>& valueM);

/// A simulated day at 1 Hz with the published figures of Zhang and Schwieger's baseline s-a4: standard deviations of
/// 3.2, 5.6 and 9.0 mm over the day, and of 9.1 mm in three dimensions within a block of 15 min. They do not state
/// the white noise, so it is a parameter: its share of the day's standard deviation.
CoordinateSeries dayLikeThePapers(std::uint64_t seed, double noiseShare = 0.35);

} // namespace skyglint::testing
