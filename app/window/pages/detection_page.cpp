#include "app/window/pages/detection_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "core/base/output_file.h"
#include "core/formats/detector_files.h"

namespace skyglint {

DetectionPage::DetectionPage(Workspace& workspace)
    : Page(workspace), gatherStage_(workspace.jobs(), tr("Gathering SNR")),
      detectStage_(workspace.jobs(), tr("Running the detector")), flagStage_(workspace.jobs(), tr("Preparing plots")),
      dayStage_(workspace.jobs(), tr("Comparing days")), baselineStage_(workspace.jobs(), tr("Solving the baseline")),
      effectStage_(workspace.jobs(), tr("Comparing positions")) {
    addView(tr("Flags"),
            split(Qt::Horizontal, {{sky_, 1}, {split(Qt::Vertical, {{overTime_, 1}, {overElevation_, 1}}), 1}}));
    addView(tr("Calibration"), split(Qt::Horizontal, {{references_, 1}, {modelTable_, 1}}));
    addView(tr("Days"), split(Qt::Vertical, {{change_, 3}, {dayTable_, 1}}));
    addView(tr("Positions"),
            split(Qt::Horizontal, {{split(Qt::Vertical, {{scatter_, 2}, {coordinateTable_, 1}}), 5}, {positions_, 3}}));
    addView(tr("Tables"), split(Qt::Vertical, {{systemTable_, 1}, {satelliteTable_, 1}, {powerTable_, 1}}));
    selection_.link({sky_, overTime_, overElevation_, references_});
    for (PlotWidget* plot : {sky_, overTime_, overElevation_})
        plot->setEmptyText(tr("No record is tested."));
    references_->setEmptyText(tr("Choose signals under “Show” to see their reference functions."));
    change_->setEmptyText(
        tr("No track repeats. Add another day of this station: GPS repeats daily, Galileo after ten days."));
    for (PlotWidget* plot : {scatter_, positions_})
        plot->setEmptyText(tr("No single-epoch positions: they need a base, and enough satellites at once."));

    addCommand("save-calibration", tr("Save c&alibration…"), [this] { saveCalibration(); });
    addCommand("clean", tr("Clean &RINEX…"), [this] { clean(); });
    addFigureExport([this] {
        return [view = shown_, cleaned = shownEffect_](const auto&... where) {
            return writeDetectionFigures(view->detected->detection, view->flags.threshold,
                                         cleaned ? cleaned->effect : CleaningEffect(), where...);
        };
    });
}

Status DetectionPage::pull(Diagnostics& problems) {
    const Settings& settings = workspace().project().settings();
    const Outcome<Dataset> dataset = workspace().dataset();
    const Outcome<GatheredSnr> gathered =
        gatherStage_.after(dataset, keyOf(settings, parameters::ofSnrGathering()),
                           [settings](const auto& files, const Job& job) { return gatherSnr(*files, settings, job); });
    const Outcome<Detected> detected = detectStage_.after(gathered, keyOf(settings, parameters::ofDetector()),
                                                          [settings](const auto& snr, const Job& job) {
                                                              Detected result{detectMultipath(*snr, settings, job)};
                                                              result.models = modelsInUse(result.detection);
                                                              return result;
                                                          });
    std::optional<ShownModel> model;
    if (detected.ready()) {
        problems.append(detected.value->detection.diagnostics);
        model = chooseModel(detected.value->models);
    }
    const Outcome<FlagView> view =
        flagStage_.after(detected, {settings.text(parameters::detectorThreshold), model ? model->name : QString()},
                         [settings, model](const std::shared_ptr<const Detected>& result, const Job&) {
                             FlagView built{result, flagRecords(result->detection, settings)};
                             built.figures = flagFigures(result->detection, built.flags.threshold, model);
                             built.tables = detectionTables(result->detection, built.flags);
                             return built;
                         });
    if (view.ready() && view.value != shown_)
        display(view.value);
    pullDay(detected);
    pullEffect(dataset, view, problems);
    if (view.ready()) {
        QStringList detail{shown_->detected->detection.scheme, describeCleaning(shown_->flags.cleaning)};
        if (shownEffect_)
            detail << shownEffect_->effect.finding;
        setFinding(shown_->flags.finding, detail.join(' '));
    }
    return view;
}

std::optional<ShownModel> DetectionPage::chooseModel(const std::vector<ShownModel>& models) {
    QStringList items{tr("all records")};
    for (const ShownModel& model : models)
        items << model.name;
    model_->setItems(items);
    return model_->index() > 0 ? std::optional(models[model_->index() - 1]) : std::nullopt;
}

void DetectionPage::pullDay(const Outcome<Detected>& detected) {
    if (detected.ready()) {
        QStringList names;
        for (const DayComparison& day : detected.value->detection.days)
            names << day.day.dateString();
        day_->setItems(names);
        day_->setVisible(names.size() > 1);
        if (std::exchange(dayNames_, names) != names)
            day_->setIndex(static_cast<int>(mostChangedDay(detected.value->detection)));
    }
    const int day = day_->index();
    const Outcome<SharedFigure> figure =
        dayStage_.after(detected, {QString::number(day)}, [day](const auto& result, const Job&) {
            return day < 0 ? nullptr : dayComparisonFigure(result->detection, result->detection.days.at(day));
        });
    if (figure.ready())
        change_->setFigure(*figure.value);
}

/// The flags do not wait for the baseline.
void DetectionPage::pullEffect(const Outcome<Dataset>& dataset, const Outcome<FlagView>& view, Diagnostics& problems) {
    if (!view.ready())
        return;
    const Settings& settings = workspace().project().settings();
    const QString station = view.value->flags.cleaning.station;
    const Outcome<UncleanedBaseline> baseline = baselineStage_.after(
        dataset, keyOf(settings, parameters::ofUncleanedBaseline()) << station, [=](const auto& files, const Job& job) {
            return uncleanedBaseline(*files, *files->findStation(station), settings, job);
        });
    const Outcome<EffectView> cleaned =
        effectStage_.after(baseline, {QString::number(view.number)},
                           [files = dataset.value, flagged = view.value, station](const auto& solved, const Job& job) {
                               const CleaningEffect effect =
                                   cleaningEffect(*files, *solved, flagged->flags.cleaning, job);
                               return EffectView{effect, cleaningFigures(effect), cleaningTable(station, effect)};
                           });
    if (baseline.ready())
        problems.append(baseline.value->diagnostics);
    if (cleaned.state == State::Failed)
        problems.add(cleaned.error);
    for (QWidget* widget : std::array<QWidget*, 3>{scatter_, positions_, coordinateTable_})
        setDimmed(*widget, !cleaned.ready());
    if (std::exchange(shownEffect_, cleaned.value) == cleaned.value || !cleaned.ready())
        return;
    scatter_->setFigure(shownEffect_->figures.scatter);
    positions_->setFigure(shownEffect_->figures.series);
    coordinateTable_->setTable(shownEffect_->table);
}

void DetectionPage::display(const std::shared_ptr<const FlagView>& view) {
    shown_ = view;
    sky_->setFigure(view->figures.sky);
    overTime_->setFigure(view->figures.overTime);
    overElevation_->setFigure(view->figures.overElevation);
    references_->setFigure(view->figures.references);
    systemTable_->setTable(view->tables.systems);
    satelliteTable_->setTable(view->tables.satellites);
    modelTable_->setTable(view->tables.models);
    powerTable_->setTable(view->tables.power);
    dayTable_->setTable(view->tables.days);
    selection_.setArcs(view->figures.passes);
}

void DetectionPage::saveCalibration() {
    const SnrCalibration calibration = shown_->detected->detection.calibration;
    const QString path =
        askSavePath(this, workspace().project(), tr("Save calibration"), safeFileName(calibration.station),
                    {{tr("SNR calibration"), snrCalibrationSuffix}});
    if (!path.isEmpty())
        workspace().attempt([&] {
            saveSnrCalibration(calibration, path, workspace().inputs());
            return CommandReport{writtenText({path})};
        });
}

void DetectionPage::clean() {
    const auto view = shown_;
    const auto dataset = workspace().dataset().value;
    const QString folder = askFolder(this, workspace().project(), tr("Folder for the cleaned RINEX files"));
    if (dataset && !folder.isEmpty())
        workspace().perform(tr("Cleaning RINEX files"), [=](const Job& job) {
            return CommandReport{writtenText(writeCleanedRinex(*dataset, view->flags.cleaning, folder, job))};
        });
}

} // namespace skyglint
