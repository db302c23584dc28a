#include "core/series/wave_filter.h"

#include "core/base/numeric.h"
#include "core/series/step_scan.h"
#include "core/series/student.h"
#include "core/series/wave_model.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr std::size_t finePerBin = Sampling::oversampling;
constexpr std::size_t mostStepsInBlock = 3;

/// The paper's loop.
class Extraction {
public:
    Extraction(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options, bool records)
        : model(sampling, valuesM), sampling_(sampling), options_(options), records_(records) {
        if (options.trend == TrendRule::Keep)
            model.keepTrend();
        extract();
        if (!options.jointRefit || model.waves().empty())
            return;
        const bool freePeriods = options.search == PeriodSearch::Fine;
        model.refit(freePeriods);
        // Waves that only mended an earlier wave's error have lost their use, and weak ones may now stand out.
        if (options.stopRule == StopRule::Fisher && model.dropWavesBelow(thresholdGain(lastIndex()) / 2))
            model.refit(freePeriods);
        if (extract())
            model.refit(freePeriods);
    }

    WaveModel model;
    std::vector<WaveIteration> iterations;
    bool reachedLimit = false;

private:
    /// The highest ordinate of a range, and what it must exceed.
    struct Peak {
        std::size_t index = 0;
        double thresholdM2 = 0;
    };

    std::size_t lastIndex() const { return sampling_.binCount() * finePerBin; }

    /// Fisher's g test (1929): the chance that the highest of m ordinates of white noise takes a share g of the sum
    /// of squares is at most m·(1 - g)^((f - 2)/2), with f degrees of freedom. The paper's χ² test has m = 1.
    double thresholdGain(std::size_t last) const {
        if (options_.stopRule == StopRule::Paper)
            return -2 * std::log(options_.level) * model.variance();
        const std::size_t ordinates = last / peakSpacing();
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

    Peak highestPeak(std::size_t last) const {
        std::size_t best = finePerBin;
        double bestGain = 0;
        for (std::size_t index = peakSpacing(); index <= last; index += peakSpacing()) {
            if (const double gain = model.gainAt(index); gain > bestGain) {
                best = index;
                bestGain = gain;
            }
        }
        return {best, thresholdGain(last)};
    }

    bool isSignificant(const Peak& peak) const { return model.gainAt(peak.index) > peak.thresholdM2; }

    /// Multipath crowds at the slow end of the spectrum, where a test of all frequencies is needlessly strict. So when
    /// that test fails, the frequencies up to the quickest wave found are tested alone. Noise does not get that far.
    Peak nextPeak() const {
        const Peak overall = highestPeak(lastIndex());
        if (options_.stopRule != StopRule::Fisher || isSignificant(overall) || model.waves().empty())
            return overall;
        const double quickestHz = std::ranges::max(model.waves(), {}, &Wave::frequencyHz).frequencyHz;
        const auto bins = static_cast<std::size_t>(std::lround(quickestHz / sampling_.resolutionHz()));
        const Peak slow = highestPeak(std::min(lastIndex(), (bins + 1) * finePerBin));
        return isSignificant(slow) ? slow : overall;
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

    void record(const Peak& peak) {
        if (!iterations.empty() && std::isnan(iterations.back().foundHz))
            iterations.pop_back();
        const auto amplitude = [&](double gain) {
            return std::sqrt(2 * std::max(0.0, gain) / static_cast<double>(sampling_.size()));
        };
        const double spacingHz = sampling_.resolutionHz() * static_cast<double>(peakSpacing()) / finePerBin;
        iterations.push_back({spacingHz, {}, amplitude(peak.thresholdM2), notANumber});
        for (std::size_t index = peakSpacing(); index <= lastIndex(); index += peakSpacing())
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
            const Peak peak = nextPeak();
            if (records_)
                record(peak);
            if (options_.stopRule == StopRule::Fisher && !isSignificant(peak))
                break;
            const WaveFit fit = model.fit(frequencyNear((peak.index + finePerBin / 2) / finePerBin));
            if (options_.stopRule == StopRule::Paper && !passesPaperTests(fit))
                break;
            reachedLimit = model.waves().size() >= options_.mostWaves;
            if (reachedLimit)
                break;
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

/// Waves can imitate a step, though not its edge. So a step is found by its edge and taken out, and the waves are found
/// anew, which sharpens its size. It stays if it explains the block better than waves alone.
class StepSearch {
public:
    StepSearch(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options, bool records)
        : sampling_(sampling), levelledM_(valuesM.begin(), valuesM.end()), options_(options), records_(records),
          best(extractFrom(valuesM)) {}

    bool addStep() {
        // Multipath has sharp turns too, and satellites that come and go make small steps.
        constexpr double leastSizeInNoise = 2.5;
        constexpr double chancePerBlock = 0.01;
        constexpr int sizingRounds = 2;
        const auto epochs = static_cast<double>(sampling_.size());
        StepFit step = sharpestStep(levelledM_);
        // The noise is not known before the trial, but waves that have absorbed a step leave it less than doubled.
        if (step.score < studentLimit(chancePerBlock / epochs, epochs - 2) ||
            square(2 * step.sizeM / leastSizeInNoise) < best->model.variance())
            return false;
        std::unique_ptr<Extraction> trial = extractFrom(lessStep(step));
        for (int round = 0; round < sizingRounds; ++round) {
            step.sizeM += trial->model.stepSizeAt(step.epoch);
            if (!(square(step.sizeM / leastSizeInNoise) > trial->model.variance()))
                return false;
            trial = extractFrom(lessStep(step));
        }
        if (!isSimpler(trial->model))
            return false;
        best = std::move(trial);
        levelledM_ = lessStep(step);
        steps.push_back({step.epoch, step.sizeM});
        return true;
    }

private:
    std::vector<double> lessStep(const StepFit& step) const {
        std::vector<double> valuesM = levelledM_;
        for (std::size_t epoch = step.epoch; epoch < valuesM.size(); ++epoch)
            valuesM[epoch] -= step.sizeM;
        return valuesM;
    }

    std::unique_ptr<Extraction> extractFrom(std::span<const double> valuesM) const {
        return std::make_unique<Extraction>(sampling_, valuesM, options_, records_);
    }

    /// By the Bayesian information criterion, with three parameters to a wave and two to the step.
    bool isSimpler(const WaveModel& model) const {
        const auto epochs = static_cast<double>(sampling_.size());
        const double saved = model.degreesOfFreedom() - best->model.degreesOfFreedom() - 2;
        return epochs * std::log(best->model.sumOfSquares() / model.sumOfSquares()) + saved * std::log(epochs) > 0;
    }

    Sampling& sampling_;
    std::vector<double> levelledM_; ///< The values less the steps found.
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
