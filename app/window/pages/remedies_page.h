#pragma once

#include "app/window/pages/page.h"
#include "widgets/figures/remedy_figures.h"

namespace skyglint {

/// Compares all remedies on held-out data, and writes RINEX with the best or a chosen one.
class RemediesPage : public Page {
    Q_OBJECT

public:
    explicit RemediesPage(Workspace& workspace);
    static ParameterList parameterList();

private:
    Status pull(Diagnostics& problems) override;
    bool showsDraft() const override { return showsDraft_; }
    /// Each remedy is a stage of its own, so that a slider repeats only the tests that it bears on.
    Status pullTests(const Outcome<ComparisonBasis>& basis, RemedyTests& tests);
    void display(const RemedyTrial& trial);
    void correct();

    Stage<ComparisonBasis> basisStage_;
    std::map<Remedy, Stage<RemedyTest>> testStages_;
    std::shared_ptr<SnrCorrector> snr_;
    JobRunner::Number datasetOfSnr_ = 0;
    RemedyTests shownTests_;
    bool showsDraft_ = false; ///< Some of the tests are still to come.
    std::shared_ptr<const Comparison> shown_;
    int shownTrial_ = -1;
    std::vector<Remedy> offered_; ///< In the order of the chooser, after "the best".

    Chooser* trial_ = addChooser("trial", tr("&Judged by"));
    Chooser* method_ = addChooser("method", tr("Correct &with"));
    PlotWidget* bars_ = newPlot("remedies");
    PlotWidget* repeats_ = newPlot("repeat-times");
    TableWidget* table_ = newTable("remedy-table");
    TableWidget* bySignal_ = newTable("remedy-signal-table");
    TableWidget* repeatTable_ = newTable("repeat-table");
};

} // namespace skyglint
