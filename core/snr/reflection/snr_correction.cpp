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

std::vector<double> SnrCorrection::metres(const Signal& signal, std::span<const ObservationKey> observations) const {
    // A baseline may tag an epoch with the other receiver's time, or with the nominal one.
    constexpr double slackS = 0.005;
    std::vector<double> valuesM(observations.size());
    const auto ofSignal = series_.find(signal);
    if (ofSignal == series_.end())
        return valuesM;
    std::ranges::transform(observations, valuesM.begin(), [&](const ObservationKey& each) {
        const auto values = ofSignal->second.find(each.satellite);
        if (values == ofSignal->second.end())
            return 0.0F;
        const auto found = std::ranges::lower_bound(values->second, each.time - slackS, {}, &Value::time);
        return found != values->second.end() && found->time - each.time <= slackS ? found->metres : 0.0F;
    });
    return valuesM;
}

} // namespace skyglint
