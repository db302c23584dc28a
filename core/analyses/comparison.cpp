#include "core/analyses/comparison.h"

#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/analyses/wording.h"
#include "core/maps/estimation.h"

namespace skyglint {
namespace parameters {

const ParameterList& ofComparison() {
    static const ParameterList list = joined({ofResiduals(), ofRemedies()});
    return list;
}

} // namespace parameters

namespace {

/// A remedy must gain this much to be preferred to none.
constexpr double leastUsefulGain = 0.005;

RemedyOutcome outcomeOf(Remedy remedy, const Validation& validation) {
    RemedyOutcome outcome{remedy, {}, pooledGain(validation.signals), validation.signals};
    if (const auto& coordinates = validation.coordinates)
        outcome.position = {coordinates->times.size(), coordinates->beforeM.norm(), coordinates->afterM.norm()};
    return outcome;
}

RemedyOutcome untouchedOutcome(const Residuals& test, const Job& job) {
    Validation same{.coordinates = compareCoordinates(test, test, job)};
    for (const SignalResiduals& series : test.signals)
        same.signals.push_back({series.signal, {series.points.size(), series.rmsM(), series.rmsM()}});
    return outcomeOf(Remedy::None, same);
}

/// A mask changes the residuals that it keeps only through the datum and the position, which no longer feel the rest.
RemedyOutcome maskOutcome(const SkyMask& mask, const Residuals& test, const Job& job) {
    if (mask.empty())
        throw InputError(Text::tr("There is no mask: draw or propose one first."));
    const auto visible = [&](const Residual& point) { return !mask.hides(point.direction()); };
    const Residuals kept = subsetOf(test, visible, job);
    if (kept.signals.empty())
        throw InputError(Text::tr("The mask hides every observation."));
    RemedyOutcome outcome{Remedy::Mask};
    for (const SignalResiduals& after : kept.signals) {
        SignalResiduals before = *test.find(after.signal);
        std::erase_if(before.points, std::not_fn(visible));
        outcome.signals.push_back({after.signal, {after.points.size(), before.rmsM(), after.rmsM()}});
    }
    outcome.gain = pooledGain(outcome.signals);
    if (const auto coordinates = compareCoordinates(test, kept, job))
        outcome.position = {coordinates->times.size(), coordinates->beforeM.norm(), coordinates->afterM.norm()};
    return outcome;
}

RemedyTrial runTrial(const Residuals& residuals, Workshop& workshop, const SkyMask& mask, const Job& job) {
    constexpr double guardS = 300;
    const GpsTime start = foldsFor(residuals).lastStart();
    const Residuals test = subsetOf(
        residuals, [&](const Residual& point) { return point.time >= start; }, job);
    const Residuals training = subsetOf(
        residuals, [&](const Residual& point) { return point.time < start - guardS; }, job);

    RemedyTrial trial{residuals.site, residuals.kind, test.period()};
    for (const Remedy remedy : allRemedies) {
        const double done = static_cast<double>(trial.outcomes.size()) / allRemedies.size();
        const Job part = job.part(done, done + 1.0 / allRemedies.size());
        try {
            if (remedy == Remedy::Mask) {
                trial.outcomes.push_back(maskOutcome(mask, test, part));
                continue;
            }
            if (remedy == Remedy::None) {
                trial.outcomes.push_back(untouchedOutcome(test, part));
                continue;
            }
            const auto effect =
                workshop.effectOn(residuals.kind, workshop.make(remedy, training, test, part.part(0, 0.8)));
            trial.outcomes.push_back(
                outcomeOf(remedy, validate(test, evaluate(*effect, test, part.part(0.8, 1)), part)));
        } catch (const InputError& error) {
            trial.outcomes.push_back({remedy, error.diagnostic().message});
        }
    }
    for (const RemedyOutcome& outcome : trial.outcomes)
        if (outcome.gain.share() > std::max(leastUsefulGain, trial.of(trial.best).gain.share()))
            trial.best = outcome.remedy;
    return trial;
}

QString describeTrial(const RemedyTrial& trial) {
    const QString subject = trial.kind == ResidualKind::Code     ? Text::tr("the code of %1")
                            : trial.kind == ResidualKind::Triple ? Text::tr("the triple combination of %1")
                                                                 : Text::tr("the residuals of %1");
    if (trial.best == Remedy::None)
        return Text::tr("No remedy improves %1 on held-out data.").arg(subject.arg(trial.site.station));
    const Gain& gain = trial.of(trial.best).gain;
    return Text::tr("Best for %1: %2, from %3 to %4 (%5) on held-out data.")
        .arg(subject.arg(trial.site.station), remedyName(trial.best), lengthFigure(gain.beforeM, gain.beforeM),
             lengthFigure(gain.afterM, gain.beforeM) + ' ' + lengthUnit(gain.beforeM), percentText(gain.share()));
}

} // namespace

Comparison compareRemedies(const Dataset& dataset, const Settings& settings, const Job& job) {
    const std::vector<ResidualAnalysis> sets = residualsToCompare(dataset, settings, job.part(0, 0.1));
    const Site& site = sets[0].residuals.site;
    Workshop workshop(dataset, site, settings);
    Comparison result{.repeats = workshop.repeatTimesOf(sets[0].residuals), .diagnostics = sets[0].diagnostics};
    QStringList findings;
    for (const ResidualAnalysis& set : sets) {
        const double span = 0.9 / static_cast<double>(sets.size());
        const double done = 0.1 + span * static_cast<double>(result.trials.size());
        result.trials.push_back(
            runTrial(set.residuals, workshop, maskFor(dataset, settings, site.station), job.part(done, done + span)));
        findings << describeTrial(result.trials.back());
    }
    const Period& tested = result.trials[0].tested;
    result.finding = labelSimulated(findings.join(' '), site.simulated);
    result.scheme =
        Text::tr("All are tried on %1 to %2. Maps and the sidereal filter learn only from what lies before; "
                 "the SNR correction sees no phase.")
            .arg(tested.from.toString().left(16), (tested.to - 1.0).toString().left(16));
    noteManoeuvres(result.repeats, result.diagnostics);
    result.diagnostics.append(workshop.diagnostics());
    return result;
}

} // namespace skyglint
