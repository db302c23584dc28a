#include "tests/core/series_samples.h"

#include "core/series/series_filter.h"
#include "core/simulation/random.h"

namespace skyglint::testing {
namespace {

constexpr std::size_t epochsOfDay = 86400;

/// Reflections that come and go, `lanes` of them at any time. Each swells and fades over one to three hours, or over
/// three periods if that is longer, while its frequency drifts by up to 30% either way. The sum has unit variance.
std::vector<double> driftingWaves(Random& random, int lanes, double shortestS, double longestS) {
    std::vector<double> sum(epochsOfDay);
    for (int lane = 0; lane < lanes; ++lane) {
        for (double startS = -random.uniform(0, 3600), lifeS = 0; startS < epochsOfDay; startS += lifeS) {
            const double periodS = shortestS * std::pow(longestS / shortestS, random.uniform());
            lifeS = std::max(3 * periodS, random.uniform(3600, 10800));
            const double amplitude = random.uniform(0.3, 1);
            const double phase = random.uniform(0, 2 * pi);
            const double drift = random.uniform(-0.3, 0.3);
            const auto end = static_cast<std::size_t>(std::clamp<double>(startS + lifeS, 0, epochsOfDay));
            for (auto epoch = static_cast<std::size_t>(std::max(0.0, startS)); epoch < end; ++epoch) {
                const double age = (static_cast<double>(epoch) - startS) / lifeS;
                const double cycles = lifeS / periodS * (age + drift * square(age - 0.5));
                sum[epoch] += amplitude * std::sin(pi * age) * std::sin(phase + 2 * pi * cycles);
            }
        }
    }
    const double sd = momentsOf(sum).standardDeviation();
    for (double& value : sum)
        value /= sd;
    return sum;
}

double varianceWithinBlocks(const std::vector<double>& values) {
    Moments variances;
    for (std::size_t begin = 0; begin < values.size(); begin += 900)
        variances.add(square(momentsOf(std::span(values).subspan(begin, 900)).standardDeviation()));
    return variances.mean();
}

} // namespace

CoordinateSeries seriesOf(std::size_t epochs, const std::function<double(double, std::size_t)>& valueM) {
    CoordinateSeries series{GpsTime::fromWeek(2300, 0), 1};
    for (std::size_t epoch = 0; epoch < epochs; ++epoch) {
        series.times.push_back(series.start + static_cast<double>(epoch));
        for (std::size_t component = 0; component < componentCount; ++component)
            series.valuesM[component].push_back(valueM(static_cast<double>(epoch), component));
    }
    return series;
}

CoordinateSeries dayLikeThePapers(std::uint64_t seed, double noiseShare) {
    constexpr PerComponent<double> daySdM{0.0032, 0.0056, 0.009};
    constexpr double withinShare = square(9.1) / (square(3.2) + square(5.6) + square(9.0));
    Random random{seed};
    PerComponent<std::vector<double>> multipath;
    for (std::vector<double>& sum : multipath) {
        // The paper's periodogram is high below 0.01 Hz and from 0.025 to 0.03 Hz.
        const std::vector<double> near = driftingWaves(random, 1, 33, 40);
        sum = driftingWaves(random, 6, 100, 1800);
        std::ranges::transform(sum, near, sum.begin(),
                               [](double one, double other) { return 0.95 * one + 0.31 * other; });
        // Waves too slow for a block make up the rest of the day's variance.
        const std::vector<double> slow = driftingWaves(random, 2, 1800, 7200);
        const double total = 1 - square(noiseShare);
        const double slowVariance = (total * varianceWithinBlocks(sum) - withinShare + square(noiseShare)) /
                                    (varianceWithinBlocks(sum) - varianceWithinBlocks(slow));
        std::ranges::transform(sum, slow, sum.begin(), [&](double quick, double lazy) {
            return std::sqrt(total - slowVariance) * quick + std::sqrt(slowVariance) * lazy;
        });
    }
    return seriesOf(epochsOfDay, [&](double timeS, std::size_t component) {
        return daySdM[component] *
               (multipath[component][static_cast<std::size_t>(timeS)] + noiseShare * random.normal());
    });
}

} // namespace skyglint::testing
