#include "core/series/wave_filter.h"

#include "core/base/numeric.h"
#include "core/series/student.h"
#include "core/series/wave_model.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr std::size_t finePerBin = Sampling::oversampling;
constexpr std::size_t mostStepsInBlock = 3;
constexpr std::size_t edgeReach = 8;

/// The mean of a few values from this epoch on, less that of a few before it.
double edgeAt(std::span<const double> values, std::size_t edge) {
    Moments before;
    Moments after;
    for (std::size_t epoch = edge - std::min(edgeReach, edge); epoch < std::min(edge + edgeReach, values.size());
         ++epoch)
        (epoch < edge ? before : after).add(values[epoch]);
    return after.mean() - before.mean();
}

/// The paper's loop, with a given set of steps in the kept part.
class Extraction {
public:
    Extraction(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options,
               const std::vector<std::size_t>& steps, bool records)
        : model(sampling, valuesM, steps), sampling_(sampling), options_(options), records_(records) {
        if (options.trend == TrendRule::Keep)
            model.keepTrend();
        extract();
        if (!options.jointRefit || model.waves().empty())
            return;
        const bool freePeriods = options.search == PeriodSearch::Fine;
        model.refit(freePeriods);
        // Waves that only mended an earlier wave's error have lost their use, and weak ones may now stand out.
        if (options.stopRule == StopRule::Fisher && model.dropWavesBelow(thresholdGain() / 2))
            model.refit(freePeriods);
        if (extract())
            model.refit(freePeriods);
    }

    WaveModel model;
    std::vector<std::size_t> suspectedSteps; ///< Where a step explained more than the wave that was taken.
    std::vector<WaveIteration> iterations;
    bool reachedLimit = false;

private:
    /// Fisher's g test (1929): the chance that the highest of m ordinates of white noise takes a share g of the sum
    /// of squares is at most m·(1 - g)^((f - 2)/2), with f degrees of freedom. The paper's χ² test has m = 1.
    double thresholdGain() const {
        if (options_.stopRule == StopRule::Paper)
            return -2 * std::log(options_.level) * model.variance();
        const std::size_t ordinates = sampling_.binCount() * finePerBin / peakSpacing();
        const double chance = options_.level / static_cast<double>(ordinates);
        return model.sumOfSquares() * (1 - std::pow(chance, 2 / (model.degreesOfFreedom() - 2)));
    }

    /// The paper's remark 1: one amplitude at least passes the t test, and the pair passes the χ² test.
    bool passesPaperTests(const WaveFit& fit) const {
        const double freedom = model.degreesOfFreedom() - 2;
        const double variance = (model.sumOfSquares() - fit.gainM2) / freedom;
        const double larger =
            std::max(square(fit.wave.cosineM) / fit.cosineCofactor, square(fit.wave.sineM) / fit.sineCofactor);
        return larger > square(studentLimit(options_.level, freedom)) * variance &&
               fit.gainM2 > -2 * std::log(options_.level) * variance;
    }

    /// A wave midway between two bins shows less than half its power in either. So where the period will be refined,
    /// the peak is sought between the bins too.
    std::size_t peakSpacing() const { return options_.search == PeriodSearch::None ? finePerBin : finePerBin / 2; }

    std::size_t highestPeak() const {
        std::size_t best = finePerBin;
        double bestGain = 0;
        for (std::size_t index = peakSpacing(); index <= sampling_.binCount() * finePerBin; index += peakSpacing()) {
            if (const double gain = model.gainAt(index); gain > bestGain) {
                best = index;
                bestGain = gain;
            }
        }
        return best;
    }

    /// The best of the transform's finer frequencies between the bin's neighbours, then the vertex of a parabola.
    double searchFinely(std::size_t bin) const {
        const std::size_t first = std::max(finePerBin / 2, (bin - 1) * finePerBin);
        const std::size_t last = std::min(sampling_.binCount(), bin + 1) * finePerBin;
        std::size_t best = first;
        for (std::size_t index = first; index <= last; ++index)
            if (model.gainAt(index) > model.gainAt(best))
                best = index;
        const double below = model.gainAt(best - 1);
        const double above = model.gainAt(best + 1);
        const double curvature = 2 * model.gainAt(best) - below - above;
        const double shift = best > first && best < last && curvature > 0 ? (above - below) / (2 * curvature) : 0;
        return (static_cast<double>(best) + shift) * sampling_.resolutionHz() / finePerBin;
    }

