#pragma once

#include <cmath>
#include <span>
#include <vector>

// The coordinate filter of L. Zhang and V. Schwieger, "Reducing Multipath Effect of Low-Cost GNSS Receivers for
// Monitoring by Considering Temporal Correlations", for one component of one block.

namespace skyglint {

class Sampling;

/// cosineM·cos ωt + sineM·sin ωt, with t from the middle of the block.
struct Wave {
    double frequencyHz = 0;
    double cosineM = 0;
    double sineM = 0;
    bool isProtected = false; ///< Fitted, so that it does not leak into others, but left in the series.

    double periodS() const { return 1 / frequencyHz; }
    double amplitudeM() const { return std::hypot(cosineM, sineM); }
    /// By the paper's eq. 1, for L1 at 45° elevation, where ground and wall give the same, rising 0.007° a second.
    double reflectorDistanceM() const;
};

struct FrequencyBand {
    double lowHz = 0;
    double highHz = 0;
};

enum class StopRule { Fisher, Paper };
enum class PeriodSearch { Fine, FixedStep, None };
enum class TrendRule { Auto, Keep, Filter };

struct WaveOptions {
    double level = 0.05; ///< The significance level of the stop rule.
    StopRule stopRule = StopRule::Fisher;
    PeriodSearch search = PeriodSearch::Fine;
    double searchStepS = 1;
    std::size_t mostWaves = 40;
    bool jointRefit = true;
    bool keepSteps = true;
    TrendRule trend = TrendRule::Auto;
    std::vector<FrequencyBand> protectedBands;
};

/// What one iteration saw, as amplitudes.
struct WaveIteration {
    double resolutionHz = 0;
    std::vector<double> amplitudesM; ///< At 1, 2, 3 and so on times the resolution.
    double thresholdM = 0;
    double foundHz = 0; ///< NaN if the peak was not significant.
};

struct BlockStep {
    std::size_t epoch = 0; ///< The first at the new level, counted in the block.
    double sizeM = 0;
};

struct WaveResult {
    std::vector<Wave> waves; ///< In the order found.
    std::vector<BlockStep> steps;
    bool keptTrend = false;
    bool reachedLimit = false;    ///< The most waves allowed were taken, and a further one is significant.
    std::vector<double> removedM; ///< At each epoch. Its mean is zero.
    std::vector<WaveIteration> iterations;
};

/// The iterations are recorded only on request.
WaveResult findWaves(Sampling& sampling, std::span<const double> valuesM, const WaveOptions& options,
                     bool recordIterations = false);

} // namespace skyglint
