#include "core/series/sidereal_series.h"

#include <algorithm>

namespace skyglint {
namespace {

/// A triangular low-pass that passes half the amplitude at a period of about 20 s. On sparser epochs it interpolates
/// linearly. NaN in a gap.
double smoothedAt(const CoordinateSeries& series, std::size_t component, GpsTime time) {
    const double reachS = std::max(9.0, series.intervalS);
    double sum = 0;
    double weights = 0;
    for (auto epoch = std::ranges::upper_bound(series.times, time - reachS);
         epoch != series.times.end() && *epoch - time < reachS; ++epoch) {
        const double weight = reachS - std::abs(*epoch - time);
        sum += weight * series.valuesM[component][epoch - series.times.begin()];
        weights += weight;
    }
    return weights > 0 ? sum / weights : notANumber;
}

/// With a mean of zero, and zero in gaps. Empty if the day before covers less than half of the block.
std::vector<double> patternOfDayBefore(const FilteredSeries& filtered, const SeriesBlock& block,
                                       std::size_t component) {
    std::vector<double> pattern;
    Moments known;
    for (std::size_t index = block.begin; index < block.end; ++index) {
        pattern.push_back(
            smoothedAt(filtered.before, component, filtered.before.times[index] - filtered.options.repeatS));
        if (!std::isnan(pattern.back()))
            known.add(pattern.back());
    }
    if (2 * known.count() < block.size())
        return {};
    for (double& value : pattern)
        value = std::isnan(value) ? 0 : value - known.mean();
    return pattern;
}

} // namespace

void predictFromDayBefore(FilteredSeries& filtered, std::size_t component) {
    constexpr std::size_t rememberedBlocks = 96;
    std::vector<double> bestFactors;
    for (SeriesBlock& block : filtered.blocks) {
        const std::vector<double> pattern = patternOfDayBefore(filtered, block, component);
        const double patternPower = std::inner_product(pattern.begin(), pattern.end(), pattern.begin(), 0.0);
        if (patternPower == 0)
            continue;
        const auto values = std::span(filtered.before.valuesM[component]).subspan(block.begin, block.size());
        const Moments before = momentsOf(values);
        const double factor = bestFactors.empty() ? 0.5 : std::clamp(median(bestFactors), 0.0, 1.0);
        Moments after;
        double product = 0;
        for (std::size_t index = 0; index < values.size(); ++index) {
            after.add(values[index] - factor * pattern[index]);
            product += (values[index] - before.mean()) * pattern[index];
        }
        block.components[component].sdSiderealM = after.standardDeviation();
        if (bestFactors.size() == rememberedBlocks)
            bestFactors.erase(bestFactors.begin());
        bestFactors.push_back(product / patternPower);
        // A prediction that does harm holds something that did not repeat, such as a step.
        if (after.standardDeviation() < before.standardDeviation())
            std::ranges::transform(pattern, filtered.siderealM[component].data() + block.begin,
                                   [&](double value) { return factor * value; });
    }
}

} // namespace skyglint
