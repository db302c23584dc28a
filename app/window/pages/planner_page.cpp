#include "app/window/pages/planner_page.h"

namespace skyglint {

PlannerPage::PlannerPage(Workspace& workspace) : Page(workspace), planStage_(workspace.jobs(), tr("Planning")) {
    addView(tr("Sky and periods"), split(Qt::Horizontal, {{errors_, 1}, {periods_, 1}}));
    addView(tr("Tables"), split(Qt::Horizontal, {{byElevation_, 2}, {bySignal_, 1}}));
    addFigureExport([this] {
        return [view = shown_](const auto&... where) {
            return writeFigures({view->figures.errors, view->figures.periods}, where...);
        };
    });
}

ParameterList PlannerPage::parameterList() {
    return parameters::ofPlanner();
}

Status PlannerPage::pull(Diagnostics& problems) {
    const Settings& settings = workspace().project().settings();
    const Outcome<PlanView> view = planStage_.after(workspace().dataset(), keyOf(settings, parameters::ofPlanner()),
                                                    [settings](const auto& dataset, const Job& job) {
                                                        ReflectionPlan plan = planReflection(*dataset, settings, job);
                                                        PlanFigures figures = planFigures(plan);
                                                        return PlanView{std::move(plan), std::move(figures)};
                                                    });
    if (!view.ready())
        return view;
    problems.append(view.value->plan.diagnostics);
    if (std::exchange(shown_, view.value) != shown_) {
        setFinding(shown_->plan.finding);
        errors_->setFigure(shown_->figures.errors);
        periods_->setFigure(shown_->figures.periods);
        byElevation_->setTable(shown_->figures.byElevation);
        bySignal_->setTable(shown_->figures.bySignal);
    }
    return view;
}

} // namespace skyglint
