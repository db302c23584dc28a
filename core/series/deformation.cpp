#include "core/series/deformation.h"

#include "core/series/student.h"

#include <algorithm>

namespace skyglint {
namespace {

bool isFullEnough(const SeriesBlock& block) {
    return block.coverage >= 0.5;
}

/// The level of the quiet period, and how far a quiet block's mean may lie from it.
struct QuietLevel {
    double meanM = notANumber;
    double limitM = notANumber;
    double epochs = 0;
};

// The method of batch means, as a prediction interval. Successive means are themselves correlated, which is allowed
// for as in a first-order autoregression: with lag correlation ρ, m means count as m(1 - ρ)/(1 + ρ) for their mean
// and as m(1 - ρ²)/(1 + ρ²) for their variance. Under four blocks, their quarters stand in; those scatter more.
QuietLevel quietLevelOf(const std::vector<SeriesBlock>& blocks, const std::vector<std::size_t>& reference,
                        std::size_t component, double level) {
    if (reference.empty())
        return {};
    QuietLevel quiet;
    std::vector<double> means;
    for (const std::size_t index : reference) {
        const BlockComponent& values = blocks[index].components[component];
        quiet.epochs += static_cast<double>(blocks[index].size());
        if (reference.size() >= 4)
            means.push_back(values.meanM);
        else
            means.insert(means.end(), values.partMeansM.begin(), values.partMeansM.end());
    }
    const Moments moments = momentsOf(means);
    const auto count = static_cast<double>(means.size());
    const double variance = square(moments.standardDeviation());
    double lagged = 0;
    for (std::size_t index = 1; index < means.size(); ++index)
        lagged += (means[index] - moments.mean()) * (means[index - 1] - moments.mean());
    // The sample correlation is too low by about 1/m.
    const double correlation = variance > 0 ? std::clamp(lagged / ((count - 1) * variance) + 1 / count, 0.0, 0.8) : 0;
    const double forMean = std::max(2.0, count * (1 - correlation) / (1 + correlation));
    const double freedom = std::max(2.0, count * (1 - square(correlation)) / (1 + square(correlation)) - 1);
    const double unbiased = variance * (1 - 1 / count) / (1 - 1 / forMean);
    quiet.meanM = moments.mean();
    quiet.limitM = studentLimit(level, freedom) * std::sqrt(unbiased * (1 + 1 / forMean));
    return quiet;
}

double limitOf(const SeriesBlock& block, std::size_t component, const QuietLevel& quiet, const TestOptions& options) {
    constexpr double roundingM = 1e-6;
    if (std::isnan(quiet.meanM))
        return notANumber;
    if (options.test == DeformationTest::Correlated)
        return std::max(roundingM, quiet.limitM / std::sqrt(block.coverage));
    const BlockComponent& values = block.components[component];
    const auto epochs = static_cast<double>(block.size());
    const double limitM =
        studentLimit(options.level, epochs - 1) * (options.filtered ? values.sdAfterM : values.sdBeforeM);
    return std::max(
        roundingM, options.test == DeformationTest::Paper ? limitM : limitM * std::sqrt(1 / epochs + 1 / quiet.epochs));
}

/// The number of blocks before the first two that lie far beyond those before them, on the same side.
std::size_t blocksBeforeMovement(const std::vector<SeriesBlock>& blocks, const std::vector<std::size_t>& reference) {
    constexpr double level = 0.0002;
    for (std::size_t count = 1; count + 1 < reference.size(); ++count) {
        for (std::size_t component = 0; component < componentCount; ++component) {
            const QuietLevel quiet =
                quietLevelOf(blocks, {reference.data(), reference.data() + count}, component, level);
            const auto shiftM = [&](std::size_t place) {
                return blocks[reference[place]].components[component].meanM - quiet.meanM;
            };
            if (std::min(shiftM(count), shiftM(count + 1)) > quiet.limitM ||
                std::max(shiftM(count), shiftM(count + 1)) < -quiet.limitM)
                return count;
        }
    }
    return reference.size();
}

std::vector<std::size_t> referenceOf(const std::vector<SeriesBlock>& blocks, const TestOptions& options) {
    std::vector<std::size_t> reference;
    for (std::size_t index = 0; index < blocks.size(); ++index)
        if (blocks[index].period.from >= options.referenceFrom && isFullEnough(blocks[index]))
            reference.push_back(index);
    const std::size_t available = options.referenceAtMostHalf ? (reference.size() + 1) / 2 : reference.size();
    const std::size_t wanted = std::min(options.referenceBlocks, available);
    reference.resize(std::min(wanted + 1, reference.size()));
    reference.resize(
        std::min(wanted, options.referenceEndsAtMovement ? blocksBeforeMovement(blocks, reference) : wanted));
    return reference;
}

/// Where there are enough blocks, the neighbours of the one tested are left out too: they share its errors.
void measureFalseAlarms(const std::vector<SeriesBlock>& blocks, const std::vector<std::size_t>& reference,
                        std::size_t component, const TestOptions& options, ComponentVerdicts& result) {
    const long long reach = reference.size() >= 8 ? 1 : 0;
    std::vector<BlockVerdict> verdicts(blocks.size());
    for (const std::size_t index : reference) {
        std::vector<std::size_t> others = reference;
        std::erase_if(
            others, [&](std::size_t other) { return std::abs(blocks[other].number - blocks[index].number) <= reach; });
        if (others.empty())
            return;
        const QuietLevel quiet = quietLevelOf(blocks, others, component, options.level);
        verdicts[index] = {true, blocks[index].components[component].meanM - quiet.meanM,
                           limitOf(blocks[index], component, quiet, options)};
        result.quietBlocks.add(verdicts[index].exceeds());
        if (index != reference.front())
            result.quietPairs.add(confirmsAlarm(blocks, verdicts, index));
    }
}

GpsTime onsetOf(const CoordinateSeries& series, const std::vector<SeriesBlock>& blocks, std::size_t first,
                std::size_t component, double shiftM) {
    for (const std::size_t index : {first, first - 1})
        for (const BlockStep& step : blocks[index].components[component].steps)
            if (step.sizeM / shiftM > 0.5)
                return series.times[blocks[index].begin + step.epoch];
    return blocks[first].period.from;
}

} // namespace

bool confirmsAlarm(const std::vector<SeriesBlock>& blocks, const std::vector<BlockVerdict>& verdicts,
                   std::size_t block) {
    return block > 0 && blocks[block].number == blocks[block - 1].number + 1 && verdicts[block].exceeds() &&
           verdicts[block - 1].exceeds() && verdicts[block].shiftM * verdicts[block - 1].shiftM > 0;
}

ComponentVerdicts testComponent(const CoordinateSeries& series, const std::vector<SeriesBlock>& blocks,
                                std::size_t component, const TestOptions& options) {
    const std::vector<std::size_t> reference = referenceOf(blocks, options);
    const QuietLevel quiet = quietLevelOf(blocks, reference, component, options.level);
    ComponentVerdicts result{quiet.meanM, std::vector<BlockVerdict>(blocks.size())};
    if (reference.empty())
        return result;
    double raisedShiftM = 0;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        BlockVerdict& verdict = result.blocks[index];
        verdict.isReference = std::ranges::binary_search(reference, index);
        verdict.shiftM = blocks[index].components[component].meanM - quiet.meanM;
        if (index <= reference.back() || !isFullEnough(blocks[index]))
            continue;
        verdict.limitM = limitOf(blocks[index], component, quiet, options);
        if (!verdict.exceeds() || verdict.shiftM * raisedShiftM < 0)
            raisedShiftM = 0;
        if (raisedShiftM == 0 && confirmsAlarm(blocks, result.blocks, index)) {
            raisedShiftM = verdict.shiftM;
            result.alarms.push_back({component, index, onsetOf(series, blocks, index - 1, component, verdict.shiftM),
                                     blocks[index].period.to, verdict.shiftM});
        }
    }
    measureFalseAlarms(blocks, reference, component, options, result);
    return result;
}

} // namespace skyglint
