#include "core/quality/inspection.h"

#include "core/gnss/snr_counts.h"
#include "core/quality/clock_jumps.h"
#include "core/quality/lacks.h"
#include "core/quality/track_quality.h"

#include <algorithm>
#include <set>

namespace skyglint {
namespace {

void addStretches(Breakdown& breakdown, const Visibility& visibility, const std::vector<QualityTally>& tallies) {
    for (std::size_t index = 0; index < tallies.size(); ++index)
        if (tallies[index].observed + tallies[index].expected > 0)
            breakdown.add(visibility.satellite, visibility.stretches[index].day, visibility.stretches[index].cell,
                          tallies[index]);
}

/// The station's own figures. On a day with orbits for some systems the others stay out, since no cut-off bounds them.
void gatherTracking(const SkyView& view, const std::vector<TrackQuality>& tracks, Breakdown& tracking) {
    std::set<int> directedDays;
    for (const bool directed : {true, false})
        for (std::size_t track = 0; track < tracks.size(); ++track)
            for (std::size_t index = 0; index < tracks[track].tracking.size(); ++index) {
                const Stretch& stretch = view.satellites[track].stretches[index];
                if ((stretch.cell >= 0) != directed || (!directed && directedDays.contains(stretch.day)))
                    continue;
                tracking.add(view.satellites[track].satellite, stretch.day, stretch.cell,
                             tracks[track].tracking[index]);
                if (directed)
                    directedDays.insert(stretch.day);
            }
}

void gatherTracks(const SkyView& view, const std::vector<TrackQuality>& tracks, StationQuality& quality) {
    std::map<Signal, SignalQuality> bySignal;
    gatherTracking(view, tracks, quality.tracking);
    for (std::size_t index = 0; index < tracks.size(); ++index)
        for (const auto& [signal, tallies] : tracks[index].signals)
            addStretches(bySignal[signal], view.satellites[index], tallies);
    for (auto& [signal, each] : bySignal) {
        each.signal = signal;
        if (each.total.observed > 0)
            quality.signals.push_back(std::move(each));
    }
    for (const Visibility& visibility : view.satellites) {
        const auto sameSystem = [&](const SignalQuality& each) {
            return each.signal.system() == visibility.satellite.system;
        };
        if (visibility.track == nullptr && std::ranges::any_of(quality.signals, sameSystem))
            for (const Stretch& stretch : visibility.stretches)
                if (stretch.expected > 0)
                    quality.tracking.add(visibility.satellite, stretch.day, stretch.cell,
                                         {.expected = stretch.expected});
    }
}

/// Takes the interval from the epochs inspected, and says so if a tenth of their time has another.
void describeInterval(std::span<const GpsTime> times, StationQuality& quality) {
    if (times.size() < 2)
        return;
    std::vector<double> stepsS(times.size() - 1);
    std::ranges::transform(times.subspan(1), times, stepsS.begin(), std::minus());
    quality.intervalS = median(stepsS);
    const auto isLike = [](double oneS, double otherS) { return std::abs(oneS - otherS) < 0.2 * otherS; };
    double usualS = 0;
    double otherS = 0;
    for (std::size_t index = 2; index < stepsS.size(); ++index)
        if (isLike(stepsS[index - 2], stepsS[index]) && isLike(stepsS[index - 1], stepsS[index]))
            (isLike(stepsS[index], quality.intervalS) ? usualS : otherS) += stepsS[index];
    if (otherS > 0.1 * (usualS + otherS))
        quality.lacks << Text::tr("The interval changes, but slips per hour and missing epochs are counted as if it "
                                  "were always %1 s. Choose a period with one interval.")
                             .arg(numberText(quality.intervalS));
}

void describeEpochs(const Station& station, const Period& period, StationQuality& quality) {
    const std::span<const GpsTime> times(std::ranges::lower_bound(station.times, period.from),
                                         std::ranges::lower_bound(station.times, period.to));
    quality.epochs = times.size();
    if (times.empty())
        return;
    quality.period = {times.front(), times.back() + 1e-9};
    describeInterval(times, quality);
    for (std::size_t epoch = 1; epoch < times.size(); ++epoch)
        if (times[epoch].day() == times[epoch - 1].day())
            quality.missingEpochs += static_cast<std::size_t>(
                std::max(0.0, std::round((times[epoch] - times[epoch - 1]) / quality.intervalS) - 1));
    quality.antenna = station.setupAt(times.back()).antennaType.simplified();
    quality.receiver = station.setupAt(times.back()).receiverType.simplified();
}

} // namespace

StationQuality inspectStation(const Station& station, const Orbits& orbits, const InspectionOptions& options,
                              const Job& job) {
    StationQuality quality{.name = station.name,
                           .simulated = station.simulated,
                           .definition = options.definition,
                           .windowEpochs = options.windowEpochs,
                           .cutoffDeg = options.choice.cutoffDeg,
                           .intervalS = station.intervalS()};
    describeEpochs(station, options.choice.period, quality);
    const SkyView view = viewSky(station, orbits, options.choice, job);
    Diagnostics ofSnrUnits;
    const std::map<Signal, std::size_t> snrInDbHz = countSnr(station, {}, ofSnrUnits);
    std::vector<TrackQuality> tracks(view.satellites.size());
    const auto inspect = [&](std::size_t index) {
        const Visibility& visibility = view.satellites[index];
        if (visibility.track != nullptr)
            tracks[index] = inspectTrack(station, visibility, options, quality.intervalS, snrInDbHz);
    };
    parallelFor(tracks.size(), job, inspect, Text::tr("Inspecting %1").arg(station.name));
    gatherTracks(view, tracks, quality);
    quality.clockJumps = findClockJumps(station, options.choice.period);

    OmissionTally omitted;
    for (const TrackQuality& track : tracks)
        omitted.merge(track.omitted);
    quality.lacks += listLacks(quality, view, omitted, !station.position && !orbits.empty(), ofSnrUnits);
    return quality;
}

} // namespace skyglint
