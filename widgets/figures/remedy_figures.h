#pragma once

#include "core/analyses/comparison.h"
#include "core/analyses/planner.h"
#include "widgets/forms/table_widget.h"
#include "widgets/plots/figure.h"

namespace skyglint {

/// The gain of each remedy that the files allow.
SharedFigure remedyBars(const RemedyTrial& trial);
Table remedyTable(const RemedyTrial& trial);
Table remedyBySignalTable(const RemedyTrial& trial);

/// Null if no repeat time is known.
SharedFigure repeatTimePlot(const Comparison& comparison);
Table repeatTimeTable(const Comparison& comparison);

std::vector<SharedFigure> comparisonFigures(const Comparison& comparison);
std::vector<Table> comparisonTables(const Comparison& comparison);

struct PlanFigures {
    SharedFigure errors;
    SharedFigure periods;
    Table byElevation;
    Table bySignal;
};

PlanFigures planFigures(const ReflectionPlan& plan);

} // namespace skyglint