    /// The paper's step 2: an adjustment for every period between the neighbours', up to twice the block (remark 4).
    double searchByFixedStep(std::size_t bin) {
        const double blockS = 1 / sampling_.resolutionHz();
        const double shortestS = blockS / static_cast<double>(std::min(sampling_.binCount(), bin + 1));
        const double longestS = blockS / std::max(0.5, static_cast<double>(bin - 1));
        WaveFit best = model.fit(static_cast<double>(bin) / blockS);
        const auto steps = static_cast<long long>((longestS - shortestS) / options_.searchStepS);
        for (long long step = 0; step <= steps; ++step) {
            const WaveFit& fit = model.fit(1 / (shortestS + static_cast<double>(step) * options_.searchStepS));
            if (fit.gainM2 > best.gainM2)
                best = fit;
        }
        return best.wave.frequencyHz;
    }

    double frequencyNear(std::size_t bin) {
        if (options_.search == PeriodSearch::None)
            return static_cast<double>(bin) * sampling_.resolutionHz();
        return options_.search == PeriodSearch::Fine ? searchFinely(bin) : searchByFixedStep(bin);
    }

    void record() {
        if (!iterations.empty() && std::isnan(iterations.back().foundHz))
            iterations.pop_back();
        const auto amplitude = [&](double gain) {
            return std::sqrt(2 * std::max(0.0, gain) / static_cast<double>(sampling_.size()));
        };
        const double spacingHz = sampling_.resolutionHz() * static_cast<double>(peakSpacing()) / finePerBin;
        iterations.push_back({spacingHz, {}, amplitude(thresholdGain()), notANumber});
        for (std::size_t index = peakSpacing(); index <= sampling_.binCount() * finePerBin; index += peakSpacing())
            iterations.back().amplitudesM.push_back(amplitude(model.gainAt(index)));
    }

    /// A line has two parameters fewer than a wave, and is granted what those would gain from noise. To count as
    /// movement it must rise by about three times the scatter around it.
    bool trendBeats(const WaveFit& fit) const {
        const double variance = (model.sumOfSquares() - fit.gainM2) / model.degreesOfFreedom();
        return options_.trend == TrendRule::Auto && !model.hasTrend() &&
               model.trendGain() > std::max(fit.gainM2 - 4 * variance, 0.4 * model.sumOfSquares());
    }

    /// Takes waves while they are significant, and says whether it took any.
    bool extract() {
        constexpr double negligibleM = 1e-6;
        constexpr double fewestFreedoms = 6;
        const std::size_t before = model.waves().size();
        reachedLimit = false;
        while (model.degreesOfFreedom() >= fewestFreedoms && model.variance() > square(negligibleM)) {
            model.transformResiduals();
            if (records_)
                record();
            const std::size_t peak = highestPeak();
            if (options_.stopRule == StopRule::Fisher && model.gainAt(peak) <= thresholdGain())
                break;
            const WaveFit fit = model.fit(frequencyNear((peak + finePerBin / 2) / finePerBin));
            if (options_.stopRule == StopRule::Paper && !passesPaperTests(fit))
                break;
            reachedLimit = model.waves().size() >= options_.mostWaves;
            if (reachedLimit)
                break;
            if (options_.keepSteps && suspectedSteps.empty())
                if (const StepFit step = model.stepInResiduals(); step.gainM2 > fit.gainM2)
                    suspectedSteps.push_back(step.epoch);
            if (trendBeats(fit)) {
                model.keepTrend();
                continue;
            }
            model.acceptFit();
            if (records_)
                iterations.back().foundHz = fit.wave.frequencyHz;
        }
        return model.waves().size() > before;
    }

    Sampling& sampling_;
    const WaveOptions& options_;
    bool records_;
};

/// The square of the step's size over its standard error, as a share of what the best of all epochs reaches by
/// chance in about one block of a thousand. Correlated residuals count as fewer.
double stepEvidence(const StepFit& step, double freedom, std::size_t epochs) {
    const double correlation = std::clamp(step.lagCorrelation, 0.0, 0.9);
    const double variance = std::max(1e-12, step.remainingM2 / freedom) * (1 + correlation) / (1 - correlation);
    const double limit = studentLimit(0.01 / static_cast<double>(epochs), std::max(1.0, freedom));
    return step.gainM2 / variance / square(limit);
}

/// Waves can imitate a step, though not its edge. So each suspected step is tried: the waves are found anew beside
/// it, and it stays if it is significant beside them, shows as an edge, and explains the block better than waves alone.
class StepSearch {
public:
    StepSearch(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options, bool records)
        : sampling_(sampling), valuesM_(valuesM), options_(options), records_(records), best(extractWith({})) {}

