#include "core/snr/reflection/snr_correction.h"

#include <algorithm>

namespace skyglint {

void SnrCorrection::add(const Signal& phase, const SnrArc& arc, const std::vector<double>& valuesM) {
    std::vector<Value>& values = series_[phase][arc.satellite];
    for (std::size_t step = 0; step < valuesM.size(); ++step) {
        const std::size_t index = arc.rising ? step : valuesM.size() - 1 - step;
        values.push_back({arc.samples[index].time, static_cast<float>(valuesM[index])});
    }
}

double SnrCorrection::metres(const Signal& signal, const ObservationKey& observation) const {
    const Value* value = find(signal, observation.satellite, observation.time);
    return value != nullptr ? value->metres : 0;
}

const SnrCorrection::Value* SnrCorrection::find(const Signal& signal, Satellite satellite, GpsTime time) const {
    // A baseline may tag an epoch with the other receiver's time, or with the nominal one.
    constexpr double slackS = 0.005;
    const auto ofSignal = series_.find(signal);
    if (ofSignal == series_.end())
        return nullptr;
    const auto values = ofSignal->second.find(satellite);
    if (values == ofSignal->second.end())
        return nullptr;
    const auto found = std::ranges::lower_bound(values->second, time - slackS, {}, &Value::time);
    return found != values->second.end() && found->time - time <= slackS ? &*found : nullptr;
}

} // namespace skyglint
