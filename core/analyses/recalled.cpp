#include "core/analyses/recalled.h"

#include "core/analyses/map_options.h"
#include "core/analyses/network_analysis.h"
#include "core/analyses/parameters.h"
#include "core/analyses/quality_analysis.h"
#include "core/analyses/residual_analysis.h"
#include "core/analyses/station_edits.h"
#include "core/base/flat_bytes.h"
#include "core/base/number_text.h"
#include "core/base/result_cache.h"
#include "core/formats/sky_map_file.h"
#include "core/maps/estimation.h"

#include <algorithm>

namespace skyglint {
namespace {

void addValues(ResultKey& key, const QMap<QString, QString>& values) {
    for (const QString& text : values.keys() + values.values())
        key.addText(text);
}

/// A project counts only through its settings and maps.
bool bearsOnResults(const InputFile& file) {
    return file.kind != FileKind::Unused && file.kind != FileKind::Project;
}

/// Whether what is on disk is what the dataset holds.
bool isAsLoaded(const Dataset& dataset) {
    return std::ranges::all_of(dataset.files, [&](const InputFile& file) {
        const QString state = dataset.fileStates.value(file.path);
        return !bearsOnResults(file) || (!state.isEmpty() && state == stateOfFile(file.path));
    });
}

/// False if a file cannot be read. Names count too, as warnings give them and stations can take theirs from them.
bool addFilesOf(const Dataset& dataset, ResultKey& key, const Job& job) {
    QString lastPath;
    for (const InputFile& file : dataset.files) {
        job.throwIfCancelled();
        if (!bearsOnResults(file))
            continue;
        key.addText(file.name);
        key.add(file.deferred);
        if (std::exchange(lastPath, file.path) != file.path && !key.addFile(file.path))
            return false;
    }
    for (const LoadedMap& loaded : dataset.maps)
        key.addText(kindName(loaded.map.kind) + mapIdentifier(loaded.map));
    return true;
}

bool canBeKept(const ResidualAnalysis& analysis) {
    return !analysis.residuals.affectedCells;
}

template <typename Result>
bool canBeKept(const Result& /*result*/) {
    return true;
}

template <typename Result>
Result recalledOf(const QString& kind, Result (*analyse)(const Dataset&, const Settings&, const Job&),
                  const ParameterList& read, const Dataset& dataset, const Settings& settings, const Job& job) {
    ResultKey key(kind);
    if (!hasResultCache() || !addFilesOf(dataset, key, job) || !isAsLoaded(dataset))
        return analyse(dataset, settings, job);
    for (const Parameter* parameter : joined({read, parameters::ofStationEdits()})) {
        key.addText(settings.text(*parameter));
        key.add(settings.isSet(*parameter));
    }
    key.addText(parameters::cutoff.helpText() + numberText(-1234.5, 1)); // Results hold sentences and numbers.
    const ResultSlot slot(key);
    if (std::optional<QByteArray> bytes = slot.recall())
        return unflattened<Result>(std::move(*bytes));
    Result result = analyse(dataset, settings, job);
    if (slot.isWorthKeeping() && canBeKept(result) && isAsLoaded(dataset))
        slot.keep(flattened(result));
    return result;
}

void addTraining(ResultKey& key, const Residuals& residuals, const Folds& folds) {
    key.add(residuals.kind, residuals.datum, folds.count());
    for (const SignalResiduals& series : residuals.signals) {
        key.addText(series.signal.toString());
        forEachEpoch(std::span(series.points), [&](std::span<const Residual> epoch) {
            const GpsTime time = epoch.front().time;
            key.add(time, epoch.size(), folds.foldOf(time));
            for (const Residual& point : epoch) {
                key.add(std::array{point.azimuthDeg, point.elevationDeg, point.valueM, point.cycleM},
                        std::array{static_cast<std::uint32_t>(point.satellite.slot()), point.arc});
            }
        });
    }
    for (int fold = -1; residuals.affectedCells && fold < folds.count(); ++fold)
        key.add(residuals.affectedCells([&](GpsTime time) { return fold < 0 || folds.mayTrain(fold, time); }).members);
}

struct KeptEstimate {
    QByteArray map;
    CorrectionValues heldOut;
};

} // namespace

ResidualAnalysis recalledResiduals(const Dataset& dataset, const Settings& settings, const Job& job) {
    return recalledOf("residuals", analyseResiduals, parameters::ofResiduals(), dataset, settings, job);
}

SiteInspection recalledInspection(const Dataset& dataset, const Settings& settings, const Job& job) {
    return recalledOf("inspection", inspectSites, joined({parameters::ofInspection(), {&parameters::station}}), dataset,
                      settings, job);
}

NetworkSurvey recalledSurvey(const Dataset& dataset, const Settings& settings, const Job& job) {
    return recalledOf("survey", surveyNetwork, parameters::ofNetworkBlocks(), dataset, settings, job);
}

MapEstimate recalledEstimate(const Residuals& residuals, const Folds& folds, const MapOptions& options,
                             const Job& job) {
    if (!hasResultCache())
        return estimateMap(residuals, folds, options, job);
    ResultKey key("map");
    addValues(key, valuesOf(options));
    addTraining(key, residuals, folds);
    const ResultSlot slot(key);
    if (std::optional<QByteArray> bytes = slot.recall()) {
        auto kept = unflattened<KeptEstimate>(std::move(*bytes));
        return {readSkyMap(*readLines(kept.map)).layers, std::move(kept.heldOut)};
    }
    MapEstimate estimate = estimateMap(residuals, folds, options, job);
    if (slot.isWorthKeeping()) {
        KeptEstimate kept{serialiseSkyMap({.period = residuals.period(), .layers = estimate.layers}), estimate.heldOut};
        slot.keep(flattened(kept));
    }
    return estimate;
}

} // namespace skyglint
