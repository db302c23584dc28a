#include "app/window/pages/site_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "core/analyses/parameters.h"
#include "core/analyses/quality_joining.h"
#include "core/analyses/recalled.h"
#include "widgets/figures/quality_figures.h"
#include "widgets/figures/quality_tables.h"

#include <QLabel>

namespace skyglint {

SitePage::SitePage(Workspace& workspace)
    : Page(workspace), inspectionStage_(workspace.jobs(), tr("Inspecting the observations")),
      verdictStage_(workspace.jobs(), tr("Judging the sky")), basis_(new QLabel) {
    basis_->setObjectName("basis");
    basis_->setTextFormat(Qt::PlainText);
    basis_->setWordWrap(true);
    basis_->setAlignment(Qt::AlignTop);
    basis_->setMargin(6);
    basis_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    addView(tr("Verdict"),
            split(Qt::Horizontal, {{trouble_, 1}, {split(Qt::Vertical, {{sectors_, 1}, {basis_, 1}}), 1}}));
    addView(tr("Signals"), signalTable_);
    addView(tr("One signal"),
            split(Qt::Horizontal, {{sky_, 4}, {split(Qt::Vertical, {{byElevation_, 1}, {bySatellite_, 1}}), 5}}));
    addView(tr("Satellites"), satelliteTable_);
    addView(tr("Clock"), jumps_);
    addView(tr("Ranking"), split(Qt::Vertical, {{ranking_, 1}, {bars_, 1}}));
    addView(tr("Equipment"), split(Qt::Vertical, {{antennas_, 1}, {receivers_, 1}}));
    addView(tr("Days"), split(Qt::Vertical, {{course_, 1}, {days_, 1}}));
    addCommand("export-tables", tr("Export ta&bles…"), [this] { exportTables(); });
    addCommand("export-counts", tr("Export counts…"), [this] { exportCounts(); });
    addFigureExport([this] {
        return [analysis = shown_](const auto&... where) { return writeQualityFigures(*analysis, where...); };
    });

    measure_->setItems(qualityMeasureNames());
    trouble_->setEmptyText(tr("The sky needs orbits, and some minutes of data."));
    for (PlotWidget* plot : {sky_, byElevation_, bySatellite_, bars_})
        plot->setEmptyText(tr("The files do not give this figure."));
    course_->setEmptyText(tr("The course needs this quantity on two days or more."));
}

ParameterList SitePage::parameterList() {
    ParameterList list = parameters::ofInspection();
    list.insert(list.end(), parameters::ofVerdicts().begin(), parameters::ofVerdicts().end());
    return list;
}

Status SitePage::pull(Diagnostics& problems) {
    // The page ranks all stations, whichever the other pages work on.
    Settings settings = workspace().project().settings();
    settings.set(parameters::station, {});
    const Outcome<SiteInspection> inspection = inspectionStage_.after(
        workspace().dataset(), keyOf(settings, parameters::ofInspection()),
        [settings](const auto& files, const Job& job) { return recalledInspection(*files, settings, job); });
    const Outcome<QualityAnalysis> analysis =
        verdictStage_.after(inspection, keyOf(settings, parameters::ofVerdicts()),
                            [settings](const auto& counts, const Job&) { return judgeSites(*counts, settings); });
    if (!analysis.ready())
        return analysis;
    problems.append(analysis.value->diagnostics);
    if (analysis.value != shown_) {
        shown_ = analysis.value;
        choice_ = {};
        showRanking();
    }
    const JudgedSite& site = shown_->sites[station_->index()];
    if (station_->index() != choice_.station)
        showStation(site);
    if (const Choice choice{station_->index(), signal_->index(), measure_->index()}; choice != choice_) {
        choice_ = choice;
        const SignalQuality& signal = site.quality->signals[choice.signal];
        const auto measure = static_cast<QualityMeasure>(choice.measure);
        sky_->setFigure(qualitySkyplot(*site.quality, signal, measure));
        byElevation_->setFigure(qualityByElevation(*site.quality, signal, measure));
        bySatellite_->setFigure(qualityBySatellite(*site.quality, signal, measure));
        course_->setFigure(qualityByDay(*shown_, measure));
    }
    return analysis;
}

void SitePage::showRanking() {
    QStringList names;
    for (const JudgedSite& site : shown_->sites)
        names << site.quality->name;
    station_->setItems(names);
    ranking_->setTable(rankingTable(*shown_));
    antennas_->setTable(antennaTable(*shown_));
    receivers_->setTable(receiverTable(*shown_));
    days_->setTable(dailyTable(*shown_));
    bars_->setFigure(rankingBars(*shown_));
}

void SitePage::showStation(const JudgedSite& site) {
    const StationQuality& quality = *site.quality;
    QStringList names;
    for (const SignalQuality& each : quality.signals)
        names << each.signal.toString();
    signal_->setItems(names);
    setFinding(site.verdict.finding, (site.verdict.figures + ' ' + shown_->finding).trimmed());
    basis_->setText((quality.lacks + QStringList{site.verdict.basis}).join("\n\n"));
    trouble_->setFigure(troubleSkyplot(site));
    sectors_->setTable(sectorTable(site));
    signalTable_->setTable(qualityBySignalTable(quality));
    satelliteTable_->setTable(qualityBySatelliteTable(quality));
    jumps_->setTable(clockJumpTable(quality));
}

void SitePage::exportTables() {
    const auto analysis = shown_;
    const QString folder = askFolder(this, workspace().project(), tr("Folder for the tables"));
    if (!folder.isEmpty())
        workspace().perform(tr("Writing tables"), [analysis, folder, inputs = workspace().inputs()](const Job& job) {
            return CommandReport{writtenText(writeQualityTables(*analysis, folder, inputs, job))};
        });
}

void SitePage::exportCounts() {
    const auto dataset = workspace().dataset().value;
    std::vector<std::shared_ptr<const StationQuality>> stations;
    for (const JudgedSite& site : shown_->sites)
        stations.push_back(site.quality);
    const QString path =
        askSavePath(this, workspace().project(), tr("Stored quality"), "quality", {{tr("Stored quality"), "skyqc"}});
    if (dataset && !path.isEmpty())
        workspace().perform(tr("Writing tables"),
                            [stations, dataset, path, inputs = workspace().inputs()](const Job& /*job*/) {
                                saveQuality(stations, *dataset, path, inputs);
                                return CommandReport{writtenText({path})};
                            });
}

} // namespace skyglint
