#pragma once

#include "app/window/pages/page.h"
#include "widgets/figures/remedy_figures.h"

namespace skyglint {

/// Shows what the ground or a wall would do, on the tracks of the site.
class PlannerPage : public Page {
    Q_OBJECT

public:
    explicit PlannerPage(Workspace& workspace);
    static ParameterList parameterList();

private:
    struct PlanView {
        ReflectionPlan plan;
        PlanFigures figures;
    };

    Status pull(Diagnostics& problems) override;

    Stage<PlanView> planStage_;
    std::shared_ptr<const PlanView> shown_;

    PlotWidget* errors_ = newPlot("planned-errors");
    PlotWidget* periods_ = newPlot("planned-periods");
    TableWidget* byElevation_ = newTable("period-table");
    TableWidget* bySignal_ = newTable("error-table");
};

} // namespace skyglint
