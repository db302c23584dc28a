#include "core/corrections/validation.h"

#include "core/residuals/datum.h"
#include "core/residuals/position_fit.h"

#include <algorithm>

namespace skyglint {
namespace {

Gain gainOf(const Moments& before, const Moments& after) {
    return {before.count(), before.rms(), after.rms()};
}

SignalGain compareSignal(const SignalResiduals& before, const SignalResiduals& after) {
    constexpr int bandCount = 9;
    constexpr double bandDeg = 10;
    std::array<Moments, bandCount> bandsBefore;
    std::array<Moments, bandCount> bandsAfter;
    for (std::size_t index = 0; index < before.points.size(); ++index) {
        const int band = std::clamp(static_cast<int>(before.points[index].elevationDeg / bandDeg), 0, bandCount - 1);
        bandsBefore[band].add(before.points[index].valueM);
        bandsAfter[band].add(after.points[index].valueM);
    }
    SignalGain result{before.signal, {before.points.size(), before.rmsM(), after.rmsM()}, {}};
    for (int band = 0; band < bandCount; ++band)
        if (bandsBefore[band].count() > 0)
            result.byElevation.push_back(
                {band * bandDeg, (band + 1) * bandDeg, gainOf(bandsBefore[band], bandsAfter[band])});
    return result;
}

Enu rmsOf(const std::vector<Enu>& offsets) {
    std::array<Moments, 3> axes;
    for (const Enu& offset : offsets) {
        axes[0].add(offset.east);
        axes[1].add(offset.north);
        axes[2].add(offset.up);
    }
    return {axes[0].rms(), axes[1].rms(), axes[2].rms()};
}

} // namespace

std::optional<CoordinateGain> compareCoordinates(const Residuals& before, const Residuals& after, const Job& job) {
    if (before.datum == Datum::None || isArcDatum(before.datum))
        return std::nullopt;
    std::array<std::vector<EpochPosition>, 2> positions;
    parallelFor(2, job, [&](std::size_t side) { positions[side] = singleEpochPositions(side == 0 ? before : after); });
    CoordinateGain result;
    for (const EpochPosition& position : positions[1]) {
        const auto earlier = std::ranges::lower_bound(positions[0], position.time, {}, &EpochPosition::time);
        if (earlier == positions[0].end() || earlier->time != position.time)
            continue;
        result.times.push_back(position.time);
        result.before.push_back(earlier->offset);
        result.after.push_back(position.offset);
    }
    if (result.times.empty())
        return std::nullopt;
    result.beforeM = rmsOf(result.before);
    result.afterM = rmsOf(result.after);
    return result;
}

Gain pooledGain(const std::vector<SignalGain>& gains) {
    Gain sums{0, 0, 0};
    for (const SignalGain& signal : gains) {
        sums.count += signal.gain.count;
        sums.beforeM += static_cast<double>(signal.gain.count) * square(signal.gain.beforeM);
        sums.afterM += static_cast<double>(signal.gain.count) * square(signal.gain.afterM);
    }
    const auto count = static_cast<double>(sums.count);
    return {sums.count, std::sqrt(sums.beforeM / count), std::sqrt(sums.afterM / count)};
}

Residuals subsetOf(Residuals residuals, const std::function<bool(const Residual&)>& keep, const Job& job) {
    for (SignalResiduals& series : residuals.signals) {
        std::erase_if(series.points, std::not_fn(keep));
        applyDatum(series, residuals.datum);
    }
    std::erase_if(residuals.signals, [](const SignalResiduals& series) { return series.points.empty(); });
    if (residuals.positionFitted)
        refitPosition(residuals, job);
    return residuals;
}

Validation validate(Residuals residuals, const CorrectionValues& corrections, const Job& job) {
    Validation result;
    result.after = residuals;
    result.before = std::move(residuals);
    result.signals.resize(result.before.signals.size());
    parallelFor(result.signals.size(), job, [&](std::size_t signal) {
        SignalResiduals& series = result.after.signals[signal];
        for (std::size_t index = 0; index < series.points.size(); ++index)
            series.points[index].valueM -= corrections[signal][index];
        applyDatum(series, result.after.datum);
    });
    if (result.after.positionFitted)
        result.positionShift = refitPosition(result.after, job);
    parallelFor(result.signals.size(), job, [&](std::size_t signal) {
        result.signals[signal] = compareSignal(result.before.signals[signal], result.after.signals[signal]);
    });
    result.coordinates = compareCoordinates(result.before, result.after, job);
    return result;
}

} // namespace skyglint
