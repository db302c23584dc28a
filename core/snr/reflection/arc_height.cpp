#include "core/snr/reflection/arc_height.h"

#include "core/base/diagnostics.h"
#include "core/base/sinusoids.h"
#include "core/snr/reflection/trend.h"

#include <algorithm>
#include <numeric>

namespace skyglint {
namespace {

constexpr int windowTrendOrder = 2;
constexpr double heightStepM = 0.025;
constexpr std::size_t fewestWindowSamples = 20;
constexpr double leastCoveredShare = 0.7;
constexpr double largestFalseAlarmShare = 1e-3;

/// The part of an arc within the chosen elevations.
struct ArcWindow {
    std::vector<double> elevationDeg;
    std::vector<double> sines;
    std::vector<double> amplitudes;
    Enu bearing; ///< The sum of the level directions.
};

/// Samples far denser than the greatest height needs are averaged, so a second's sampling costs little more.
ArcWindow windowOf(const SnrArc& arc, const HeightOptions& options) {
    const double binDeg = degrees(arc.wavelengthM / (2 * options.highestM) / 10);
    ArcWindow window;
    auto sample = std::ranges::lower_bound(arc.samples, options.lowestDeg, {}, &ArcSample::elevationDeg);
    const auto end = std::ranges::upper_bound(arc.samples, options.highestDeg, {}, &ArcSample::elevationDeg);
    while (sample < end) {
        window.bearing = window.bearing + unitVector({sample->azimuthDeg, 0});
        Moments elevation;
        Moments amplitude;
        for (const double topDeg = sample->elevationDeg + std::min(binDeg, 0.1);
             sample < end && sample->elevationDeg <= topDeg; ++sample) {
            elevation.add(sample->elevationDeg);
            amplitude.add(amplitudeOfSnr(sample->snrDb));
        }
        window.elevationDeg.push_back(elevation.mean());
        window.sines.push_back(sineOfArrival(elevation.mean(), options.refraction));
        window.amplitudes.push_back(amplitude.mean());
    }
    return window;
}

/// A sinusoid fitted together with the trend, which would otherwise take a part of a slow swing and shift its peak.
class SwingFit {
public:
    SwingFit(const ArcWindow& window, double wavelengthM)
        : sines_(window.sines), wavelengthM_(wavelengthM), trend_(sines_, windowTrendOrder),
          swing_(trend_.removedFrom(window.amplitudes)) {}

    const std::vector<double>& measured() const { return swing_; }

    std::vector<double> fitted(double heightM) const {
        std::vector<double> even(sines_.size());
        std::vector<double> odd(sines_.size());
        fillSinusoids(sines_, 2 * heightM / wavelengthM_, even.data(), odd.data());
        even = trend_.removedFrom(std::move(even));
        odd = trend_.removedFrom(std::move(odd));
        const double ee = dotProduct(even, even);
        const double oo = dotProduct(odd, odd);
        const double eo = dotProduct(even, odd);
        const double ye = dotProduct(swing_, even);
        const double yo = dotProduct(swing_, odd);
        const double determinant = std::max(ee * oo - eo * eo, 1e-12);
        for (std::size_t index = 0; index < even.size(); ++index)
            even[index] = ((oo * ye - eo * yo) * even[index] + (ee * yo - eo * ye) * odd[index]) / determinant;
        return even;
    }

    /// The share of the variance about the trend that a surface at this height explains.
    double explained(double heightM) const { return dotProduct(fitted(heightM), swing_) / dotProduct(swing_, swing_); }

