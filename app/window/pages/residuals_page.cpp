#include "app/window/pages/residuals_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "core/analyses/parameters.h"
#include "core/analyses/stored_source.h"
#include "core/base/output_file.h"
#include "core/residuals/carrier_combinations.h"
#include "widgets/figures/residual_figures.h"
#include "widgets/figures/result_tables.h"

#include <QSet>

namespace skyglint {

ResidualsPage::ResidualsPage(Workspace& workspace)
    : Page(workspace), viewStage_(workspace.jobs(), tr("Preparing plots")),
      periodogramStage_(workspace.jobs(), tr("Computing the periodogram")) {
    addView(tr("Sky and time"),
            split(Qt::Horizontal, {{sky_, 1}, {split(Qt::Vertical, {{series_, 1}, {periodogram_, 1}}), 1}}));
    addView(tr("Signals"),
            split(Qt::Vertical, {{split(Qt::Horizontal, {{used_, 2}, {histogram_, 3}}), 3}, {leftOut_, 2}}));
    addView(tr("Solution"), split(Qt::Vertical, {{sourceTables_[0], 1}, {sourceTables_[1], 1}, {sourceTables_[2], 1}}));
    addCommand("export-residuals", tr("Export &residuals…"), [this] { exportResiduals(); });
    addFigureExport([this] {
        return
            [analysis = shown_->analysis](const auto&... where) { return writeResidualFigures(*analysis, where...); };
    });

    selection_.link({sky_, series_});
    connect(&selection_, &LinkedSelection::picked, this, &ResidualsPage::followSelection);
    connect(satellite_, &Chooser::chosen, this, &ResidualsPage::selectSatellite);
    connect(arc_, &Chooser::chosen, this, [this](int index) {
        selection_.selectArcs({static_cast<std::size_t>(index)});
        followSelection();
    });
}

ParameterList ResidualsPage::parameterList() {
    return parameters::ofResiduals();
}

ResidualsPage::SignalView ResidualsPage::buildView(const std::shared_ptr<const ResidualAnalysis>& analysis,
                                                   const Signal& signal) {
    const SignalResiduals* own = analysis->residuals.find(signal);
    const auto residuals = own ? std::shared_ptr<const SignalResiduals>(analysis, own)
                               : std::make_shared<const SignalResiduals>(combineCarriers(analysis->residuals, signal));
    if (residuals->points.empty())
        throw InputError(tr("No observation gave a residual. Lower the cut-off, or choose other signals."));
    const Caption caption = captionOf(analysis->residuals);
    const ResidualSets sets{{{}, residuals.get()}};
    return {analysis,
            residuals,
            splitIntoPasses(*residuals),
            residualSkyplot(caption, sets),
            residualSeries(caption, sets),
            residualHistogram(caption, sets),
            signalsUsedTable(analysis->residuals),
            signalsLeftOutTable(*analysis)};
}

Status ResidualsPage::pull(Diagnostics& problems) {
    const Outcome<ResidualAnalysis> analysis = workspace().residuals();
    Signal signal;
    if (analysis.ready()) {
        problems.append(analysis.value->diagnostics);
        const std::vector<Signal> offered = signalsWithCombinations(analysis.value->residuals);
        signal_->setItems(joinSignals(offered).split(", "));
        signal = offered.at(signal_->index());
    }
    const Outcome<SignalView> view = viewStage_.after(
        analysis, {signal.toString()}, [signal](const auto& result, const Job&) { return buildView(result, signal); });
    if (view.ready() && view.value != shown_)
        display(view.value);
    pullPeriodogram(view);
    return view;
}

void ResidualsPage::display(const std::shared_ptr<const SignalView>& view) {
    shown_ = view;
    setFinding(view->analysis->finding);
    sky_->setFigure(view->sky);
    series_->setFigure(view->series);
    histogram_->setFigure(view->histogram);
    used_->setTable(view->used);
    leftOut_->setTable(view->leftOut);
    const std::vector<SourceTable>& tables = view->analysis->tables;
    for (std::size_t index = 0; index < sourceTables_.size(); ++index) {
        sourceTables_[index]->setTable(index < tables.size() ? tableOf(tables[index]) : Table());
        sourceTables_[index]->setVisible(index < tables.size());
    }

    QStringList arcs;
    satellites_ = {tr("all")};
    for (std::size_t arc = 0; arc < view->arcs.size(); ++arc) {
        arcs << passText(*view->residuals, view->arcs[arc]);
        satellites_ << view->satelliteOf(arc);
    }
    satellites_.removeDuplicates();
    satellite_->setItems(satellites_);
    arc_->setItems(arcs);
    selection_.setArcs(view->arcs);
    if (selection_.touchedArcs().empty()) {
        const auto longest = std::ranges::max_element(view->arcs, {}, [](const auto& arc) { return arc.size(); });
        arc_->setIndex(static_cast<int>(longest - view->arcs.begin()));
        selectSatellite();
    }
}

void ResidualsPage::pullPeriodogram(const Outcome<SignalView>& view) {
    const int arc = arc_->index();
    const Outcome<SharedFigure> figure =
        periodogramStage_.after(view, {QString::number(arc)}, [arc](const auto& each, const Job& job) {
            return passPeriodogram({each->analysis->residuals.site}, *each->residuals, each->arcs.at(arc), job);
        });
    if (figure.ready())
        periodogram_->setFigure(*figure.value);
    setDimmed(*periodogram_, view.ready() && !figure.ready());
}

void ResidualsPage::selectSatellite() {
    std::vector<std::size_t> arcs;
    for (std::size_t arc = 0; arc < shown_->arcs.size(); ++arc)
        if (shown_->satelliteOf(arc) == satellites_.value(satellite_->index()))
            arcs.push_back(arc);
    selection_.selectArcs(arcs);
    followSelection();
}

void ResidualsPage::followSelection() {
    const std::vector<std::size_t>& arcs = selection_.touchedArcs();
    QSet<QString> names;
    for (const std::size_t arc : arcs)
        names << shown_->satelliteOf(arc);
    satellite_->setIndex(names.size() == 1 ? static_cast<int>(satellites_.indexOf(*names.begin())) : 0);
    if (!arcs.empty())
        arc_->setIndex(static_cast<int>(arcs.front()));
    Q_EMIT choiceChanged();
}

void ResidualsPage::exportResiduals() {
    const auto analysis = shown_->analysis;
    const auto dataset = workspace().dataset().value;
    const QString name = safeFileName(analysis->residuals.site.station) + "-residuals";
    const QString path = askSavePath(this, workspace().project(), tr("Export residuals"), name,
                                     {{tr("CSV"), "csv"}, {tr("Stored residuals"), "skyres"}});
    if (dataset && !path.isEmpty())
        workspace().perform(tr("Writing residuals"),
                            [analysis, dataset, path, settings = workspace().project().settings(),
                             inputs = workspace().inputs()](const Job& job) {
                                saveResiduals(*analysis, *dataset, settings, path, inputs, job);
                                return CommandReport{writtenText({path})};
                            });
}

} // namespace skyglint
