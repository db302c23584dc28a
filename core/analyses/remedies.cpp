#include "core/analyses/remedies.h"

#include "core/analyses/map_options.h"
#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/analyses/recalled.h"
#include "core/analyses/snr_corrector.h"
#include "core/corrections/combined.h"
#include "core/corrections/pair_corrections.h"
#include "core/corrections/sidereal_filter.h"

namespace skyglint {
namespace parameters {

const Parameter siderealLowPass{
    .key = "sidereal-low-pass",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Sidereal low-pass"),
    .help = QT_TRANSLATE_NOOP("Text", "The standard deviation of the window that smooths the earlier residuals. "
                                      "Chosen from the first day if not given."),
    .unit = "s",
    .minimum = 1,
    .maximum = 600};

const Parameter siderealShare{.key = "sidereal-share",
                              .type = Parameter::Type::Number,
                              .label = QT_TRANSLATE_NOOP("Text", "Sidereal share"),
                              .help =
                                  QT_TRANSLATE_NOOP("Text", "How much of the smoothed earlier residuals is subtracted. "
                                                            "Chosen from the first day if not given."),
                              .minimum = 0,
                              .maximum = 1,
                              .step = 0.05};

const ParameterList& ofRemedies() {
    static const ParameterList list =
        joined({{&siderealLowPass, &siderealShare, &cellSize, &fillGaps, &detectedOnly}, ofSnrCorrection()});
    return list;
}

} // namespace parameters

namespace {

std::shared_ptr<const Correction> fitForRinex(const std::shared_ptr<const Correction>& correction,
                                              const Station* station) {
    return station != nullptr ? withCarriers(correction, *station) : correction;
}

void requireTraining(const Residuals& training) {
    if (training.kind == ResidualKind::Triple)
        throw InputError(Text::tr("The triple combination cannot be split among its phases: this needs a base."));
    if (training.signals.empty())
        throw InputError(Text::tr("There are no earlier data to learn from: this needs two hours at least."));
}

} // namespace

QString remedyKey(Remedy remedy) {
    static constexpr std::array keys{"none", "cells", "auto", "sidereal", "snr", "snr-map", "mask"};
    return keys[static_cast<std::size_t>(remedy)];
}

QString remedyName(Remedy remedy) {
    const std::array names{Text::tr("None"), Text::tr("Cell map"),      Text::tr("Auto map"), Text::tr("Sidereal"),
                           Text::tr("SNR"),  Text::tr("SNR, then map"), Text::tr("Mask")};
    return names[static_cast<std::size_t>(remedy)];
}

std::vector<ResidualAnalysis> residualsToCompare(const Dataset& dataset, Settings settings, const Job& job) {
    settings.set(parameters::mask, "none");
    std::vector<ResidualAnalysis> sets{recalledResiduals(dataset, settings, job)};
    if (sets[0].residuals.kind == ResidualKind::Code && !settings.isSet(parameters::kind) &&
        !settings.isSet(parameters::signalList))
        try {
            sets.push_back(recalledResiduals(dataset, settings.set(parameters::kind, "triple"), job));
        } catch (const InputError& error) {
            sets[0].diagnostics.note(error.diagnostic().message);
        }
    return sets;
}

Settings withPhasesChosen(Settings settings, const Station& station) {
    const std::vector<Signal> phases = phasesBehind(settings.signalFilter(parameters::signalList).chosen, station);
    return settings.set(parameters::signalList, joinSignals(phases));
}

void noteManoeuvres(const std::vector<RepeatTime>& repeats, Diagnostics& diagnostics) {
    QStringList names;
    for (const RepeatTime& repeat : repeats)
        if (repeat.manoeuvred)
            names << repeat.satellite.toString();
    if (!names.isEmpty())
        diagnostics.note(
            Text::tr("The sidereal filter leaves out %1: manoeuvred, or off the usual orbit.").arg(names.join(", ")));
}

Workshop::Workshop(const Dataset& dataset, Site site, Settings settings, std::shared_ptr<SnrCorrector> snr)
    : dataset_(dataset), site_(std::move(site)), settings_(std::move(settings)),
      snr_(snr ? std::move(snr) : std::make_shared<SnrCorrector>()) {
    settings_.set(parameters::mask, "none"); // As for the residuals.
}

RemedyCorrections Workshop::make(Remedy remedy, const Residuals& training, const Residuals& target, const Job& job) {
    switch (remedy) {
    case Remedy::Cells:
        return {makeMap("cells", training, job)};
    case Remedy::Auto:
        return {makeMap("auto", training, job)};
    case Remedy::Sidereal:
        return {makeSidereal(training, target, job)};
    case Remedy::Snr:
        return fromSnr(target, job);
    case Remedy::SnrThenMap: {
        const RemedyCorrections snr = fromSnr(target, job.part(0, 0.3));
        requireTraining(training);
        const Residuals rest =
            validate(training, evaluate(*effectOn(training.kind, snr), training, job.part(0.3, 0.4)), job).after;
        return {std::make_shared<CombinedCorrection>(
                    CombinedCorrection().add(snr.atStation).add(makeMap("auto", rest, job.part(0.4, 1)))),
                snr.atBase};
    }
    case Remedy::None:
    case Remedy::Mask:
        break;
    }
    return {};
}

std::shared_ptr<const Correction> Workshop::effectOn(ResidualKind kind, const RemedyCorrections& corrections) const {
    auto net = std::make_shared<CombinedCorrection>(
        CombinedCorrection().add(corrections.atStation).add(corrections.atBase, -1));
    if (kind == ResidualKind::Triple)
        return std::make_shared<TripleOfCorrection>(net, *dataset_.findStation(site_.station));
    return net;
}

std::vector<RepeatTime> Workshop::repeatTimesOf(const Residuals& target) const {
    if (!site_.position)
        return {};
    std::map<Satellite, std::vector<GpsTime>> timesInView;
    for (const SignalResiduals& series : target.signals)
        for (const Residual& point : series.points)
            if (std::vector<GpsTime>& times = timesInView[point.satellite]; times.empty() || times.back() < point.time)
                times.push_back(point.time);
    return repeatTimes(timesInView, dataset_.orbits, *site_.position);
}

std::shared_ptr<const Correction> Workshop::makeMap(const char* estimator, const Residuals& training,
                                                    const Job& job) const {
    requireTraining(training);
    const SkyMap map = fitMap(training, Settings(settings_).set(parameters::estimator, estimator), job);
    return fitForRinex(std::make_shared<MapCorrection>(map), dataset_.findStation(site_.station));
}

std::shared_ptr<const Correction> Workshop::makeSidereal(const Residuals& training, const Residuals& target,
                                                         const Job& job) const {
    requireTraining(training);
    if (!site_.position)
        throw InputError(
            Text::tr("A residual file has no position to find repeat times from: this needs the RINEX files."));
    std::vector<RepeatTime> repeats = repeatTimesOf(target);
    const double reachS = target.period().to - training.period().from;
    // The last minutes of a single day do repeat its first, but that is not worth a filter.
    std::erase_if(repeats, [&](const RepeatTime& repeat) { return reachS < repeat.periodS() + 600; });
    if (std::ranges::all_of(repeats, &RepeatTime::manoeuvred))
        throw InputError(Text::tr("No track repeats: this needs observations and orbits of the day before for GPS, and "
                                  "of 7 to 10 days before for the other systems."));
    const SiderealOptions options{settings_.number(parameters::siderealLowPass),
                                  settings_.number(parameters::siderealShare)};
    return fitForRinex(std::make_shared<SiderealFilter>(training, repeats, options, job),
                       dataset_.findStation(site_.station));
}

RemedyCorrections Workshop::fromSnr(const Residuals& target, const Job& job) {
    if (target.kind == ResidualKind::Code)
        throw InputError(Text::tr("SNR corrects phase, not code."));
    if (dataset_.findStation(site_.station) == nullptr)
        throw InputError(Text::tr("A residual file has no SNR: this needs the RINEX files."));
    // A baseline holds the multipath of both ends, so each is corrected if its SNR allows.
    RemedyCorrections found;
    std::optional<Diagnostic> refusal;
    Settings settings = settings_;
    if (target.kind == ResidualKind::Triple)
        settings.set(parameters::signalList, {});
    for (const bool atBase : {false, true})
        try {
            const Station* station = dataset_.findStation(atBase ? site_.base : site_.station);
            if (station == nullptr)
                continue;
            const Job part = atBase ? job.part(0.5, 1) : job.part(0, 0.5);
            (atBase ? found.atBase : found.atStation) = withCombinations(
                snr_->correctionFor(dataset_, *station, withPhasesChosen(settings, *station), diagnostics_, part),
                *station);
        } catch (const InputError& error) {
            refusal = refusal.value_or(error.diagnostic());
        }
    if (!found.atStation && !found.atBase)
        throw InputError(refusal.value().message);
    return found;
}

} // namespace skyglint
