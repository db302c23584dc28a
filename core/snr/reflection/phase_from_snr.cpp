#include "core/snr/reflection/phase_from_snr.h"

#include "core/snr/reflection/lag_grid.h"
#include "core/snr/reflection/trend.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>

namespace skyglint {
namespace {

constexpr double leastPower = 0.15; ///< Of Q², so that one deep fade does not rule its neighbours.

/// For the running mean under a raised cosine.
LagGrid::Taps meanTaps(double reach) {
    return LagGrid::tapsOf(reach, [reach](double lag) { return square(std::cos(pi / 2 * lag / reach)) / reach; });
}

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
    static const LagGrid::Taps mean = meanTaps(1);
    std::vector<double> kept(slope.size());
    std::vector<double> removed(slope.size());
    for (std::size_t index = 0; index < slope.size(); ++index) {
        kept[index] = square(slope[index]);
        removed[index] = square(power[index] - smoothPower[index]);
    }
    kept = grid.convolved(kept, mean);
    removed = grid.convolved(removed, mean);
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
    const double cutoff = std::min(LagGrid::nodesPerCycle / 4, 0.5 / grid.widest());
    std::vector<double> logQuotient(power.size());
    for (std::size_t index = 0; index < power.size(); ++index)
        logQuotient[index] =
            std::log(std::max(1 + power[index], leastPower) / std::max(1 + smoothPower[index], leastPower)) / 2;
    const auto hilbert = [&](double lag) {
        const double ideal = std::abs(lag) < 1e-9 ? 0 : (1 - std::cos(2 * pi * cutoff * lag)) / (pi * lag);
        return share * ideal * square(std::cos(pi / 2 * lag / reach));
    };
    return grid.convolved(logQuotient, LagGrid::tapsOf(reach, hilbert));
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
    const double step = std::max(std::abs(last - lags[lags.size() - 2]), 1 / LagGrid::nodesPerCycle);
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
        const double quotient = amplitudeOfSnr(swingDb[index]);
        steps.trend.push_back(steps.amplitude.emplace_back(amplitudeOfSnr(levelsDb[index])) / quotient);
        power.push_back(square(quotient) - 1);
    }

    // Q² is a pure sinusoid of the lag (eq. 9), so the low-pass takes nothing from it; Q itself has overtones.
    constexpr double reach = 2;
    const std::size_t first = continueBothEnds(lags, power, reach);
    const LagGrid grid(lags);
    // Sparse samples repeat the swing at their own rate less one, which the filter must not let through.
    const double cutoff = std::min(options.lowPass, std::max(1.2, 0.5 / grid.widest()));
    const auto lowPass = [&](double lag) { return lowPassKernel(lag, cutoff, reach); };
    const std::vector<double> smoothPower = grid.convolved(power, LagGrid::tapsOf(reach, lowPass));
    const auto slope = [&](double lag) {
        constexpr double step = 1e-4;
        return (lowPass(lag + step) - lowPass(lag - step)) / (2 * step * 2 * pi);
    };
    const std::vector<double> powerSlope = grid.convolved(power, LagGrid::tapsOf(reach, slope));
    const std::vector<double> fasterRad = errorOfFasterSwings(grid, power, smoothPower, reach);
    static const LagGrid::Taps shortMean = meanTaps(0.75);
    const std::vector<double> covered = grid.convolved(std::vector(lags.size(), 1.0), shortMean);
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
