#include "core/residuals/datum.h"

#include <algorithm>
#include <unordered_map>

namespace skyglint {
namespace {

double weightedMeanM(std::span<const Residual> epoch) {
    double sum = 0;
    double weights = 0;
    for (const Residual& point : epoch) {
        const double weight = elevationWeight(point.elevationDeg);
        sum += weight * point.valueM;
        weights += weight;
    }
    return sum / weights;
}

double highestValueM(std::span<const Residual> epoch) {
    return std::ranges::max_element(epoch, {}, &Residual::elevationDeg)->valueM;
}

/// Returns whether a value had to be wrapped.
bool subtractFromAll(std::span<Residual> epoch, double offsetM) {
    bool anyWrapped = false;
    for (Residual& point : epoch) {
        const double value = point.valueM - offsetM;
        anyWrapped = anyWrapped || (point.cycleM > 0 && std::abs(value) > point.cycleM / 2);
        point.valueM = static_cast<float>(wrapped(value, point.cycleM));
    }
    return anyWrapped;
}

/// Works in cycles, because the satellites of GLONASS share a phase offset but not a wavelength.
void removeCircularMean(std::span<Residual> epoch) {
    // Values within an eighth of a cycle of zero lie in one quadrant: their plain mean wraps none of them.
    if (std::ranges::all_of(epoch, [](const Residual& point) { return std::abs(point.valueM) < point.cycleM / 8; }))
        return;
    double cosines = 0;
    double sines = 0;
    for (const Residual& point : epoch) {
        const float angle = static_cast<float>(2 * pi) * point.valueM / point.cycleM;
        const double weight = elevationWeight(point.elevationDeg);
        cosines += weight * std::cos(angle);
        sines += weight * std::sin(angle);
    }
    const double meanCycles = std::atan2(sines, cosines) / (2 * pi);
    for (Residual& point : epoch)
        point.valueM = static_cast<float>(wrapped(point.valueM - meanCycles * point.cycleM, point.cycleM));
}

/// The least-squares line through the points of one arc.
class ArcLine {
public:
    void add(const Residual& point) {
        if (count_ == 0)
            origin_ = point.time;
        const double timeS = point.time - origin_;
        ++count_;
        times_ += timeS;
        values_ += point.valueM;
        squaredTimes_ += timeS * timeS;
        products_ += timeS * point.valueM;
    }
    double meanM() const { return values_ / count_; }
    double at(GpsTime time) const {
        const double meanTimeS = times_ / count_;
        const double spread = squaredTimes_ - times_ * meanTimeS;
        const double slope = spread > 0 ? (products_ - values_ * meanTimeS) / spread : 0;
        return meanM() + slope * (time - origin_ - meanTimeS);
    }

private:
    GpsTime origin_;
    double count_ = 0;
    double times_ = 0;
    double values_ = 0;
    double squaredTimes_ = 0;
    double products_ = 0;
};

} // namespace

double elevationWeight(double elevationDeg) {
    return square(std::sin(static_cast<float>(radians(std::max(elevationDeg, 5.0)))));
}

void applyDatum(std::span<Residual> epoch, Datum datum) {
    if (datum == Datum::None || isArcDatum(datum)) {
        subtractFromAll(epoch, 0);
        return;
    }
    if (epoch.front().cycleM > 0)
        removeCircularMean(epoch);
    // Each round lowers the weighted sum of squares, so the wrapping soon comes to rest.
    for (int round = 0; round < 20 && subtractFromAll(epoch, weightedMeanM(epoch)); ++round) {
    }
    if (datum == Datum::HighestSatellite)
        subtractFromAll(epoch, highestValueM(epoch));
}

void applyArcDatum(std::span<Residual> points, Datum datum) {
    std::unordered_map<std::uint32_t, ArcLine> lines;
    ArcLine* line = nullptr;
    const auto lineOf = [&](std::size_t index) -> ArcLine& {
        if (index == 0 || points[index].arc != points[index - 1].arc)
            line = &lines[points[index].arc];
        return *line;
    };
    for (std::size_t index = 0; index < points.size(); ++index)
        lineOf(index).add(points[index]);
    for (std::size_t index = 0; index < points.size(); ++index) {
        Residual& point = points[index];
        const double datumM = datum == Datum::ArcMean ? lineOf(index).meanM() : lineOf(index).at(point.time);
        point.valueM = static_cast<float>(point.valueM - datumM);
    }
}

void applyDatum(SignalResiduals& residuals, Datum datum) {
    if (isArcDatum(datum)) {
        applyArcDatum(residuals.points, datum);
        return;
    }
    forEachEpoch(std::span(residuals.points), [datum](std::span<Residual> epoch) { applyDatum(epoch, datum); });
}

Datum detectDatum(const Residuals& residuals) {
    constexpr double roundingM = 2e-4;
    bool meanIsZero = true;
    bool highestIsZero = true;
    for (const SignalResiduals& series : residuals.signals)
        forEachEpoch(std::span(series.points), [&](std::span<const Residual> epoch) {
            meanIsZero = meanIsZero && std::abs(weightedMeanM(epoch)) < roundingM;
            highestIsZero =
                highestIsZero && std::ranges::any_of(epoch, [](const Residual& point) { return point.valueM == 0; });
        });
    return meanIsZero ? Datum::EpochMean : highestIsZero ? Datum::HighestSatellite : Datum::None;
}

} // namespace skyglint
