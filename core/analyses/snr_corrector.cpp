#include "core/analyses/snr_corrector.h"

#include "core/analyses/parameters.h"

namespace skyglint {

/// The work runs unlocked, so that a new job never waits for one that was dropped.
template <typename Result, typename Work>
std::shared_ptr<const Result> SnrCorrector::keptOrMade(Kept<Result>& kept, const QString& station, const Values& values,
                                                       Work work) {
    if (const std::scoped_lock lock(mutex_); kept[station].second && kept[station].first == values)
        return kept[station].second;
    auto result = std::make_shared<const Result>(work());
    const std::scoped_lock lock(mutex_);
    kept[station] = {values, result};
    return result;
}

std::shared_ptr<const Correction> SnrCorrector::correctionFor(const Dataset& dataset, const Station& station,
                                                              const Settings& settings, Diagnostics& diagnostics,
                                                              const Job& job) {
    refuseIfSnrCorrected(station);
    const auto arcs = keptOrMade(arcs_, station.name, settings.valuesOf(parameters::ofSnrArcs()),
                                 [&] { return collectSnrArcs(dataset, station, settings, job.part(0, 0.3)); });
    const auto reflectors = keptOrMade(reflectors_, station.name,
                                       settings.valuesOf(joined({parameters::ofSnrArcs(), parameters::ofReflectors()})),
                                       [&] { return findReflectors(arcs, settings, job.part(0.3, 0.7)); });
    const auto analysis = keptOrMade(corrections_, station.name, settings.valuesOf(parameters::ofSnrCorrection()),
                                     [&] { return correctFromSnr(reflectors, settings, job.part(0.7, 1)); });
    if (analysis->correctedCount == 0)
        throw InputError(Text::tr("The SNR of %1 allows no correction. %2").arg(station.name, analysis->summary));
    diagnostics.appendNew(reflectors->diagnostics);
    return {analysis, &analysis->correction};
}

} // namespace skyglint
