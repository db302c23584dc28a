#include "core/analyses/residual_analysis.h"

#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/analyses/station_choice.h"
#include "core/analyses/wording.h"
#include "core/base/periodogram.h"
#include "core/formats/residuals_csv.h"
#include "core/residuals/datum.h"
#include "core/residuals/single/sources.h"

#include <algorithm>

namespace skyglint {
namespace {

ResidualAnalysis fromBaseline(const Dataset& dataset, const Settings& settings, const Job& job) {
    Diagnostics diagnostics;
    const StationPair pair = choosePair(dataset, settings, diagnostics);
    requireOrbits(dataset);
    requirePosition(*pair.rover);
    requirePosition(*pair.base);
    const BaselineOptions options{.period = parameters::periodOf(settings),
                                  .signals = settings.signalFilter(parameters::signalList),
                                  .cutoffDeg = settings.number(parameters::cutoff),
                                  .mask = maskFor(dataset, settings, pair.rover->name),
                                  .known = settings.vector(parameters::baseline),
                                  .datum = settings.text(parameters::reference) == "highest" ? Datum::HighestSatellite
                                                                                             : Datum::EpochMean,
                                  .dropAboveCycles = settings.number(parameters::dropAbove)};
    BaselineSolution solution = solveBaseline(*pair.rover, *pair.base, dataset.orbits, dataset.antennas, options, job);
    diagnostics.append(solution.diagnostics);
    return {std::move(solution.residuals), solution.quality, std::move(solution.leftOut), {}, diagnostics};
}

ResidualAnalysis fromOneReceiver(const Dataset& dataset, const Settings& settings, ResidualKind kind, const Job& job) {
    Diagnostics diagnostics;
    const Station& station = chooseStation(dataset, settings, diagnostics);
    requireOrbits(dataset);
    requirePosition(station);
    const SingleOptions options{parameters::periodOf(settings), settings.signalFilter(parameters::signalList),
                                settings.number(parameters::cutoff), maskFor(dataset, settings, station.name)};
    SingleSolution solution =
        (kind == ResidualKind::Code ? codeResiduals : tripleResiduals)(station, dataset.orbits, options, job);
    diagnostics.append(solution.diagnostics);
    if (!settings.isSet(parameters::kind) && kind == ResidualKind::Code && !hasBaseline(dataset, settings))
        diagnostics.note(Text::tr("No second receiver observed nearby at the same time, so these are residuals of "
                                  "code. With a base, they would be of phase."));
    return {std::move(solution.residuals), std::nullopt, std::move(solution.leftOut), {}, diagnostics};
}

/// Those of the station chosen, or else the most; but a station's own observations come before a file made from them.
const Residuals* importedFor(const Dataset& dataset, const Settings& settings) {
    const Residuals* best = nullptr;
    for (const Residuals& residuals : dataset.residuals) {
        const QString& name = residuals.site.station;
        const bool wanted = !settings.isSet(parameters::station) ||
                            name.compare(settings.text(parameters::station), Qt::CaseInsensitive) == 0;
        if (wanted && dataset.findStation(name) == nullptr &&
            (best == nullptr || residuals.mainSignal().points.size() > best->mainSignal().points.size()))
            best = &residuals;
    }
    return best;
}

ResidualAnalysis fromImport(const Residuals& imported, const Settings& settings, const SkyMask& mask) {
    const Period period = parameters::periodOf(settings);
    const SignalFilter filter = settings.signalFilter(parameters::signalList);
    const double cutoffDeg = settings.number(parameters::cutoff);
    ResidualAnalysis result{.residuals = imported};
    OmissionTally omitted;
    for (SignalResiduals& series : result.residuals.signals) {
        std::erase_if(series.points, [&](const Residual& point) { return !period.contains(point.time); });
        if (!filter.accepts(series.signal))
            omitted.add(series.signal, Omission::NotChosen, std::exchange(series.points, {}).size());
        const std::size_t low =
            std::erase_if(series.points, [&](const Residual& point) { return point.elevationDeg < cutoffDeg; });
        omitted.add(series.signal, Omission::BelowCutoff, low);
        const std::size_t masked =
            std::erase_if(series.points, [&](const Residual& point) { return mask.hides(point.direction()); });
        omitted.add(series.signal, Omission::Masked, masked);
        if (low + masked > 0)
            applyDatum(series, imported.datum);
    }
    std::erase_if(result.residuals.signals, [](const SignalResiduals& series) { return series.points.empty(); });
    if (result.residuals.signals.empty())
        throw InputError(Text::tr("No residual of %1 lies within the chosen period, signals, cut-off and mask.")
                             .arg(imported.site.station));
    if (!omitted.list().empty() || period != Period())
        result.residuals.positionFitted = false;
    result.leftOut = omitted.list();
    return result;
}

/// As the user says; else as the chosen signals, the base or a map imply; else the best that the files allow.
ResidualKind chooseKind(const Dataset& dataset, const Settings& settings) {
    if (const std::optional<ResidualKind> kind = kindFromName(settings.text(parameters::kind)))
        return *kind;
    std::vector<Signal> hints = settings.signalFilter(parameters::signalList).chosen;
    if (hints.empty() && dataset.maps.size() == 1)
        hints = dataset.maps.front().map.layers.front().signals;
    const auto allAre = [&](Measurement measurement) {
        return !hints.empty() && std::ranges::count(hints, measurement, &Signal::measurement) == std::ssize(hints);
    };
    if (allAre(Measurement::Code))
        return ResidualKind::Code;
    if (allAre(Measurement::Combination))
        return ResidualKind::Triple;
    const bool wanted =
        allAre(Measurement::Phase) || settings.isSet(parameters::base) || settings.isSet(parameters::baseline);
    return wanted || hasBaseline(dataset, settings) ? ResidualKind::Baseline : ResidualKind::Code;
}

QString describeResiduals(const Residuals& residuals) {
    const SignalResiduals& main = residuals.mainSignal();
    const Site& site = residuals.site;
    QString sentence = Text::tr("%1 residuals of %2 have an RMS of %3.")
                           .arg(main.signal.toString(), site.station, lengthText(main.rmsM()));
    if (site.baseline)
        sentence += ' ' + Text::tr("The baseline from %1 is %2.").arg(site.base, vectorText(*site.baseline));
    return labelSimulated(sentence, site.simulated);
}

} // namespace

ResidualAnalysis analyseResiduals(const Dataset& dataset, const Settings& settings, const Job& job) {
    const Residuals* imported = importedFor(dataset, settings);
    const bool useImport = imported != nullptr && (!settings.isSet(parameters::kind) || dataset.stations.empty());
    const ResidualKind kind = useImport ? ResidualKind::Imported : chooseKind(dataset, settings);
    ResidualAnalysis result = useImport
                                  ? fromImport(*imported, settings, maskFor(dataset, settings, imported->site.station))
                              : kind == ResidualKind::Baseline ? fromBaseline(dataset, settings, job)
                                                               : fromOneReceiver(dataset, settings, kind, job);
    if (useImport && (!dataset.stations.empty() || dataset.residuals.size() > 1))
        result.diagnostics.note(Text::tr("The residuals of %1 are taken from a residual file. Choose a station or a "
                                         "source to use something else.")
                                    .arg(imported->site.station));
    if (!useImport && !dataset.residuals.empty())
        result.diagnostics.note(Text::tr("The residual files are not used, since the observations are here too."));
    for (const Signal& signal : settings.signalFilter(parameters::signalList).chosen)
        if (result.residuals.find(signal) == nullptr)
            result.diagnostics.warn(Text::tr("%1 was chosen but gives no residuals.").arg(signal.toString()));
    if (const Station* station = useImport ? nullptr : dataset.findStation(result.residuals.site.station))
        result.residuals.site.appliedCorrections = station->appliedCorrections;
    result.finding = describeResiduals(result.residuals);
    if (result.baseline && result.baseline->doubtful)
        result.finding += ' ' + Text::tr("The solution is doubtful.");
    return result;
}

void writeResidualsCsv(const Residuals& residuals, const QString& path, const QStringList& inputs, const Job& job) {
    OutputFile output(path, inputs);
    writeResidualsCsv(residuals, output, job);
    output.commit();
}

PassSpectrum passSpectrum(const SignalResiduals& residuals, std::span<const std::uint32_t> pass, const Job& job) {
    constexpr std::size_t fewestPoints = 16;
    constexpr double oversampling = 4;
    constexpr double mostFrequencies = 6000;
    if (pass.size() < fewestPoints)
        return {};
    std::vector<double> timesS;
    std::vector<double> valuesM;
    std::vector<double> stepsS;
    for (const std::uint32_t index : pass) {
        timesS.push_back(residuals.points[index].time - residuals.points[pass.front()].time);
        valuesM.push_back(residuals.points[index].valueM);
        if (timesS.size() > 1)
            stepsS.push_back(timesS.back() - timesS[timesS.size() - 2]);
    }
    const double lowestHz = 1 / timesS.back();
    const double stepHz = lowestHz / oversampling;
    const double count = std::clamp((0.5 / median(stepsS) - lowestHz) / stepHz, 1.0, mostFrequencies);
    const FrequencyGrid grid{lowestHz, stepHz, static_cast<std::size_t>(count)};
    job.throwIfCancelled();
    PassSpectrum spectrum{{}, lombScargleAmplitudes(timesS, valuesM, grid)};
    std::ranges::reverse(spectrum.amplitudeM);
    for (std::size_t index = grid.count; index-- > 0;)
        spectrum.periodS.push_back(1 / grid.at(index));
    return spectrum;
}

} // namespace skyglint
