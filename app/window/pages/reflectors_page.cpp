#include "app/window/pages/reflectors_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "app/window/pages/placeholder.h"
#include "widgets/figures/reflection_tables.h"

#include <QBoxLayout>
#include <QLabel>

namespace skyglint {

ReflectorsPage::ReflectorsPage(Workspace& workspace)
    : Page(workspace), arcStage_(workspace.jobs(), tr("Cutting SNR into arcs")),
      reflectorStage_(workspace.jobs(), tr("Finding reflectors")), viewStage_(workspace.jobs(), tr("Preparing plots")),
      fitStage_(workspace.jobs(), tr("Preparing plots")), evidenceStage_(workspace.jobs(), tr("Computing residuals")),
      remedyStage_(workspace.jobs(), tr("Deriving phase errors from SNR")),
      stepStage_(workspace.jobs(), tr("Preparing plots")), verdict_(newTextLabel("verdict", 1, false)) {
    QWidget* steps = split(Qt::Vertical, {{split(Qt::Horizontal, {{amplitude_, 1}, {quotient_, 1}}), 1},
                                          {split(Qt::Horizontal, {{correction_, 1}, {overlay_, 1}}), 1}});
    auto* remedy = new QWidget;
    auto* layout = new QVBoxLayout(remedy);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addWidget(verdict_);
    layout->addWidget(steps, 1);
    addView(tr("Heights"),
            split(Qt::Vertical, {{heights_, 1}, {split(Qt::Horizontal, {{fit_, 1}, {periodogram_, 1}}), 1}}));
    addView(tr("Around"), split(Qt::Horizontal, {{stack_, 6}, {zones_, 5}}));
    addView(tr("Tables"),
            split(Qt::Vertical, {{split(Qt::Horizontal, {{reflectorTables_[0], 1}, {reflectorTables_[1], 1}}), 1},
                                 {reflectorTables_[2], 1}}));
    addView(tr("Correction"), remedy);
    addView(tr("Gain"), split(Qt::Vertical, {{remedyTables_[0], 1}, {remedyTables_[1], 1}}));
    zones_->setEmptyText(tr("No arc shows a clear reflector."));
    overlay_->setEmptyText(tr("This arc has no measured residual: that needs three carriers, or a base."));

    heights_->setSelectable(true);
    connect(heights_, &PlotWidget::pointPicked, this, [this](std::size_t point) {
        chooseArc(shown_->figures.arcOfPoint.at(point));
        Q_EMIT choiceChanged();
    });
    addCommand("correct", tr("Correct &RINEX…"), [this] { correct(); });
    addFigureExport([this] {
        return [reflectors = shown_->reflectors, result = remedy_](const auto&... where) {
            return writeReflectorFigures(*reflectors, where...) +
                   (result ? writeSnrCorrectionFigures(result->analysis, result->check, where...) : QStringList());
        };
    });
}

ParameterList ReflectorsPage::parameterList() {
    ParameterList list = parameters::ofSnrCorrection();
    list.insert(list.end(), parameters::ofSnrEvidence().begin(), parameters::ofSnrEvidence().end());
    return list;
}

/// Of one signal every arc is offered, so that a rejected one can be looked into; of all signals, the clear ones.
ReflectorsPage::SurfaceView ReflectorsPage::buildView(const std::shared_ptr<const Reflectors>& reflectors,
                                                      const std::optional<Signal>& signal) {
    SurfaceView view{reflectors, reflectorFigures(*reflectors, signal), reflectorTables(*reflectors)};
    for (std::size_t arc = 0; arc < reflectors->heights.size(); ++arc)
        if (signal ? reflectors->arcs()[arc].signal == *signal
                   : reflectors->heights[arc].clear() || view.figures.arcOfPoint.empty()) {
            view.offered.push_back(arc);
            view.names << arcText(*reflectors, arc);
        }
    view.clearest = clearestArc(*reflectors, signal);
    return view;
}

Status ReflectorsPage::pull(Diagnostics& problems) {
    const Settings& settings = workspace().project().settings();
    const Outcome<SnrArcs> arcs = arcStage_.after(
        workspace().dataset(), keyOf(settings, parameters::ofSnrArcs()),
        [settings](const auto& dataset, const Job& job) { return collectSnrArcs(*dataset, settings, job); });
    const Outcome<Reflectors> reflectors = reflectorStage_.after(
        arcs, keyOf(settings, parameters::ofReflectors()),
        [settings](const auto& source, const Job& job) { return findReflectors(source, settings, job); });
    std::optional<Signal> signal;
    if (reflectors.ready()) {
        problems.append(reflectors.value->diagnostics);
        signal = chooseSignal(*reflectors.value);
    }
    const Outcome<SurfaceView> view =
        viewStage_.after(reflectors, {signal ? signal->toString() : QString()},
                         [signal](const auto& result, const Job&) { return buildView(result, signal); });
    const Outcome<Remedy> remedy = pullRemedy(arcs, reflectors);
    remedy_ = remedy.value;
    if (!view.ready())
        return view;
    if (view.value != shown_)
        display(view.value);
    const std::size_t arc = shown_->offered.at(arc_->index());
    pullArc(view, arc);
    showRemedy(remedy, arc, problems);
    return view;
}

std::optional<Signal> ReflectorsPage::chooseSignal(const Reflectors& reflectors) {
    QStringList names{tr("all")};
    for (const SignalAgreement& each : reflectors.signals)
        names << each.signal.toString();
    signal_->setItems(names);
    return signal_->index() > 0 ? std::optional(reflectors.signals[signal_->index() - 1].signal) : std::nullopt;
}

void ReflectorsPage::display(const std::shared_ptr<const SurfaceView>& view) {
    const bool keepsArc = shown_ && view->names.contains(shown_->names.value(arc_->index()));
    shown_ = view;
    setFinding(view->reflectors->finding, view->reflectors->detail);
    heights_->setFigure(view->figures.heights);
    stack_->setFigure(view->figures.stack);
    zones_->setFigure(view->figures.zones);
    for (std::size_t index = 0; index < reflectorTables_.size(); ++index)
        reflectorTables_[index]->setTable(view->tables.at(index));
    arc_->setItems(view->names);
    if (!keepsArc)
        chooseArc(view->clearest);
}

void ReflectorsPage::pullArc(const Outcome<SurfaceView>& view, std::size_t arc) {
    const Outcome<ArcFigures> figures =
        fitStage_.after(view, {QString::number(arc)},
                        [arc](const auto& each, const Job&) { return arcFigures(*each->reflectors, arc); });
    if (!figures.ready())
        return;
    for (PlotWidget* plot : {fit_, periodogram_})
        plot->setEmptyText(
            tr("No periodogram of this arc: %1.").arg(faultText(shown_->reflectors->heights[arc].fault)));
    fit_->setFigure(figures.value->fit);
    periodogram_->setFigure(figures.value->periodogram);
}

Outcome<ReflectorsPage::Remedy> ReflectorsPage::pullRemedy(const Outcome<SnrArcs>& arcs,
                                                           const Outcome<Reflectors>& reflectors) {
    const Settings& settings = workspace().project().settings();
    const Outcome<SnrEvidence> evidence =
        evidenceStage_.after(arcs, keyOf(settings, parameters::ofSnrEvidence()),
                             [settings, dataset = workspace().dataset().value](const auto& source, const Job& job) {
                                 return gatherSnrEvidence(*dataset, *source, settings, job);
                             });
    if (!evidence.ready())
        return remedyStage_.after(evidence, {}, [](const auto&, const Job&) { return Remedy(); });
    return remedyStage_.after(reflectors,
                              keyOf(settings, parameters::ofSnrTuning()) << QString::number(evidence.number),
                              [settings, residuals = evidence.value](const auto& found, const Job& job) {
                                  Remedy remedy{correctFromSnr(found, settings, job.part(0, 0.6))};
                                  remedy.check = checkSnrCorrection(remedy.analysis, *residuals, job.part(0.6, 1));
                                  remedy.tables = snrCorrectionTables(remedy.analysis, remedy.check);
                                  return remedy;
                              });
}

void ReflectorsPage::showRemedy(const Outcome<Remedy>& remedy, std::size_t arc, Diagnostics& problems) {
    const Outcome<CorrectionStepFigures> steps =
        stepStage_.after(remedy, {QString::number(arc)}, [arc](const auto& result, const Job&) {
            return correctionStepFigures(result->analysis, result->check, arc);
        });
    for (QWidget* widget :
         std::array<QWidget*, 6>{amplitude_, quotient_, correction_, overlay_, remedyTables_[0], remedyTables_[1]})
        setDimmed(*widget, !steps.ready());
    if (steps.state == State::Failed) {
        verdict_->setText(steps.error.message);
        problems.add(steps.error);
    }
    if (!steps.ready())
        return;
    problems.append(remedy.value->check.diagnostics);
    verdict_->setText(remedy.value->check.finding + ' ' + remedy.value->analysis.summary);
    const ArcCorrection& outcome = remedy.value->analysis.arcs[arc];
    correction_->setEmptyText(outcome.corrected() ? tr("This arc takes the correction of the open signal.")
                                                  : tr("This arc stays untouched: %1.").arg(faultText(outcome.fault)));
    amplitude_->setFigure(steps.value->amplitude);
    quotient_->setFigure(steps.value->quotient);
    correction_->setFigure(steps.value->correction);
    overlay_->setFigure(steps.value->overlay);
    if (std::exchange(tabulated_, remedy.number) != remedy.number)
        for (std::size_t index = 0; index < remedyTables_.size(); ++index)
            remedyTables_[index]->setTable(remedy.value->tables.at(index));
}

void ReflectorsPage::chooseArc(std::size_t arc) {
    arc_->setIndex(static_cast<int>(std::ranges::lower_bound(shown_->offered, arc) - shown_->offered.begin()));
}

void ReflectorsPage::correct() {
    const auto reflectors = shown_->reflectors;
    const auto dataset = workspace().dataset().value;
    const Settings settings = workspace().project().settings();
    const auto known = remedy_;
    const QString folder = askFolder(this, workspace().project(), tr("Folder for the corrected RINEX files"));
    if (dataset && !folder.isEmpty())
        workspace().perform(tr("Correcting RINEX files"), [=](const Job& job) {
            const SnrCorrectionAnalysis analysis = correctFromSnr(reflectors, settings, job.part(0, 0.2));
            // The page's own check may still be under way, and no file is to be written without one.
            const QString harm =
                known
                    ? known->check.harm
                    : checkSnrCorrection(analysis,
                                         gatherSnrEvidence(*dataset, *reflectors->source, settings, job.part(0.2, 0.4)),
                                         job.part(0.4, 0.5))
                          .harm;
            CorrectedFiles written = writeSnrCorrected(*dataset, analysis, folder, job.part(0.5, 1));
            if (!harm.isEmpty())
                written.diagnostics.warn(harm);
            return CommandReport{(harm + ' ' + writtenText(written.files)).trimmed(), written.diagnostics};
        });
}

} // namespace skyglint
