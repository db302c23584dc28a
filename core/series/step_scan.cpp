#include "core/series/step_scan.h"

#include "core/base/numeric.h"

#include <Eigen/Core>

#include <algorithm>
#include <vector>

namespace skyglint {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

/// Turns values into what the ones before them do not predict.
struct Whitener {
    VectorXd taps;         ///< For the oldest value first. The last, for the value itself, is one.
    VectorXd stepResponse; ///< Over the standard deviation, from the epoch of a unit step on.
    double varianceM2 = 0;
};

Whitener whitenerOf(const VectorXd& taps, double varianceM2) {
    constexpr double leastVarianceM2 = 1e-12;
    Whitener whitener{taps, taps.reverse(), std::max(leastVarianceM2, varianceM2)};
    double sum = 0;
    for (double& response : whitener.stepResponse) {
        sum += response;
        response = sum / std::sqrt(whitener.varianceM2);
    }
    return whitener;
}

/// Burg's method. It gives every order from zero up, and the lower ones serve the first epochs.
std::vector<Whitener> fitWhiteners(const VectorXd& values) {
    constexpr Index longestMemory = 90;
    constexpr Index epochsPerTap = 10;
    const Index count = values.size();
    VectorXd forward = values.array() - values.mean();
    VectorXd backward = forward;
    VectorXd next(count);
    std::vector whiteners{whitenerOf(VectorXd::Ones(1), forward.squaredNorm() / static_cast<double>(count - 1))};
    for (Index order = 1; order <= std::min(longestMemory, count / epochsPerTap); ++order) {
        auto ahead = forward.tail(count - order);
        auto behind = backward.head(count - order);
        const double power = ahead.squaredNorm() + behind.squaredNorm();
        const double reflection = power > 0 ? -2 * ahead.dot(behind) / power : 0;
        next.head(count - order) = ahead + reflection * behind;
        behind += reflection * ahead;
        ahead = next.head(count - order);
        VectorXd taps = VectorXd::Zero(order + 1);
        taps.tail(order) = whiteners.back().taps;
        taps.head(order) += reflection * whiteners.back().taps.reverse();
        whiteners.push_back(whitenerOf(taps, whiteners.back().varianceM2 * (1 - square(reflection))));
    }
    return whiteners;
}

const Whitener& whitenerAt(const std::vector<Whitener>& whiteners, Index epoch) {
    return whiteners[std::min(epoch, std::ssize(whiteners) - 1)];
}

/// For a unit step at each epoch, its product with the values, weighted by the process's inverse covariance.
VectorXd productsWithSteps(const std::vector<Whitener>& whiteners, const VectorXd& values) {
    VectorXd products = VectorXd::Zero(values.size());
    for (Index epoch = 0; epoch < values.size(); ++epoch) {
        const Whitener& whitener = whitenerAt(whiteners, epoch);
        const Index length = whitener.taps.size();
        const double surprise = whitener.taps.dot(values.segment(epoch + 1 - length, length));
        products.segment(epoch + 1 - length, length) += surprise / whitener.varianceM2 * whitener.taps;
    }
    for (Index epoch = values.size() - 1; epoch > 0; --epoch)
        products[epoch - 1] += products[epoch];
    return products;
}

/// The same product of a unit step with itself.
double weightOfStep(const std::vector<Whitener>& whiteners, Index epoch, Index count) {
    const Index memory = std::ssize(whiteners) - 1;
    const Index settled = std::min(count, epoch + memory);
    double weight = static_cast<double>(count - settled) * square(whiteners.back().stepResponse[memory]);
    if (epoch >= memory)
        return weight + whiteners.back().stepResponse.head(settled - epoch).squaredNorm();
    for (Index later = epoch; later < settled; ++later)
        weight += square(whitenerAt(whiteners, later).stepResponse[later - epoch]);
    return weight;
}

/// Tries a step at every epoch. The mean, which is a step at the first, is fitted with it.
StepFit scanForStep(const std::vector<Whitener>& whiteners, const VectorXd& values) {
    constexpr Index shortestLevel = 3;
    const Index count = values.size();
    const VectorXd withValues = productsWithSteps(whiteners, values);
    const VectorXd withMean = productsWithSteps(whiteners, VectorXd::Ones(count));
    StepFit best;
    for (Index epoch = shortestLevel; epoch <= count - shortestLevel; ++epoch) {
        const double share = withMean[epoch] / withMean[0];
        const double weight = weightOfStep(whiteners, epoch, count) - share * withMean[epoch];
        const double product = withValues[epoch] - share * withValues[0];
        if (weight > 0 && square(product) > square(best.score) * weight)
            best = {static_cast<std::size_t>(epoch), product / weight, std::abs(product) / std::sqrt(weight)};
    }
    return best;
}

} // namespace

// A step makes the process look rougher than it is. So the process is fitted anew without the step last found.
StepFit sharpestStep(std::span<const double> valuesM) {
    constexpr int rounds = 3;
    constexpr double hopelessScore = 3.5;
    const VectorXd values = Eigen::Map<const VectorXd>(valuesM.data(), std::ssize(valuesM)).array() - valuesM.front();
    StepFit step;
    for (int round = 0; round < rounds && (round == 0 || step.score > hopelessScore); ++round) {
        VectorXd level = values;
        level.tail(values.size() - static_cast<Index>(step.epoch)).array() -= step.sizeM;
        step = scanForStep(fitWhiteners(level), values);
    }
    return step;
}

} // namespace skyglint
