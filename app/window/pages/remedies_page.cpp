#include "app/window/pages/remedies_page.h"

#include "app/window/dialogs.h"
#include "app/window/pages/chooser.h"
#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/analyses/remedy_correction.h"
#include "core/analyses/snr_corrector.h"

namespace skyglint {

RemediesPage::RemediesPage(Workspace& workspace)
    : Page(workspace), basisStage_(workspace.jobs(), tr("Comparing the remedies")) {
    for (const Remedy remedy : allRemedies)
        testStages_.try_emplace(remedy, workspace.jobs(), tr("Comparing the remedies"));
    addView(tr("Comparison"), split(Qt::Vertical, {{bars_, 1}, {table_, 1}}));
    addView(tr("By signal"), bySignal_);
    addView(tr("Repeat times"), split(Qt::Vertical, {{repeats_, 3}, {repeatTable_, 2}}));
    repeats_->setEmptyText(tr("Repeat times need the orbits of the day before as well."));
    addCommand("correct", tr("Correct &RINEX…"), [this] { correct(); });
    addFigureExport([this] {
        return [result = shown_](const auto&... where) { return writeFigures(comparisonFigures(*result), where...); };
    });
}

ParameterList RemediesPage::parameterList() {
    using namespace parameters;
    return joined({{&siderealLowPass, &siderealShare, &cellSize}, ofComparison()});
}

Status RemediesPage::pull(Diagnostics& problems) {
    const Settings& settings = workspace().project().settings();
    const Outcome<ComparisonBasis> basis = basisStage_.after(
        workspace().dataset(), keyOf(settings, parameters::ofResiduals()),
        [settings](const auto& dataset, const Job& job) { return prepareComparison(*dataset, settings, job); });
    RemedyTests tests;
    const Status status = pullTests(basis, tests);
    const auto hasNewGain = [&](const std::shared_ptr<const RemedyTest>& test) {
        return test && std::ranges::count(shownTests_, test) == 0 && test->outcomes.back().remedy != Remedy::None &&
               test->outcomes.back().whyNot.isEmpty();
    };
    const bool drafts = status.state == State::Working && shown_ && std::ranges::any_of(tests, hasNewGain);
    showsDraft_ = drafts || (showsDraft_ && status.state == State::Working && tests == shownTests_);
    if (!status.ready() && !drafts)
        return status;
    if (std::exchange(shownTests_, tests) != tests) {
        shown_ = std::make_shared<const Comparison>(joinTests(*basis.value, tests));
        if (status.ready())
            setFinding(shown_->finding, shown_->scheme);
        repeats_->setFigure(repeatTimePlot(*shown_));
        repeatTable_->setTable(repeatTimeTable(*shown_));
        const bool both = shown_->trials.size() > 1;
        trial_->setItems(both ? QStringList{tr("code"), tr("phase")} : QStringList{tr("residuals")});
        trial_->setVisible(both);
        shownTrial_ = -1;
    }
    if (std::exchange(shownTrial_, trial_->index()) != shownTrial_)
        display(shown_->trials.at(shownTrial_));
    problems.append(shown_->diagnostics);
    return status;
}

Status RemediesPage::pullTests(const Outcome<ComparisonBasis>& basis, RemedyTests& tests) {
    const Settings& settings = workspace().project().settings();
    const Outcome<Dataset> dataset = workspace().dataset();
    if (std::exchange(datasetOfSnr_, dataset.number) != dataset.number)
        snr_ = std::make_shared<SnrCorrector>();
    Status status = basis;
    for (std::size_t index = 0; index < tests.size(); ++index) {
        const Remedy remedy = allRemedies[index];
        // This one builds on the SNR correction, which can be drawn long before it.
        const bool waits = remedy == Remedy::SnrThenMap && !tests[static_cast<std::size_t>(Remedy::Snr)];
        const Outcome<RemedyTest> test = testStages_.at(remedy).after(
            waits ? Outcome<ComparisonBasis>{status} : basis, keyOf(settings, parameters::ofRemedy(remedy)),
            [remedy, settings, files = dataset.value, snr = snr_](const auto& each, const Job& job) {
                Workshop workshop(*files, each->site(), settings, snr);
                return testRemedy(remedy, *each, workshop, maskFor(*files, settings, each->site().station), job);
            });
        tests[index] = test.value;
        if (!test.ready() && (status.ready() || status.state == State::Working))
            status = test;
    }
    return status;
}

void RemediesPage::display(const RemedyTrial& trial) {
    bars_->setFigure(remedyBars(trial));
    table_->setTable(remedyTable(trial));
    bySignal_->setTable(remedyBySignalTable(trial));
    QStringList names{tr("the best")};
    offered_.clear();
    for (const RemedyOutcome& outcome : trial.outcomes)
        if (outcome.remedy != Remedy::None && outcome.whyNot.isEmpty()) {
            names << remedyName(outcome.remedy);
            offered_.push_back(outcome.remedy);
        }
    method_->setItems(names);
}

void RemediesPage::correct() {
    const auto dataset = workspace().dataset().value;
    const Settings settings = workspace().project().settings();
    const int index = method_->index();
    const RemedyChoice choice{index > 0 ? offered_.at(index - 1) : Remedy::None, index > 0 ? nullptr : shown_};
    const QString folder = askFolder(this, workspace().project(), tr("Folder for the corrected RINEX files"));
    if (dataset && !folder.isEmpty())
        workspace().perform(tr("Correcting RINEX files"), [=](const Job& job) {
            const RemedyFiles written = correctWithRemedy(*dataset, choice, settings, folder, job);
            return CommandReport{writtenText(written.files), written.diagnostics};
        });
}

} // namespace skyglint
