#include "core/gnss/snr_counts.h"

#include <algorithm>

namespace skyglint {
namespace {

bool choosesSnr(const SignalFilter& filter, const Signal& signal) {
    return filter.chosen.empty() || std::ranges::any_of(filter.chosen, [&](const Signal& chosen) {
               return chosen.system() == signal.system() && chosen.band() == signal.band() &&
                      chosen.attribute() == signal.attribute();
           });
}

} // namespace

std::map<Signal, std::size_t> countSnr(const Station& station, const SignalFilter& filter, Diagnostics& diagnostics) {
    struct Level {
        double sum = 0;
        std::size_t count = 0;
    };
    std::map<Signal, Level> levels;
    for (const Track& track : station.tracks)
        for (const Column& column : track.columns) {
            if (column.signal.measurement() != Measurement::Snr || !choosesSnr(filter, column.signal))
                continue;
            Level& level = levels[column.signal];
            for (const double value : column.values)
                if (value > 0)
                    level = {level.sum + value, level.count + 1};
        }
    std::map<Signal, std::size_t> counts;
    std::vector<Signal> otherUnit;
    for (const auto& [signal, level] : levels) {
        if (const double mean = level.sum / static_cast<double>(level.count); mean > 10 && mean < 65)
            counts[signal] = level.count;
        else if (level.count > 0)
            otherUnit.push_back(signal);
    }
    if (!otherUnit.empty())
        diagnostics.warn(Text::tr("%1 of %2 cannot be in dB-Hz, and is not used. Convert the receiver's log again, "
                                  "with SNR in dB-Hz.")
                             .arg(joinSignals(otherUnit), station.name));
    return counts;
}

} // namespace skyglint
