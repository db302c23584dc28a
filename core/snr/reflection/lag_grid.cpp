#include "core/snr/reflection/lag_grid.h"

#include "core/base/lanes.h"
#include "core/base/numeric.h"

#include <array>

namespace skyglint {
namespace {

constexpr std::size_t runVectors = 4;
constexpr std::size_t runNodes = runVectors * floatLanes;

/// The sums of a run of nodes, of which none waits for another.
void convolveRun(const LagGrid::Taps& taps, const float* nodes, float* filtered) {
    std::array<Floats, runVectors> sums{};
    for (const float tap : taps) {
#pragma GCC unroll 4
        for (std::size_t part = 0; part < runVectors; ++part) {
            Floats some;
            loadLanes(some, nodes + part * floatLanes);
            sums[part] += tap * some;
        }
        ++nodes;
    }
#pragma GCC unroll 4
    for (std::size_t part = 0; part < runVectors; ++part)
        storeLanes(sums[part], filtered + part * floatLanes);
}

} // namespace

LagGrid::LagGrid(const std::vector<double>& lags) : widths_(lags.size()), nodes_(lags.size()), fractions_(lags.size()) {
    // A sample stands for the stretch up to its nearer neighbour, so a gap stays empty.
    for (std::size_t index = 0; index < lags.size(); ++index) {
        const double before = index > 0 ? lags[index] - lags[index - 1] : notANumber;
        const double after = index + 1 < lags.size() ? lags[index + 1] - lags[index] : notANumber;
        widths_[index] = index > 0 && index + 1 < lags.size()
                             ? std::min((before + after) / 2, 1.5 * std::min(before, after))
                             : std::fmin(before, after);
        const double place = lags[index] * nodesPerCycle;
        nodes_[index] = static_cast<std::size_t>(place);
        fractions_[index] = place - static_cast<double>(nodes_[index]);
    }
}

std::vector<double> LagGrid::convolved(const std::vector<double>& values, const Taps& taps) const {
    const std::size_t half = taps.size() / 2;
    std::vector<float> spread(nodes_.back() + runNodes + taps.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        const double area = widths_[index] * values[index];
        spread[half + nodes_[index]] += static_cast<float>((1 - fractions_[index]) * area);
        spread[half + nodes_[index] + 1] += static_cast<float>(fractions_[index] * area);
    }
    std::vector<double> result(values.size());
    vectorised([&] {
        std::array<float, runNodes> run{};
        std::size_t first = 0;
        for (std::size_t index = 0; index < values.size(); ++index) {
            if (index == 0 || nodes_[index] + 1 >= first + runNodes) {
                first = nodes_[index];
                convolveRun(taps, &spread[first], run.data());
            }
            const double before = run[nodes_[index] - first];
            result[index] = before + fractions_[index] * (run[nodes_[index] - first + 1] - before);
        }
    });
    return result;
}

} // namespace skyglint
