#include "core/series/step_trial.h"

namespace skyglint {
namespace {

/// The filter does not see a shift of a whole block, so only the block that holds the step is filtered again.
std::vector<SeriesBlock> blocksWithStep(const FilteredSeries& filtered, const StepTrial& trial) {
    std::vector<SeriesBlock> blocks = filtered.blocks;
    for (SeriesBlock& block : blocks) {
        for (std::size_t component = 0; component < componentCount; ++component) {
            BlockComponent& values = block.components[component];
            if (block.period.from >= trial.time)
                values.meanM += trial.sizesM[component];
            else if (block.period.contains(trial.time))
                values = refilterWithStep(filtered, block, component, trial.time, trial.sizesM[component]);
        }
    }
    return blocks;
}

TrialRates ratesOf(const FilteredSeries& filtered, const std::vector<SeriesBlock>& moved, std::size_t component,
                   const TestOptions& options, GpsTime time) {
    const std::vector<BlockVerdict> quiet = testComponent(filtered.before, filtered.blocks, component, options).blocks;
    const std::vector<BlockVerdict> stepped = testComponent(filtered.before, moved, component, options).blocks;
    TrialRates rates;
    for (std::size_t index = 0; index < moved.size(); ++index) {
        if (!quiet[index].isTested())
            continue;
        rates.falseAlarms.add(quiet[index].exceeds());
        if (quiet[index - 1].isTested())
            rates.confirmedFalseAlarms.add(confirmsAlarm(moved, quiet, index));
        if (moved[index].period.from < time)
            continue;
        rates.detected.add(stepped[index].exceeds());
        if (std::isnan(rates.delayS) && moved[index - 1].period.to > time && confirmsAlarm(moved, stepped, index))
            rates.delayS = moved[index].period.to - time;
    }
    return rates;
}

} // namespace

StepTrial tryStep(const FilteredSeries& filtered, TestOptions options, GpsTime time,
                  const PerComponent<double>& sizesM) {
    StepTrial trial{time, sizesM};
    const std::vector<SeriesBlock> moved = blocksWithStep(filtered, trial);
    for (const auto test : {DeformationTest::Correlated, DeformationTest::Paper, DeformationTest::Independent}) {
        for (const bool withFilter : {false, true}) {
            options.test = test;
            options.filtered = withFilter;
            TrialOutcome outcome{test, withFilter};
            outcome.overall.delayS = 0;
            for (std::size_t component = 0; component < componentCount; ++component) {
                const TrialRates rates = ratesOf(filtered, moved, component, options, time);
                outcome.components[component] = rates;
                outcome.overall.detected += rates.detected;
                outcome.overall.falseAlarms += rates.falseAlarms;
                outcome.overall.confirmedFalseAlarms += rates.confirmedFalseAlarms;
                if (std::isnan(rates.delayS) || rates.delayS > outcome.overall.delayS)
                    outcome.overall.delayS = rates.delayS;
            }
            trial.outcomes.push_back(outcome);
        }
    }
    return trial;
}

} // namespace skyglint