    /// The top of the peak near a height, by parabolas through ever closer points.
    double summitNear(double heightM) const {
        for (const double stepM : {heightStepM, heightStepM / 4}) {
            const double below = explained(heightM - stepM);
            const double above = explained(heightM + stepM);
            const double bend = 2 * explained(heightM) - below - above;
            if (bend > 0)
                heightM += stepM * std::clamp((above - below) / (2 * bend), -3.0, 3.0);
        }
        return heightM;
    }

private:
    const std::vector<double>& sines_;
    double wavelengthM_;
    PolynomialTrend trend_;
    std::vector<double> swing_;
};

double samplingLimitM(const std::vector<double>& sines, double wavelengthM) {
    std::vector<double> steps;
    for (std::size_t index = 1; index < sines.size(); ++index)
        steps.push_back(sines[index] - sines[index - 1]);
    return wavelengthM / (4 * median(std::move(steps)));
}

/// The chance that white noise gives so high a peak anywhere among the heights searched.
double falseAlarmShare(double explained, const ArcWindow& window, double rangeM, double wavelengthM) {
    const double trials = std::max(1.0, 4 * rangeM / wavelengthM * (window.sines.back() - window.sines.front()));
    const double freedom = static_cast<double>(window.sines.size()) - windowTrendOrder - 3;
    return trials * std::pow(std::max(0.0, 1 - explained), freedom / 2);
}

void findPeak(const SnrArc& arc, const ArcWindow& window, const HeightOptions& options, ArcHeight& result) {
    const SwingFit fit(window, arc.wavelengthM);
    const double perMetre = 2 / arc.wavelengthM;
    const FrequencyGrid& heights = result.heights;
    const std::vector<double> amplitudes = lombScargleAmplitudes(
        window.sines, fit.measured(), {heights.first * perMetre, heights.step * perMetre, heights.count});
    const auto peak = static_cast<std::size_t>(std::ranges::max_element(amplitudes) - amplitudes.begin());
    result.periodogram.assign(amplitudes.begin(), amplitudes.end());
    result.amplitude = amplitudes[peak];
    result.noise = std::reduce(amplitudes.begin(), amplitudes.end()) / static_cast<double>(amplitudes.size());
    result.direct =
        std::reduce(window.amplitudes.begin(), window.amplitudes.end()) / static_cast<double>(window.amplitudes.size());
    result.heightM = fit.summitNear(heights.at(peak));

    const double topM = heights.at(heights.count - 1);
    const bool strong = result.peakToNoise() >= options.leastPeakToNoise &&
                        result.strength() >= options.leastStrength &&
                        falseAlarmShare(fit.explained(result.heightM), window, topM - heights.first, arc.wavelengthM) <=
                            largestFalseAlarmShare;
    const bool inside = result.heightM > heights.first + 2 * heightStepM && result.heightM < topM - 2 * heightStepM;
    if (arc.followsOtherBand)
        result.fault = ArcFault::FollowsOtherBand;
    else if (!strong)
        result.fault = ArcFault::WeakPeak;
    else
        result.fault = inside ? ArcFault::None : ArcFault::PeakAtLimit;
}

} // namespace

QString faultText(ArcFault fault) {
    switch (fault) {
    case ArcFault::None:
        break;
    case ArcFault::TooShort:
        return Text::tr("too small a range of elevations");
    case ArcFault::TooSparse:
        return Text::tr("sampled too sparsely for the height");
    case ArcFault::FollowsOtherBand:
        return Text::tr("codeless SNR that follows the other carrier");
    case ArcFault::PeakAtLimit:
        return Text::tr("peak at the end of the heights searched");
    case ArcFault::WeakPeak:
        return Text::tr("no clear reflector");
    case ArcFault::CoarseSnr:
        return Text::tr("SNR in too coarse steps");
    case ArcFault::NoPhase:
        return Text::tr("no phase of this signal");
    case ArcFault::NoHeightGiven:
        return Text::tr("outside the sectors given");
    case ArcFault::NotAtHeight:
        return Text::tr("no reflector at the height given");
    }
    return {};
}

double heightTolerance(double heightM) {
    return 0.15 + 0.02 * heightM;
}

double ArcHeight::amplitudeNear(double wantedM) const {
    double largest = notANumber;
    for (std::size_t index = 0; index < periodogram.size(); ++index)
        if (std::abs(heights.at(index) - wantedM) <= heightTolerance(wantedM))
            largest = std::fmax(largest, periodogram[index]);
    return largest;
}

ArcHeight measureHeight(const SnrArc& arc, const HeightOptions& options) {
    const ArcWindow window = windowOf(arc, options);
    ArcHeight result{.azimuthDeg = arc.samples.front().azimuthDeg};
    if (window.sines.size() < 2)
        return result;
    result.azimuthDeg = directionOf(window.bearing).azimuthDeg;
    result.lowestDeg = window.elevationDeg.front();
    result.highestDeg = window.elevationDeg.back();
    result.limitM = samplingLimitM(window.sines, arc.wavelengthM);
    if (result.highestDeg - result.lowestDeg < leastCoveredShare * (options.highestDeg - options.lowestDeg))
        return result;
    const double steps = (std::min(options.highestM, result.limitM) - options.lowestM) / heightStepM;
    result.fault = ArcFault::TooSparse;
    if (window.sines.size() < fewestWindowSamples || !(steps >= 8))
        return result;
    result.heights = {options.lowestM, heightStepM, static_cast<std::size_t>(steps) + 1};
    findPeak(arc, window, options, result);
    return result;
}

ArcFit fitArc(const SnrArc& arc, double heightM, const HeightOptions& options) {
    const ArcWindow window = windowOf(arc, options);
    ArcFit result{window.elevationDeg, window.amplitudes, window.amplitudes};
    const SwingFit fit(window, arc.wavelengthM);
    const std::vector<double> swing = fit.fitted(heightM);
    for (std::size_t index = 0; index < swing.size(); ++index)
        result.fitted[index] += swing[index] - fit.measured()[index];
    return result;
}

} // namespace skyglint
