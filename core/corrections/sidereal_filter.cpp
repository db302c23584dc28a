#include "core/corrections/sidereal_filter.h"

#include <algorithm>

namespace skyglint {

struct SiderealFilter::WindowSum {
    double sineM = 0;
    double cosineM = 0;
    double weight = 0;

    void add(const std::vector<Sample>& track, GpsTime centre, double widthS, const Sample* skipped = nullptr) {
        auto sample = std::ranges::lower_bound(track, centre - 3 * widthS, {}, &Sample::time);
        for (; sample != track.end() && sample->time - centre <= 3 * widthS; ++sample) {
            const double share = &*sample == skipped ? 0 : std::exp(-square((sample->time - centre) / widthS) / 2);
            sineM += share * sample->sineM;
            cosineM += share * sample->cosineM;
            weight += share;
        }
    }

    /// The small constant fades the value out where the window runs off the end of a track.
    double meanSineM() const { return sineM / (weight + 0.02); }
    double meanCosineM() const { return cosineM / (weight + 0.02); }
};

SiderealFilter::SiderealFilter(const Residuals& earlier, const std::vector<RepeatTime>& repeats,
                               const SiderealOptions& options, const Job& job) {
    for (const RepeatTime& repeat : repeats)
        if (!repeat.manoeuvred)
            periodsS_[repeat.satellite] = repeat.periodS();
    std::vector<Series> prepared(earlier.signals.size());
    parallelFor(prepared.size(), job, [&](std::size_t index) {
        prepared[index] = prepare(earlier.signals[index]);
        tune(prepared[index], options);
    });
    for (std::size_t index = 0; index < prepared.size(); ++index) {
        const Signal& signal = earlier.signals[index].signal;
        if (std::ranges::any_of(periodsS_, [&](const auto& entry) { return entry.first.system == signal.system(); }))
            series_[signal] = std::move(prepared[index]);
    }
}

SiderealFilter::Series SiderealFilter::prepare(const SignalResiduals& residuals) {
    Series series{.cycleM = residuals.points.front().cycleM};
    const double radiusM = series.cycleM / (2 * pi);
    std::vector<double> stepsS{30};
    for (const Residual& point : residuals.points) {
        std::vector<Sample>& track = series.tracks[point.satellite];
        if (!track.empty())
            stepsS.push_back(point.time - track.back().time);
        track.push_back(radiusM > 0 ? Sample{point.time, static_cast<float>(radiusM * std::sin(point.valueM / radiusM)),
                                             static_cast<float>(radiusM * std::cos(point.valueM / radiusM))}
                                    : Sample{point.time, point.valueM});
    }
    series.intervalS = median(std::move(stepsS));
    return series;
}

/// Takes the window that best predicts each residual from its neighbours, and the slope of that prediction as the
/// share: so white noise is not passed on. That the smooth part comes again is the method's own premise.
void SiderealFilter::tune(Series& series, const SiderealOptions& given) {
    constexpr std::size_t samplesPerTrack = 300;
    GpsTime start = GpsTime::distantFuture();
    for (const auto& [satellite, track] : series.tracks)
        start = std::min(start, track.front().time);
    const GpsTime end = start + (secondsPerDay - 1800);

    std::vector<double> widthsS{given.lowPassS};
    if (std::isnan(given.lowPassS)) {
        widthsS = {series.intervalS / 2};
        while (widthsS.back() < 200)
            widthsS.push_back(widthsS.back() * 1.5);
    }
    double bestSaving = -1;
    for (double widthS : widthsS) {
        widthS = std::max(widthS, 0.4 * series.intervalS);
        double product = 0;
        double power = 1e-30;
        for (const auto& [satellite, track] : series.tracks) {
            const std::size_t count = std::ranges::lower_bound(track, end, {}, &Sample::time) - track.begin();
            for (std::size_t index = 0; index < count; index += 1 + count / samplesPerTrack) {
                WindowSum sum;
                sum.add(track, track[index].time, widthS, &track[index]);
                product += sum.meanSineM() * track[index].sineM;
                power += square(sum.meanSineM());
            }
        }
        const double share = std::clamp(product / power, 0.0, 1.0);
        if (const double saving = share * (2 * product - share * power); saving > bestSaving) {
            bestSaving = saving;
            series.settings = {widthS, std::isnan(given.share) ? share : given.share};
        }
    }
}

std::vector<double> SiderealFilter::metres(const Signal& signal, std::span<const ObservationKey> observations) const {
    std::vector<double> valuesM(observations.size());
    if (const auto series = series_.find(signal); series != series_.end())
        std::ranges::transform(observations, valuesM.begin(),
                               [&](const ObservationKey& each) { return repeatedM(series->second, each); });
    return valuesM;
}

double SiderealFilter::repeatedM(const Series& series, const ObservationKey& observation) const {
    constexpr int mostCycles = 5; // Older days add little, and the surroundings change.
    const auto period = periodsS_.find(observation.satellite);
    const auto track = series.tracks.find(observation.satellite);
    if (period == periodsS_.end() || track == series.tracks.end())
        return 0;
    const auto& [lowPassS, share] = series.settings;
    WindowSum sum;
    for (int cycle = 1; cycle <= mostCycles; ++cycle)
        sum.add(track->second, observation.time - cycle * period->second, lowPassS);
    const double radiusM = series.cycleM / (2 * pi);
    if (radiusM == 0)
        return share * sum.meanSineM();
    // What the share and the fading leave out is filled with the phasor of a zero residual.
    const double trusted = share * sum.weight / (sum.weight + 0.02);
    return radiusM * std::atan2(share * sum.meanSineM(), share * sum.meanCosineM() + (1 - trusted) * radiusM);
}

} // namespace skyglint
