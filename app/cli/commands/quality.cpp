#include "app/cli/commands/commands.h"
#include "app/cli/figures.h"
#include "app/cli/text_table.h"
#include "core/analyses/parameters.h"
#include "core/analyses/quality_joining.h"
#include "core/analyses/recalled.h"
#include "core/formats/json_values.h"
#include "widgets/figures/quality_figures.h"
#include "widgets/figures/quality_tables.h"

namespace skyglint::cli {
namespace {

QJsonObject trackingToJson(const StationQuality& quality, const QualityTally& tally) {
    const auto slips = [&tally](std::size_t count) { return tally.phases > 0 ? toJson(count) : QJsonValue(); };
    const bool toldApart = quality.definition != MultipathDefinition::AnubisBlocks;
    return {{"count", toJson(tally.observed)},
            {"completeness_share", toJson(tally.completeness())},
            {"slips", slips(tally.slips())},
            {"flagged_slips", toldApart ? slips(tally.flaggedSlips) : QJsonValue()},
            {"detected_slips", toldApart ? slips(tally.detectedSlips) : QJsonValue()},
            {"slips_per_hour", toJson(tally.slipsPerHour(quality.intervalS))}};
}

QJsonArray signalQualitiesToJson(const StationQuality& quality) {
    QJsonArray list;
    for (const SignalQuality& each : quality.signals) {
        QJsonObject entry = trackingToJson(quality, each.total);
        entry["signal"] = each.signal.toString();
        entry["multipath_count"] = toJson(each.total.multipathCount);
        entry["multipath_rms_m"] = toJson(each.total.multipathM(quality.definition));
        entry["moving_average_rms_m"] = toJson(each.total.multipathM(MultipathDefinition::MovingAverage));
        entry["snr_dbhz"] = toJson(each.total.snrDbHz());
        entry["snr_ripple_db"] = toJson(each.total.rippleDb());
        list.append(entry);
    }
    return list;
}

QJsonArray qualityDaysToJson(const StationQuality& quality) {
    QJsonArray list;
    const std::map<int, QualityTally>& ofCode = quality.mainCode().days;
    for (const auto& [day, tracking] : quality.tracking.days) {
        QJsonObject entry = trackingToJson(quality, tracking);
        entry["day"] = (GpsTime() + day * secondsPerDay).dateString();
        entry["multipath_rms_m"] =
            ofCode.contains(day) ? toJson(ofCode.at(day).multipathM(quality.definition)) : QJsonValue();
        list.append(entry);
    }
    return list;
}

QJsonArray sectorsToJson(const TroubleMap& map) {
    QJsonArray list;
    for (const BadSector& sector : map.sectors)
        list.append(QJsonObject{{"trouble", troubleKey(sector.trouble)},
                                {"from_azimuth_deg", sector.fromAzimuthDeg},
                                {"to_azimuth_deg", sector.toAzimuthDeg},
                                {"from_elevation_deg", sector.fromElevationDeg},
                                {"to_elevation_deg", sector.toElevationDeg},
                                {"measure", toJson(sector.measure)},
                                {"threshold", map.limits.of(sector.trouble)},
                                {"cells", toJson(sector.cells.size())}});
    return list;
}

QJsonObject judgedSiteToJson(const JudgedSite& site) {
    const StationQuality& quality = *site.quality;
    QJsonArray jumps;
    for (const ClockJump& jump : quality.clockJumps)
        jumps.append(QJsonObject{{"time", toJson(jump.time)}, {"code_ms", jump.codeMs}, {"phase_ms", jump.phaseMs}});
    const auto ifCounted = [&quality](const QJsonValue& value) { return quality.epochs > 0 ? value : QJsonValue(); };
    QJsonObject entry = trackingToJson(quality, quality.tracking.total);
    entry["name"] = quality.name;
    entry["antenna"] = toJson(quality.antenna);
    entry["receiver"] = toJson(quality.receiver);
    entry["simulated"] = quality.simulated;
    entry["grade"] = gradeKey(site.verdict.grade);
    entry["finding"] = site.verdict.finding;
    entry["basis"] = site.verdict.basis;
    entry["lacks"] = QJsonArray::fromStringList(quality.lacks);
    entry["main_signal"] = quality.mainCode().signal.toString();
    entry["multipath_rms_m"] = toJson(quality.multipathM());
    entry["multipath_definition"] = quality.definitionText();
    entry["epochs"] = ifCounted(toJson(quality.epochs));
    entry["missing_epochs"] = ifCounted(toJson(quality.missingEpochs));
    entry["clock_jumps"] = ifCounted(jumps);
    entry["bad_sky_share"] = toJson(quality.hasDirections() ? site.trouble.badShare : notANumber);
    entry["sectors"] = sectorsToJson(site.trouble);
    entry["signals"] = signalQualitiesToJson(quality);
    entry["days"] = qualityDaysToJson(quality);
    return entry;
}

QJsonArray equipmentToJson(const std::vector<EquipmentGroup>& groups) {
    QJsonArray list;
    for (const EquipmentGroup& group : groups)
        list.append(QJsonObject{{"type", group.type},
                                {"stations", QJsonArray::fromStringList(group.stations)},
                                {"multipath_rms_m", toJson(group.multipathM)},
                                {"multipath_definition", group.definition},
                                {"completeness_share", toJson(group.completeness)},
                                {"slips_per_hour", toJson(group.slipsPerHour)}});
    return list;
}

void reportQuality(const QualityAnalysis& analysis, Invocation& invocation) {
    invocation.diagnostics.append(analysis.diagnostics);
    if (analysis.sites.size() > 1)
        invocation.text << (analysis.finding + "\n\n" + tableText(rankingTable(analysis))).trimmed();
    QJsonArray stations;
    QStringList bases;
    for (const JudgedSite& site : analysis.sites) {
        stations.append(judgedSiteToJson(site));
        invocation.text << site.verdict.finding + '\n' + site.verdict.figures
                        << tableText(qualityBySignalTable(*site.quality));
        bases << site.verdict.basis;
    }
    bases.removeDuplicates();
    invocation.text << bases;
    invocation.json["finding"] = analysis.finding.isEmpty() ? analysis.sites.front().verdict.finding : analysis.finding;
    invocation.json["stations"] = stations;
    invocation.json["antennas"] = equipmentToJson(analysis.antennas);
    invocation.json["receivers"] = equipmentToJson(analysis.receivers);
}

void runQuality(Invocation& invocation) {
    const Dataset dataset = invocation.load();
    const SiteInspection inspection = recalledInspection(dataset, invocation.settings, invocation.job.part(0, 0.5));
    const QualityAnalysis analysis = judgeSites(inspection, invocation.settings);
    invocation.job = invocation.job.part(0.5, 1);
    reportQuality(analysis, invocation);
    if (invocation.out.isEmpty())
        return;
    if (invocation.out.endsWith(".skyqc", Qt::CaseInsensitive)) {
        saveQuality(inspection.stations, dataset, invocation.out, dataset.paths());
        invocation.listFiles("files", Text::tr("Files:"), {invocation.out});
        return;
    }
    invocation.listFiles("tables", Text::tr("Tables:"),
                         writeQualityTables(analysis, invocation.out, dataset.paths(), invocation.job));
    writeFigures(invocation, [&](const QString& format) {
        return writeQualityFigures(analysis, invocation.out, format, invocation.job);
    });
}

} // namespace

Command qualityCommand() {
    return {.name = "quality",
            .summary = QT_TRANSLATE_NOOP("Text", "Judges and ranks sites by code multipath, slips and completeness."),
            .outHelp = QT_TRANSLATE_NOOP("Text", "A folder for the tables, as CSV, and the figures. Or a file that "
                                                 "ends in .skyqc, for counts that a later run merges."),
            .out = Command::Out::Optional,
            .parameters =
                joined({{&parameters::station}, parameters::ofInspection(), parameters::ofVerdicts(), {&figureFormat}}),
            .run = runQuality};
}

} // namespace skyglint::cli
