#include "core/series/spectrogram.h"

#include "core/series/sampling.h"

#include <algorithm>

namespace skyglint {

Spectrogram spectrogramOf(const FilteredSeries& filtered, std::size_t component, const Job& job) {
    constexpr std::size_t columns = 400;
    constexpr std::size_t mostRows = 4000;
    const CoordinateSeries& series = filtered.before;
    const Period period{series.times.front(), series.times.back() + series.intervalS};
    const double spanS = period.to - period.from;
    const auto slots =
        static_cast<std::size_t>(std::max(8.0, std::min(filtered.options.blockS, spanS) / series.intervalS));
    const double windowS = static_cast<double>(slots) * series.intervalS;
    std::vector<double> slotTimesS(slots);
    std::iota(slotTimesS.begin(), slotTimesS.end(), 0.0);
    Sampling sampling(slotTimesS, 1);
    Spectrogram result{period, 1 / windowS, columns, std::min(mostRows, sampling.binCount())};
    result.amplitudesM.assign(columns * result.rows, std::numeric_limits<float>::quiet_NaN());

    for (std::size_t column = 0; column < columns; ++column) {
        job.throwIfCancelled();
        const GpsTime from = period.from + (spanS * (static_cast<double>(column) + 0.5) / columns - windowS / 2);
        const std::size_t begin = std::ranges::lower_bound(series.times, from) - series.times.begin();
        const std::size_t end = std::ranges::lower_bound(series.times, from + windowS) - series.times.begin();
        if (2 * (end - begin) < slots)
            continue;
        const std::vector<double>& values = series.valuesM[component];
        const double mean = momentsOf(std::span(values).subspan(begin, end - begin)).mean();
        std::vector<double> tapered(slots);
        double weights = 0;
        for (std::size_t index = begin; index < end; ++index) {
            const double weight = square(std::sin(pi * (series.times[index] - from) / windowS));
            const auto slot = static_cast<std::size_t>((series.times[index] - from) / series.intervalS);
            tapered[std::min(slot, slots - 1)] += weight * (values[index] - mean);
            weights += weight;
        }
        const auto spectrum = sampling.transform(tapered);
        for (std::size_t row = 0; row < result.rows; ++row)
            result.amplitudesM[row * columns + column] =
                static_cast<float>(2 * std::abs(spectrum[(row + 1) * Sampling::oversampling]) / weights);
    }
    return result;
}

} // namespace skyglint
