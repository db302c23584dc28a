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

/// One pass over both, two values at a time.
void updateErrors(double* ahead, double* behind, Index count, double reflection) {
    Index index = 0;
    for (; index + 2 <= count; index += 2) {
        Eigen::Map<Eigen::Array2d> first(ahead + index);
        Eigen::Map<Eigen::Array2d> second(behind + index);
        const Eigen::Array2d before = first;
        first += reflection * second;
        second += reflection * before;
    }
    if (index < count) {
        const double before = ahead[index];
        ahead[index] += reflection * behind[index];
        behind[index] += reflection * before;
    }
}

/// Burg's method. It gives every order from zero up, and the lower ones serve the first epochs.
std::vector<Whitener> fitWhiteners(const VectorXd& values) {
    constexpr Index longestMemory = 90;
    constexpr Index epochsPerTap = 10;
    const Index count = values.size();
    VectorXd forward = values.array() - values.mean();
    VectorXd backward = forward;
    double power = 2 * forward.squaredNorm(); // Of both errors, over the epochs where they overlap.
    std::vector whiteners{whitenerOf(VectorXd::Ones(1), forward.squaredNorm() / static_cast<double>(count - 1))};
    for (Index order = 1; order <= std::min(longestMemory, count / epochsPerTap); ++order) {
        auto ahead = forward.tail(count - order);
        auto behind = backward.head(count - order);
        power -= square(forward[order - 1]) + square(backward[count - order]);
        const double reflection = power > 0 ? std::clamp(-2 * ahead.dot(behind) / power, -1.0, 1.0) : 0;
        updateErrors(ahead.data(), behind.data(), count - order, reflection);
        power *= 1 - square(reflection);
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

/// The same for values that are all one. Away from both ends, every epoch adds the same.
VectorXd productsWithMean(const std::vector<Whitener>& whiteners, Index count) {
    const Index edge = std::ssize(whiteners);
    if (count <= 3 * edge)
        return productsWithSteps(whiteners, VectorXd::Ones(count));
    const VectorXd shortened = productsWithSteps(whiteners, VectorXd::Ones(3 * edge));
    const double perEpoch = square(whiteners.back().stepResponse[edge - 1]);
    VectorXd products(count);
    products.tail(edge) = shortened.tail(edge);
    for (Index epoch = count - edge - 1; epoch >= edge; --epoch)
        products[epoch] = products[epoch + 1] + perEpoch;
    products.head(edge) = shortened.head(edge).array() + perEpoch * static_cast<double>(count - 3 * edge);
    return products;
}

/// The same product of a unit step with itself. `risePower` is that of the longest whitener's response until it
/// settles.
double weightOfStep(const std::vector<Whitener>& whiteners, Index epoch, Index count, double risePower) {
    const Index memory = std::ssize(whiteners) - 1;
    const Index settled = std::min(count, epoch + memory);
    double weight = static_cast<double>(count - settled) * square(whiteners.back().stepResponse[memory]);
    if (epoch >= memory && settled - epoch == memory)
        return weight + risePower;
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
    const VectorXd withMean = productsWithMean(whiteners, count);
    const double risePower = whiteners.back().stepResponse.head(std::ssize(whiteners) - 1).squaredNorm();
    StepFit best;
    for (Index epoch = shortestLevel; epoch <= count - shortestLevel; ++epoch) {
        const double share = withMean[epoch] / withMean[0];
        const double weight = weightOfStep(whiteners, epoch, count, risePower) - share * withMean[epoch];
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
