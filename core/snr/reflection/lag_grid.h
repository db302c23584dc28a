#pragma once

#include <algorithm>
#include <vector>

namespace skyglint {

/// An even grid of the reflection's phase lag Δφ, and the way between it and an arc's uneven samples.
class LagGrid {
public:
    static constexpr double nodesPerCycle = 24;
    using Taps = std::vector<float>;

    /// `lags` are in cycles, ascending from 0.
    explicit LagGrid(const std::vector<double>& lags);

    /// The stretch of lag, in cycles, that a sample stands for.
    double width(std::size_t sample) const { return widths_[sample]; }
    double widest() const { return std::ranges::max(widths_); }

    /// kernel(distance in cycles) at the nodes within `reach`.
    template <typename Kernel>
    static Taps tapsOf(double reach, Kernel kernel) {
        const auto half = static_cast<int>(reach * nodesPerCycle);
        Taps taps;
        taps.reserve(2 * half + 1);
        for (int node = half; node >= -half; --node)
            taps.push_back(static_cast<float>(kernel(node / nodesPerCycle)));
        return taps;
    }

    /// The convolution of the samples with a kernel, at the samples, in single precision.
    std::vector<double> convolved(const std::vector<double>& values, const Taps& taps) const;

private:
    std::vector<double> widths_;
    std::vector<std::size_t> nodes_; ///< Of each sample: the one before it, and how far it lies towards the next.
    std::vector<double> fractions_;
};

} // namespace skyglint
