#include "core/quality/clock_jumps.h"

#include "core/residuals/single/slips.h"

#include <algorithm>

namespace skyglint {
namespace {

/// For each epoch at which most satellites agree on a step of one measurement, its size in milliseconds.
std::map<std::uint32_t, int> commonSteps(const Station& station, Measurement measurement) {
    constexpr double longestSpanS = 120;
    constexpr double largestStepMs = 1000;
    std::vector<int> tested(station.times.size());
    std::map<std::pair<std::uint32_t, int>, int> votes;
    for (const Track& track : station.tracks) {
        const auto column =
            std::ranges::find(track.columns, measurement, [](const Column& each) { return each.signal.measurement(); });
        if (column == track.columns.end())
            continue;
        const double unitM =
            measurement == Measurement::Code ? 1 : wavelength(column->signal, track.satellite, station.glonassChannels);
        for (std::size_t row = 1; row < track.epochs.size(); ++row) {
            const std::uint32_t epoch = track.epochs[row];
            const double stepMs = (column->values[row] - column->values[row - 1]) * unitM / millisecondM;
            if (std::isnan(stepMs) || track.epochs[row - 1] + 1 != epoch)
                continue;
            ++tested[epoch];
            if (std::abs(stepMs) > 0.5 && std::abs(stepMs) < largestStepMs &&
                station.times[epoch] - station.times[epoch - 1] <= longestSpanS)
                ++votes[{epoch, static_cast<int>(std::lround(stepMs))}];
        }
    }
    std::map<std::uint32_t, int> steps;
    for (const auto& [key, count] : votes)
        if (count >= 2 && 2 * count > tested[key.first])
            steps.insert(key);
    return steps;
}

} // namespace

std::vector<ClockJump> findClockJumps(const Station& station, const Period& period) {
    std::map<std::uint32_t, ClockJump> byEpoch;
    for (const auto& [epoch, stepMs] : commonSteps(station, Measurement::Code))
        byEpoch[epoch].codeMs = stepMs;
    for (const auto& [epoch, stepMs] : commonSteps(station, Measurement::Phase))
        byEpoch[epoch].phaseMs = stepMs;
    std::vector<ClockJump> jumps;
    for (const auto& [epoch, jump] : byEpoch)
        if (period.contains(station.times[epoch]))
            jumps.push_back({station.times[epoch], jump.codeMs, jump.phaseMs});
    return jumps;
}

} // namespace skyglint
