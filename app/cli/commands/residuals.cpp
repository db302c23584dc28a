#include "app/cli/commands/commands.h"
#include "app/cli/commands/residual_output.h"
#include "app/cli/text_table.h"
#include "core/analyses/parameters.h"
#include "core/analyses/recalled.h"
#include "core/analyses/stored_source.h"
#include "core/analyses/wording.h"
#include "core/formats/json_values.h"
#include "core/residuals/carrier_combinations.h"
#include "widgets/figures/result_tables.h"

namespace skyglint::cli {
namespace {

QString leftOutTable(const std::vector<LeftOut>& leftOut) {
    std::map<QString, QStringList> byReason;
    for (const LeftOut& entry : leftOut)
        byReason[entry.reason] << QString("%1 %2").arg(entry.signal.toString()).arg(entry.count);
    QStringList lines{Text::tr("Observations left out:")};
    for (const auto& [reason, entries] : byReason)
        lines << "  " + reason + ": " + entries.join(", ");
    return lines.join('\n');
}

QJsonArray rowsAsJson(const SourceTable& table) {
    QJsonArray rows;
    for (const QVariantList& cells : table.rows) {
        QJsonObject row;
        for (qsizetype column = 0; column < cells.size(); ++column)
            row[table.columns[column].key] = cells[column].typeId() == QMetaType::QString
                                                 ? toJson(cells[column].toString())
                                                 : toJson(cells[column].toDouble());
        rows.append(row);
    }
    return rows;
}

QJsonArray listRms(const Residuals& residuals, TextTable& table) {
    QJsonArray list;
    for (const SignalResiduals& series : residuals.signals) {
        list.append(QJsonObject{{"signal", series.signal.toString()},
                                {"count", toJson(series.points.size())},
                                {"rms_m", toJson(series.rmsM())}});
        table.add({series.signal.toString(), QString::number(series.points.size()), lengthText(series.rmsM())});
    }
    return list;
}

void runResiduals(Invocation& invocation) {
    const Dataset dataset = invocation.load(Invocation::Days::AsResidualsNeed);
    const ResidualAnalysis analysis = reportResiduals(dataset, invocation, 0.9);
    TextTable table({Text::tr("Signal"), Text::tr("Count"), Text::tr("RMS")});
    invocation.json["signals"] = listRms(analysis.residuals, table);
    invocation.json["combinations"] = listRms(combinationsOf(analysis.residuals), table);
    invocation.text << table.toString();
    for (const SourceTable& source : analysis.tables)
        invocation.text << tableText(tableOf(source));
    if (!analysis.leftOut.empty())
        invocation.text << leftOutTable(analysis.leftOut);
    if (!invocation.out.isEmpty()) {
        saveResiduals(analysis, dataset, invocation.settings, invocation.out, dataset.paths(), invocation.job);
        invocation.listFiles("files", Text::tr("Residuals:"), {invocation.out});
    }
}

} // namespace

ResidualAnalysis reportResiduals(const Dataset& dataset, Invocation& invocation, double share) {
    ResidualAnalysis analysis = recalledResiduals(dataset, invocation.settings, invocation.job.part(0, share));
    invocation.job = invocation.job.part(share, 1);
    invocation.diagnostics.append(analysis.diagnostics);
    invocation.text << analysis.finding;

    const Site& site = analysis.residuals.site;
    QJsonObject& json = invocation.json;
    json["kind"] = kindName(analysis.residuals.kind);
    json["station"] = site.station;
    json["base"] = toJson(site.base);
    json["simulated"] = site.simulated;
    json["position_m"] = toJson(site.position);
    json["baseline_enu_m"] = toJson(site.baseline);
    if (const auto& quality = analysis.baseline)
        json["solution"] = QJsonObject{{"solved", quality->solved},
                                       {"doubtful", quality->doubtful},
                                       {"antenna_modelled", site.antennaModelled},
                                       {"coherence", toJson(quality->coherence)},
                                       {"rival_coherence", toJson(quality->rivalCoherence)}};
    QJsonArray leftOut;
    for (const LeftOut& entry : analysis.leftOut)
        leftOut.append(
            QJsonObject{{"signal", entry.signal.toString()}, {"count", toJson(entry.count)}, {"reason", entry.reason}});
    json["left_out"] = leftOut;
    for (const SourceTable& table : analysis.tables)
        json[table.key] = rowsAsJson(table);
    return analysis;
}

Command residualsCommand() {
    return {
        .name = "residuals",
        .summary = QT_TRANSLATE_NOOP("Text", "Gives the residuals of a station, by signal."),
        .outHelp = QT_TRANSLATE_NOOP(
            "Text", "A file for the residuals, which other commands read: CSV, or without loss if it ends in .skyres."),
        .out = Command::Out::Optional,
        .parameters = parameters::ofResiduals(),
        .run = runResiduals};
}

} // namespace skyglint::cli
