#include "core/snr/reflection/phase_from_snr.h"

#include "core/snr/reflection/trend.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>

namespace skyglint {
namespace {

constexpr double nodesPerCycle = 24;
constexpr double leastPower = 0.15; ///< Of Q², so that one deep fade does not rule its neighbours.

/// An even grid of the reflection's phase lag Δφ, and the way between it and an arc's uneven samples.
class LagGrid {
public:
    /// `lags` are in cycles, ascending from 0.
    explicit LagGrid(const std::vector<double>& lags) : lags_(lags), widths_(lags.size()) {
        // A sample stands for the stretch up to its nearer neighbour, so a gap stays empty.
        for (std::size_t index = 0; index < lags.size(); ++index) {
            const double before = index > 0 ? lags[index] - lags[index - 1] : notANumber;
            const double after = index + 1 < lags.size() ? lags[index + 1] - lags[index] : notANumber;
            widths_[index] = std::fmin((before + after) / 2,
                                       (index > 0 && index + 1 < lags.size() ? 1.5 : 1) * std::fmin(before, after));
        }
    }

    double width(std::size_t sample) const { return widths_[sample]; }
    double widest() const { return std::ranges::max(widths_); }

    /// The convolution of the samples with kernel(distance in cycles), which is zero beyond `reach`, at the samples.
    template <typename Kernel>
    std::vector<double> convolved(const std::vector<double>& values, double reach, Kernel kernel) const {
        const auto half = static_cast<std::size_t>(reach * nodesPerCycle);
        std::vector<double> taps;
        for (std::size_t tap = 0; tap <= 2 * half; ++tap)
            taps.push_back(kernel((static_cast<double>(half) - static_cast<double>(tap)) / nodesPerCycle));
        std::vector<double> nodes(placeOf(lags_.size() - 1).first + 2 + 2 * half);
        for (std::size_t index = 0; index < values.size(); ++index) {
            const auto [node, fraction] = placeOf(index);
            nodes[half + node] += (1 - fraction) * widths_[index] * values[index];
            nodes[half + node + 1] += fraction * widths_[index] * values[index];
        }
        std::vector<double> filtered(nodes.size() - 2 * half, notANumber);
        const auto at = [&](std::size_t node) {
            if (std::isnan(filtered[node]))
                filtered[node] = dotProduct(taps, std::span(nodes).subspan(node));
            return filtered[node];
        };
        std::vector<double> result;
        for (std::size_t index = 0; index < values.size(); ++index) {
            const auto [node, fraction] = placeOf(index);
            result.push_back(std::lerp(at(node), at(node + 1), fraction));
        }
        return result;
    }

    /// The running mean under a raised cosine.
    std::vector<double> averaged(const std::vector<double>& values, double reach) const {
        return convolved(values, reach, [reach](double lag) { return square(std::cos(pi / 2 * lag / reach)) / reach; });
    }

private:
    std::pair<std::size_t, double> placeOf(std::size_t sample) const {
        const double place = lags_[sample] * nodesPerCycle;
        return {static_cast<std::size_t>(place), place - std::floor(place)};
    }

