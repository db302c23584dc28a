#include "core/analyses/detection_analysis.h"
#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/analyses/station_choice.h"

#include "core/base/number_text.h"
#include "core/gnss/snr_counts.h"
#include <algorithm>

namespace skyglint {
namespace {

using SnrCounts = std::map<Signal, std::size_t>;

Period calibrationPeriodOf(const Settings& settings) {
    const Period period{settings.time(parameters::calibrateFrom).value_or(GpsTime::distantPast()),
                        settings.time(parameters::calibrateUntil).value_or(GpsTime::distantFuture())};
    if (period.from >= period.to)
        throw UsageError(Text::tr("--calibrate-from must lie before --calibrate-until."));
    return period;
}

Period countedPeriodOf(const Settings& settings, bool calibratesItself) {
    Period counted = parameters::periodOf(settings);
    if (const auto until = settings.time(parameters::calibrateUntil))
        counted.from = std::max(counted.from, *until);
    else if (const auto from = settings.time(parameters::calibrateFrom); from && calibratesItself)
        counted.to = std::min(counted.to, *from);
    return counted;
}

/// Null if there is none.
const SnrCalibration* savedCalibrationFor(const Dataset& dataset, const Station& station) {
    std::vector<const SnrCalibration*> saved = dataset.attachments<SnrCalibration>();
    if (saved.size() <= 1)
        return saved.empty() ? nullptr : saved.front();
    std::erase_if(saved, [&](const SnrCalibration* each) { return each->station != station.name; });
    if (saved.size() != 1)
        throw InputError(
            Text::tr("The files hold several SNR calibrations. Keep only the one to test %1 with.").arg(station.name));
    return saved.front();
}

/// The signals of a saved calibration, for those systems in which the station has the first and one more.
std::vector<SystemSnr> systemsOfSaved(const SnrCalibration& saved, const SnrCounts& counts, Diagnostics& diagnostics) {
    std::vector<SystemSnr> systems;
    for (SystemSnr& own : chooseSnrSignals(counts, 1)) {
        const auto detector = std::ranges::find(saved.systems, own.system, &SystemDetector::system);
        const auto observed = [&](const Signal& signal) { return counts.contains(signal); };
        if (detector == saved.systems.end())
            diagnostics.note(
                Text::tr("%1 is not tested: the saved calibration does not cover it.").arg(systemName(own.system)));
        else if (!observed(detector->signals[0]) || std::ranges::count_if(detector->signals, observed) < 2)
            diagnostics.warn(
                Text::tr("%1 is not tested: the saved calibration is of %2, and the files lack some of these.")
                    .arg(systemName(own.system), joinSignals(detector->signals)));
        else
            own.signals = detector->signals;
        systems.push_back(std::move(own));
    }
    return systems;
}

SnrCounts sharedCounts(SnrCounts counts, const SnrCounts& others) {
    std::erase_if(counts, [&](const auto& entry) { return !others.contains(entry.first); });
    for (auto& [signal, count] : counts)
        count = std::min(count, others.at(signal));
    return counts;
}

/// Empty if some system has two frequencies.
QString lackOfSnr(const Station& station, const SnrCounts& counts, bool filtered) {
    const std::vector<SystemSnr> systems = chooseSnrSignals(counts, 2);
    std::vector<Signal> lone;
    for (const SystemSnr& snr : systems) {
        if (snr.signals.size() > 1)
            return {};
        lone.push_back(snr.signals[0]);
    }
    if (filtered)
        return Text::tr("The chosen signals of %1 do not give the SNR of two frequencies of one system, which the "
                        "detector compares. Choose more signals.")
            .arg(station.name);
    if (lone.empty())
        return Text::tr("The files of %1 hold no SNR in dB-Hz, and the detector compares the SNR of two frequencies. "
                        "Convert the receiver's log again with its S observations.")
            .arg(station.name);
    return Text::tr("%1 has the SNR of only one frequency (%2), and the detector compares two. It needs a "
                    "dual-frequency receiver; two days of one frequency can still be compared.")
        .arg(station.name, joinSignals(lone));
}

void explainUntested(GatheredSnr& gathered, double cutoffDeg) {
    bool testable = false;
    for (const SystemSnr& snr : gathered.systems) {
        testable = testable || (snr.signals.size() > 1 && !snr.passes.empty());
        if (snr.signals.size() < 2 && !gathered.saved && gathered.lack.isEmpty())
            gathered.diagnostics.note(Text::tr("%1 is not tested: it has the SNR of only one frequency (%2).")
                                          .arg(systemName(snr.system), snr.signals[0].toString()));
        else if (snr.signals.size() > 1 && snr.passes.empty())
            gathered.diagnostics.note(Text::tr("%1 is not tested: it has no orbits, or no records in the chosen "
                                               "period above %2° and the mask.")
                                          .arg(systemName(snr.system))
                                          .arg(numberText(cutoffDeg)));
    }
    if (!testable && gathered.lack.isEmpty())
        gathered.lack =
            Text::tr("No record of %1 can be tested. Each needs an orbit, a place within the chosen period, "
                     "cut-off and mask, and the SNR of two signals that the calibration has too.")
                .arg(gathered.site.station);
}

const Setup& setupWithin(const Station& station, const Period& period) {
    return station.times.empty() ? station.setups.front()
                                 : station.setupAt(std::max(period.from, station.times.front()));
}

SnrSelection snrSelectionFor(const Dataset& dataset, const Settings& settings, const Station& station,
                             const Period& period) {
    return {period,
            settings.number(parameters::cutoff),
            maskFor(dataset, settings, station.name),
            {dataset.attachments<BlockTable>(), &dataset.antennas}};
}

} // namespace

GatheredSnr gatherSnr(const Dataset& dataset, const Settings& settings, const Job& job) {
    GatheredSnr gathered;
    const Station* named = namedStation(dataset, settings, parameters::calibrateOn);
    const bool otherIsMeant = named != nullptr && !settings.isSet(parameters::station) && dataset.stations.size() == 2;
    const Station& station = otherIsMeant ? dataset.stations[named == dataset.stations.data() ? 1 : 0]
                                          : chooseStation(dataset, settings, gathered.diagnostics);
    const Station& clean = named != nullptr ? *named : station;
    const Period cleanPeriod = calibrationPeriodOf(settings);
    const bool chosen = &clean != &station || cleanPeriod != Period();
    const SnrCalibration* saved = chosen || named != nullptr ? nullptr : savedCalibrationFor(dataset, station);
    gathered.counted = countedPeriodOf(settings, &clean == &station);
    gathered.setup = setupWithin(station, gathered.counted);
    gathered.site = {.station = station.name, .antenna = gathered.setup.antennaType, .simulated = station.simulated};
    gathered.intervalS = station.intervalS();
    gathered.saved = saved != nullptr;
    const Setup& cleanSetup = setupWithin(clean, chosen ? cleanPeriod : gathered.counted);
    gathered.calibration =
        saved != nullptr ? *saved
                         : SnrCalibration{clean.name, cleanSetup.receiverType, cleanSetup.antennaType, clean.simulated};

    const SnrSelection selection = snrSelectionFor(dataset, settings, station, parameters::periodOf(settings));
    gathered.masked = cleaningByMask(dataset, station, selection.mask, selection.period, job.part(0, 0.2));
    gathered.diagnostics.append(gathered.masked.diagnostics);

    const SignalFilter filter = settings.signalFilter(parameters::signalList);
    SnrCounts counts = countSnr(station, filter, gathered.diagnostics);
    gathered.lack = lackOfSnr(station, counts, !filter.chosen.empty());
    if (counts.empty() || (!gathered.lack.isEmpty() && dataset.orbits.empty()))
        return gathered;
    if (&clean != &station && gathered.lack.isEmpty()) {
        const SnrCounts ofClean = countSnr(clean, filter, gathered.diagnostics);
        gathered.lack = lackOfSnr(clean, ofClean, !filter.chosen.empty());
        counts = sharedCounts(counts, ofClean);
    }
    requireOrbits(dataset);
    requirePosition(station);
    gathered.systems = saved != nullptr
                           ? systemsOfSaved(*saved, counts, gathered.diagnostics)
                           : chooseSnrSignals(counts, settings.text(parameters::detectorFrequencies).toUInt());
    if (chosen) {
        requirePosition(clean);
        collectSnr(gathered.cleanSystems.emplace(gathered.systems), clean, dataset.orbits,
                   snrSelectionFor(dataset, settings, clean, cleanPeriod), job.part(0.2, 0.5));
    }
    collectSnr(gathered.systems, station, dataset.orbits, selection, job.part(0.5, 1));
    explainUntested(gathered, selection.cutoffDeg);
    return gathered;
}

} // namespace skyglint
