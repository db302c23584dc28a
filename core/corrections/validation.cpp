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

std::optional<CoordinateGain> compareCoordinates(const Residuals& before, const Residuals& after, const Job& job) {
    std::array<std::vector<EpochPosition>, 2> positions;
    parallelFor(2, job, [&](std::size_t side) { positions[side] = singleEpochPositions(side == 0 ? before : after); });
    if (positions[0].empty())
        return std::nullopt;
    CoordinateGain result;
    for (std::size_t epoch = 0; epoch < positions[0].size(); ++epoch) {
        result.times.push_back(positions[0][epoch].time);
        result.before.push_back(positions[0][epoch].offset);
        result.after.push_back(positions[1][epoch].offset);
    }
    result.beforeM = rmsOf(result.before);
    result.afterM = rmsOf(result.after);
    return result;
}

} // namespace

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
        refitPosition(result.after, job);
    parallelFor(result.signals.size(), job, [&](std::size_t signal) {
        result.signals[signal] = compareSignal(result.before.signals[signal], result.after.signals[signal]);
    });
    if (result.before.datum != Datum::None && !isArcDatum(result.before.datum))
        result.coordinates = compareCoordinates(result.before, result.after, job);
    return result;
}

} // namespace skyglint
