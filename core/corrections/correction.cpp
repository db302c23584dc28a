#include "core/corrections/correction.h"

#include "core/base/diagnostics.h"
#include "core/maps/combined_field.h"

#include <algorithm>

namespace skyglint {

MapCorrection::MapCorrection(const SkyMap& map) : map_(withCombinedLayers(map)) {}

std::vector<double> MapCorrection::metres(const Signal& signal, std::span<const ObservationKey> observations) const {
    std::vector<double> valuesM(observations.size());
    const SkyField* field = map_.find(signal);
    if (field == nullptr)
        return valuesM;
    // The margin covers the rounding of a residual's elevation, so that what was fitted is also corrected.
    const auto isAbove = [&](const ObservationKey& each) {
        return each.direction.elevationDeg >= map_.cutoffDeg - 1e-3;
    };
    std::vector<SkyDirection> directions;
    for (const ObservationKey& observation : observations)
        if (isAbove(observation))
            directions.push_back(observation.direction);
    const std::vector<MapSample> samples = field->atAll(directions);
    for (std::size_t index = 0, next = 0; index < observations.size(); ++index)
        if (isAbove(observations[index]))
            valuesM[index] = samples[next++].valueM;
    return valuesM;
}

void addMultiple(std::vector<double>& sumsM, double factor, const std::vector<double>& termsM) {
    std::ranges::transform(sumsM, termsM, sumsM.begin(),
                           [=](double sumM, double termM) { return sumM + factor * termM; });
}

CorrectionValues evaluate(const Correction& correction, const Residuals& residuals, const Job& job) {
    CorrectionValues values;
    for (const SignalResiduals& series : residuals.signals) {
        job.report(static_cast<double>(values.size()) / static_cast<double>(residuals.signals.size()),
                   Text::tr("Applying the correction"));
        std::vector<float>& ofSignal = values.emplace_back(series.points.size());
        parallelRanges(series.points.size(), 4096, job, [&](std::size_t begin, std::size_t end) {
            std::vector<ObservationKey> keys;
            keys.reserve(end - begin);
            for (const Residual& point : std::span(series.points).subspan(begin, end - begin))
                keys.push_back({point.time, point.satellite, point.direction()});
            std::ranges::transform(correction.metres(series.signal, keys), &ofSignal[begin],
                                   [](double valueM) { return static_cast<float>(valueM); });
        });
    }
    return values;
}

} // namespace skyglint