    bool addStep() {
        constexpr double worthTrying = 0.4;
        std::vector<std::size_t> suspects = best->suspectedSteps;
        std::erase_if(suspects,
                      [&](std::size_t epoch) { return square(edgeAt(valuesM_, epoch)) < best->model.variance(); });
        const StepFit beside = best->model.stepBeside(best->model.waves());
        if (evidence(beside, *best) > worthTrying && square(beside.sizeM) > best->model.variance() / 2 &&
            std::ranges::count(suspects, beside.epoch) == 0)
            suspects.insert(suspects.begin(), beside.epoch);
        return std::ranges::any_of(suspects, [&](std::size_t epoch) { return tryStep(epoch); });
    }

private:
    std::unique_ptr<Extraction> extractWith(const std::vector<std::size_t>& epochs) const {
        return std::make_unique<Extraction>(sampling_, valuesM_, options_, epochs, records_);
    }

    double evidence(const StepFit& step, const Extraction& extraction) const {
        return stepEvidence(step, extraction.model.degreesOfFreedom(), sampling_.size());
    }

    /// Multipath has sharp turns too, and satellites that come and go make small steps. So a step must be 2.5 times the
    /// noise, and half of it must show within a few epochs, with only the quick waves taken out.
    bool showsEdge(const StepFit& step, const WaveModel& model) const {

        std::vector<Wave> quick = model.waves();
        std::erase_if(quick, [&](const Wave& wave) { return wave.periodS() > 6 * edgeReach * sampling_.intervalS(); });
        const double edgeM = edgeAt(valuesM_, step.epoch) - edgeAt(model.removedBy(quick), step.epoch);
        return square(step.sizeM / 2.5) > model.variance() && edgeM / step.sizeM > 0.5;
    }

    /// By the Bayesian information criterion, with three parameters to a wave and two to the step.
    bool isSimpler(const WaveModel& model) const {
        const auto epochs = static_cast<double>(sampling_.size());
        const double saved = model.degreesOfFreedom() - best->model.degreesOfFreedom() - 1;
        return epochs * std::log(best->model.sumOfSquares() / model.sumOfSquares()) + saved * std::log(epochs) > 0;
    }

    bool tryStep(std::size_t epoch) {
        std::vector<std::size_t> epochs(steps.size());
        std::ranges::transform(steps, epochs.begin(), &BlockStep::epoch);
        WaveModel without(sampling_, valuesM_, epochs);
        epochs.push_back(epoch);
        std::unique_ptr<Extraction> trial = extractWith(epochs);
        if (trial->model.hasTrend())
            without.keepTrend();
        const StepFit step = without.stepBeside(trial->model.waves());
        if (evidence(step, *trial) < 1 || !showsEdge(step, trial->model) || !isSimpler(trial->model))
            return false;
        epochs.back() = step.epoch;
        best = step.epoch == epoch ? std::move(trial) : extractWith(epochs);
        steps.push_back({step.epoch, step.sizeM});
        return true;
    }

    Sampling& sampling_;
    std::span<const double> valuesM_;
    const WaveOptions& options_;
    bool records_;

public:
    std::unique_ptr<Extraction> best;
    std::vector<BlockStep> steps;
};

} // namespace

double Wave::reflectorDistanceM() const {
    constexpr double wavelengthM = 0.190294;
    constexpr double elevationRate = radians(0.007);
    return frequencyHz * wavelengthM / (2 * std::cos(radians(45)) * elevationRate);
}

WaveResult findWaves(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options,
                     bool recordIterations) {
    StepSearch search(sampling, valuesM, options, recordIterations);
    while (options.keepSteps && search.steps.size() < mostStepsInBlock && search.addStep()) {
    }
    const WaveModel& model = search.best->model;
    WaveResult result{model.waves(), search.steps, model.hasTrend(), search.best->reachedLimit};
    // A block cannot tell frequencies apart that are less than half a bin apart.
    const double marginHz = sampling.resolutionHz() / 2;
    for (Wave& wave : result.waves)
        wave.isProtected = std::ranges::any_of(options.protectedBands, [&](const FrequencyBand& band) {
            return wave.frequencyHz >= band.lowHz - marginHz && wave.frequencyHz <= band.highHz + marginHz;
        });
    result.removedM = model.removedBy(result.waves);
    result.iterations = std::move(search.best->iterations);
    return result;
}

} // namespace skyglint
