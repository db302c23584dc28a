#include "app/window/pages/map_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "core/analyses/parameters.h"
#include "core/base/output_file.h"
#include "widgets/figures/result_tables.h"

#include <QFileInfo>

namespace skyglint {

MapPage::MapPage(Workspace& workspace)
    : Page(workspace), fitStage_(workspace.jobs(), tr("Fitting the map")),
      trialStage_(workspace.jobs(), tr("Trying the map")), gainStage_(workspace.jobs(), tr("Preparing plots")),
      mapStage_(workspace.jobs(), tr("Drawing the map")) {
    quantity_->setItems({tr("value"), tr("count"), tr("uncertainty")}); // In the order of MapQuantity.
    addView(tr("Map"),
            split(Qt::Horizontal, {{polar_, 1}, {split(Qt::Vertical, {{rectangular_, 1}, {byElevation_, 1}}), 1}}));
    addView(tr("Sky"), sky_);
    addView(tr("Time"), split(Qt::Horizontal, {{series_, 5}, {histogram_, 3}}));
    addView(tr("Positions"),
            split(Qt::Horizontal, {{split(Qt::Vertical, {{scatter_, 2}, {coordinateTable_, 1}}), 5}, {positions_, 3}}));
    addView(tr("Tables"), split(Qt::Vertical, {{signalTable_, 1}, {elevationTable_, 1}}));
    selection_.link({sky_, series_});
    for (PlotWidget* plot : {scatter_, positions_})
        plot->setEmptyText(tr("No single-epoch positions: they need phase residuals of enough satellites at once."));
    for (PlotWidget* plot : {polar_, rectangular_})
        plot->setEmptyText(tr("The map does not cover this signal."));

    addCommand("save-map", tr("Save m&ap…"), [this] { saveMap(); });
    addCommand("correct", tr("Correct &RINEX…"), [this] { correct(); });
    addFigureExport([this] {
        return
            [result = shown_->calibration](const auto&... where) { return writeCalibrationFigures(*result, where...); };
    });
}

ParameterList MapPage::parameterList() {
    ParameterList list = parameters::ofMaps();
    list.insert(list.end(), parameters::ofResiduals().begin(), parameters::ofResiduals().end());
    std::stable_partition(list.begin(), list.end(), [](const Parameter* parameter) {
        return parameter == &parameters::cutoff || std::ranges::count(parameters::ofMaps(), parameter) > 0;
    });
    return list;
}

MapPage::GainView MapPage::buildView(const std::shared_ptr<const Calibration>& calibration, const Signal& signal) {
    const SignalResiduals* before = calibration->validation.before.find(signal);
    return {calibration,
            gainFigures(*calibration, signal),
            coordinateFigures(*calibration),
            before ? splitIntoPasses(*before) : Arcs(),
            gainBySignalTable(*calibration),
            gainByElevationTable(*calibration),
            coordinateGainTable(*calibration)};
}

Status MapPage::pull(Diagnostics& problems) {
    const Outcome<Calibration> calibration = pullCalibration(problems);
    Signal signal;
    if (calibration.ready()) {
        problems.append(calibration.value->diagnostics);
        signal = signal_->chooseSignal(calibration.value->validation.before);
    }
    const Outcome<GainView> view =
        gainStage_.after(calibration, {signal.toString()},
                         [signal](const auto& result, const Job&) { return buildView(result, signal); });
    const int quantity = quantity_->index();
    const Outcome<MapFigures> map = mapStage_.after(
        calibration, {signal.toString(), QString::number(quantity)}, [=](const auto& result, const Job& job) {
            return mapFigures(result->map, signal, static_cast<MapQuantity>(quantity), job);
        });
    if (!view.ready())
        return view;
    if (!map.ready())
        return map;
    if (view.value != shown_)
        display(view.value);
    polar_->setFigure(map.value->polar);
    rectangular_->setFigure(map.value->rectangular);
    return view;
}

Outcome<Calibration> MapPage::pullCalibration(Diagnostics& problems) {
    const Outcome<Dataset> dataset = workspace().dataset();
    const Outcome<ResidualAnalysis> analysis = workspace().residuals();
    if (analysis.ready())
        problems.append(analysis.value->diagnostics);
    offerMaps(dataset);
    if (const int index = source_->index() - 1; index >= 0)
        return trialStage_.after(analysis, {QString::number(index)},
                                 [files = dataset.value, index](const auto& result, const Job& job) {
                                     return validateMap(files->maps.at(index).map, result->residuals, job);
                                 });
    const Settings& settings = workspace().project().settings();
    return fitStage_.after(
        analysis, keyOf(settings, parameters::ofMaps()),
        [settings](const auto& result, const Job& job) { return calibrate(result->residuals, settings, job); });
}

/// A map that has just been added is chosen, as that is what it was added for.
void MapPage::offerMaps(const Outcome<Dataset>& dataset) {
    if (!dataset.ready())
        return;
    QStringList items{tr("fit a new one")};
    QStringList paths;
    for (const LoadedMap& each : dataset.value->maps) {
        items << tr("try %1").arg(QFileInfo(each.path).fileName());
        paths << each.path;
    }
    source_->setItems(items);
    source_->setVisible(!paths.isEmpty());
    for (int index = 0; index < paths.size(); ++index)
        if (!mapPaths_.contains(paths[index]))
            source_->setIndex(index + 1);
    mapPaths_ = paths;
}

void MapPage::display(const std::shared_ptr<const GainView>& view) {
    shown_ = view;
    const Calibration& calibration = *view->calibration;
    setFinding(calibration.finding, calibration.scheme);
    byElevation_->setFigure(view->gain.byElevation);
    sky_->setFigure(view->gain.sky);
    series_->setFigure(view->gain.series);
    histogram_->setFigure(view->gain.histogram);
    scatter_->setFigure(view->coordinates.scatter);
    positions_->setFigure(view->coordinates.series);
    signalTable_->setTable(view->bySignal);
    elevationTable_->setTable(view->byElevation);
    coordinateTable_->setTable(view->ofCoordinates);
    selection_.setArcs(view->arcs);
}

void MapPage::saveMap() {
    const auto calibration = shown_->calibration;
    const QString path = askSavePath(this, workspace().project(), tr("Save map"),
                                     safeFileName(calibration->map.site.station), {{tr("Sky map"), "skymap"}});
    if (!path.isEmpty())
        workspace().perform(tr("Saving the map"), [calibration, path, inputs = workspace().inputs()](const Job&) {
            saveSkyMap(calibration->map, path, inputs);
            return CommandReport{writtenText({path})};
        });
}

void MapPage::correct() {
    const auto calibration = shown_->calibration;
    const auto dataset = workspace().dataset().value;
    const Settings settings = workspace().project().settings();
    const QString folder = askFolder(this, workspace().project(), tr("Folder for the corrected RINEX files"));
    if (dataset && !folder.isEmpty())
        workspace().perform(tr("Correcting RINEX files"), [=](const Job& job) {
            const CorrectedFiles written = correctRinex(*dataset, calibration->map, settings, folder, job);
            return CommandReport{writtenText(written.files), written.diagnostics};
        });
}

} // namespace skyglint