    const std::vector<double>& lags_;
    std::vector<double> widths_;
};

/// The response to an impulse of a low-pass with a raised-cosine window.
double lowPassKernel(double lag, double cutoff, double reach) {
    const double ideal = std::abs(lag) < 1e-9 ? 2 * cutoff : std::sin(2 * pi * cutoff * lag) / (pi * lag);
    return ideal * square(std::cos(pi / 2 * lag / reach));
}

double ramp(double value, double zeroAt, double oneAt) {
    return std::clamp((value - zeroAt) / (oneAt - zeroAt), 0.0, 1.0);
}

/// A Wiener gain: the local power of the reflection's swing over that plus the power that the low-pass took out,
/// which is noise or another reflector and so is likely to have leaked in as well.
std::vector<double> trustIn(const LagGrid& grid, const std::vector<double>& slope, const std::vector<double>& power,
                            const std::vector<double>& smoothPower) {
    constexpr double reach = 1;
    std::vector<double> kept;
    std::vector<double> removed;
    for (std::size_t index = 0; index < slope.size(); ++index) {
        kept.push_back(square(slope[index]));
        removed.push_back(square(power[index] - smoothPower[index]));
    }
    kept = grid.averaged(kept, reach);
    removed = grid.averaged(removed, reach);
    for (std::size_t index = 0; index < slope.size(); ++index)
        kept[index] /= kept[index] + removed[index] + 1e-12;
    return kept;
}

/// The phase error, in radians, of the swings that the low-pass took out: those of deeper surfaces. Echoes from below
/// that are together weaker than the direct signal make a minimum-phase sum, whose phase is the Hilbert transform of
/// its log amplitude, whatever their heights. Noise is among these swings too, so only half is taken.
std::vector<double> errorOfFasterSwings(const LagGrid& grid, const std::vector<double>& power,
                                        const std::vector<double>& smoothPower, double reach) {
    constexpr double share = 0.5;
    const double cutoff = std::min(nodesPerCycle / 4, 0.5 / grid.widest());
    std::vector<double> logQuotient;
    for (std::size_t index = 0; index < power.size(); ++index)
        logQuotient.push_back(
            std::log(std::max(1 + power[index], leastPower) / std::max(1 + smoothPower[index], leastPower)) / 2);
    return grid.convolved(logQuotient, reach, [&](double lag) {
        const double ideal = std::abs(lag) < 1e-9 ? 0 : (1 - std::cos(2 * pi * cutoff * lag)) / (pi * lag);
        return share * ideal * square(std::cos(pi / 2 * lag / reach));
    });
}

/// Continues the swing past the last sample, by the sinusoid that fits the last cycles, so that the filter has
/// something to act on there. A satellite dwells long near its culmination, all within a part of one cycle.
/// The lags may ascend or descend. Returns the number of values added.
std::size_t continueSwing(std::vector<double>& lags, std::vector<double>& power, double reach) {
    constexpr double fittedCycles = 1.5;
    const double last = lags.back();
    if (std::abs(last - lags.front()) < fittedCycles)
        return 0;
    std::vector<std::size_t> near;
    for (std::size_t index = lags.size(); index-- > 0 && std::abs(last - lags[index]) <= fittedCycles;)
        near.push_back(index);
    const auto termsAt = [](double lag) { return Eigen::Vector3d(1, std::cos(2 * pi * lag), std::sin(2 * pi * lag)); };
    // The small weight on the diagonal keeps the fit tame where a gap leaves only a part of a cycle.
    Eigen::Matrix3d normal = Eigen::Matrix3d::Identity() * (0.01 * static_cast<double>(near.size()));
    Eigen::Vector3d sums = Eigen::Vector3d::Zero();
    for (const std::size_t index : near) {
        const Eigen::Vector3d terms = termsAt(lags[index]);
        normal += terms * terms.transpose();
        sums += terms * power[index];
    }
    const Eigen::Vector3d swing = normal.inverse() * sums;
    const double step = std::max(std::abs(last - lags[lags.size() - 2]), 1 / nodesPerCycle);
    const auto added = static_cast<std::size_t>(reach / step);
    for (std::size_t index = 0; index < added; ++index) {
        lags.push_back(lags.back() + std::copysign(step, last - lags.front()));
        power.push_back(swing.dot(termsAt(lags.back())));
    }
    return added;
}

/// Continues both ends, and returns the index at which the measured values then begin. The lags again start at 0.
std::size_t continueBothEnds(std::vector<double>& lags, std::vector<double>& power, double reach) {
    std::size_t added = 0;
    for (int end = 0; end < 2; ++end) {
        added = continueSwing(lags, power, reach);
        std::ranges::reverse(lags);
        std::ranges::reverse(power);
    }
    const double first = lags.front();
    for (double& lag : lags)
        lag -= first;
    return added;
}

} // namespace

PhaseSteps phaseFromSnr(const SnrArc& arc, double heightM, const PhaseOptions& options) {
    const std::size_t count = arc.samples.size();
    const double firstSine = sineOfArrival(arc.samples.front().elevationDeg, options.refraction);
    std::vector<double> lags;
    std::vector<double> levelsDb;
    for (const ArcSample& sample : arc.samples) {
        const double sine = sineOfArrival(sample.elevationDeg, options.refraction);
        lags.push_back(std::max(lags.empty() ? 0 : lags.back(), 2 * heightM * (sine - firstSine) / arc.wavelengthM));
        levelsDb.push_back(sample.snrDb);
    }

    // Over a cycle the mean of log Q is zero for any α below 1, so a trend in decibels is that of the direct signal.
    // A polynomial with more bends than the arc has cycles would follow the reflection itself.
    const int order = std::min(options.trendOrder, 1 + static_cast<int>(lags.back()));
    const std::vector<double> swingDb = PolynomialTrend(lags, order).removedFrom(levelsDb);
    PhaseSteps steps;
    std::vector<double> power;
    for (std::size_t index = 0; index < count; ++index) {
        steps.amplitude.push_back(amplitudeOfSnr(levelsDb[index]));
        steps.trend.push_back(amplitudeOfSnr(levelsDb[index] - swingDb[index]));
        power.push_back(square(amplitudeOfSnr(swingDb[index])) - 1);
    }

    // Q² is a pure sinusoid of the lag (eq. 9), so the low-pass takes nothing from it; Q itself has overtones.
    constexpr double reach = 2;
    const std::size_t first = continueBothEnds(lags, power, reach);
    const LagGrid grid(lags);
    // Sparse samples repeat the swing at their own rate less one, which the filter must not let through.
    const double cutoff = std::min(options.lowPass, std::max(1.2, 0.5 / grid.widest()));
    const auto lowPass = [&](double lag) { return lowPassKernel(lag, cutoff, reach); };
    const std::vector<double> smoothPower = grid.convolved(power, reach, lowPass);
    const std::vector<double> powerSlope = grid.convolved(power, reach, [&](double lag) {
        constexpr double step = 1e-4;
        return (lowPass(lag + step) - lowPass(lag - step)) / (2 * step * 2 * pi);
    });
    const std::vector<double> fasterRad = errorOfFasterSwings(grid, power, smoothPower, reach);
    const std::vector<double> covered = grid.averaged(std::vector(lags.size(), 1.0), 0.75);
    const std::vector<double> trust = trustIn(grid, powerSlope, power, smoothPower);
    for (std::size_t index = first; index < first + count; ++index) {
        const double quotient = steps.smoothed.emplace_back(std::sqrt(std::max(1 + smoothPower[index], leastPower)));
        const double errorRad = fasterRad[index] - std::asin(std::clamp(powerSlope[index] / (2 * quotient), -0.9, 0.9));
        const double weight = ramp(covered[index], 0.5, 0.9) * ramp(grid.width(index), 0.48, 0.4) * trust[index];
        steps.correctionM.push_back(weight * errorRad * arc.wavelengthM / (2 * pi));
    }
    return steps;
}

} // namespace skyglint
