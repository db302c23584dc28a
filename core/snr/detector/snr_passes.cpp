#include "core/snr/detector/snr_passes.h"

#include "core/models/sighting.h"
#include "core/snr/detector/snr_steps.h"

#include <algorithm>

namespace skyglint {
namespace {

/// The bands of a system, the most widely tracked first.
std::vector<int> preferredBands(System system) {
    switch (system) {
    case System::Galileo:
        return {1, 5, 7, 6, 8};
    case System::BeiDou:
        return {2, 6, 7, 1, 5, 8};
    case System::Navic:
        return {5, 9, 1};
    default:
        return {1, 2, 5, 3, 4, 6};
    }
}

std::vector<SnrPass> passesOfTrack(const Station& station, std::size_t index, const std::vector<Signal>& signals,
                                   const std::vector<SkyDirection>& directions, const SnrSelection& selection) {
    constexpr double longestGapS = 900;
    const Track& track = station.tracks[index];
    std::array<const Column*, mostSnrSignals> columns{};
    std::ranges::transform(signals, columns.begin(), [&](const Signal& signal) { return track.find(signal); });
    std::vector<SnrPass> passes;
    for (std::uint32_t row = 0; row < track.epochs.size(); ++row) {
        const SkyDirection& direction = directions[row];
        SnrSample sample{station.times[track.epochs[row]],
                         static_cast<float>(direction.azimuthDeg),
                         static_cast<float>(direction.elevationDeg),
                         {},
                         row};
        std::ranges::transform(columns, sample.dbHz.begin(), [&](const Column* column) {
            return static_cast<float>(column != nullptr && column->values[row] > 0 ? column->values[row] : notANumber);
        });
        if (!(direction.elevationDeg >= selection.cutoffDeg) || std::isnan(sample.dbHz[0]) ||
            selection.mask.hides(direction))
            continue;
        if (passes.empty() || sample.time - passes.back().samples.back().time > longestGapS)
            passes.push_back({track.satellite, index, selection.blocks.blockOf(track.satellite, sample.time)});
        passes.back().samples.push_back(sample);
    }
    return passes;
}

} // namespace

std::vector<SystemSnr> chooseSnrSignals(const std::map<Signal, std::size_t>& counts, std::size_t frequencies) {
    using Counted = std::pair<Signal, std::size_t>;
    std::map<System, std::map<int, Counted>> fullest;
    for (const auto& [signal, count] : counts)
        if (Counted& ofBand = fullest[signal.system()][signal.band()]; count > ofBand.second)
            ofBand = {signal, count};

    std::vector<SystemSnr> systems;
    for (const auto& [system, bands] : fullest) {
        std::vector<Counted> left;
        for (const int band : preferredBands(system))
            if (bands.contains(band))
                left.push_back(bands.at(band));
        SystemSnr snr{system};
        while (!left.empty() && snr.signals.size() < frequencies) {
            const std::size_t most = std::ranges::max(left, {}, &Counted::second).second;
            const auto next =
                std::ranges::find_if(left, [&](const Counted& each) { return 4 * each.second >= 3 * most; });
            snr.signals.push_back(next->first);
            left.erase(next);
        }
        if (!snr.signals.empty())
            systems.push_back(std::move(snr));
    }
    return systems;
}

void collectSnr(std::vector<SystemSnr>& systems, const Station& station, const Orbits& orbits,
                const SnrSelection& selection, const Job& job) {
    const auto directions = skyDirections(station, orbits, selection.period, job);
    parallelFor(systems.size(), job, [&](std::size_t which) {
        SystemSnr& snr = systems[which];
        for (std::size_t index = 0; index < station.tracks.size(); ++index)
            if (station.tracks[index].satellite.system == snr.system)
                std::ranges::move(passesOfTrack(station, index, snr.signals, directions[index], selection),
                                  std::back_inserter(snr.passes));
        findSnrSteps(snr, station.intervalS(), job);
    });
}

} // namespace skyglint
