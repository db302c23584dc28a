#include "core/gnss/station.h"

#include <algorithm>

namespace skyglint {

const Column* Track::find(const Signal& signal) const {
    const auto found = std::ranges::find(columns, signal, &Column::signal);
    return found == columns.end() ? nullptr : &*found;
}

const Setup& Station::setupAt(GpsTime time) const {
    const auto later = std::ranges::upper_bound(setups, time, {}, &Setup::since);
    return later == setups.begin() ? setups.front() : *(later - 1);
}

const Track* Station::find(Satellite satellite) const {
    const auto found = std::ranges::lower_bound(tracks, satellite, {}, &Track::satellite);
    return found != tracks.end() && found->satellite == satellite ? &*found : nullptr;
}

double Station::intervalS() const {
    std::vector<double> steps;
    for (std::size_t epoch = 1; epoch < times.size(); ++epoch)
        steps.push_back(times[epoch] - times[epoch - 1]);
    return median(std::move(steps));
}

std::map<Signal, std::size_t> Station::signalCounts(const Period& period) const {
    std::map<Signal, std::size_t> counts;
    const auto timeOf = [this](std::uint32_t epoch) { return times[epoch]; };
    for (const Track& track : tracks) {
        const auto first = std::ranges::lower_bound(track.epochs, period.from, {}, timeOf) - track.epochs.begin();
        const auto last = std::ranges::lower_bound(track.epochs, period.to, {}, timeOf) - track.epochs.begin();
        for (const Column& column : track.columns) {
            const auto within = std::span(column.values).subspan(first, std::max(first, last) - first);
            if (const std::size_t present = countNumbers(within); present > 0)
                counts[column.signal] += present;
        }
    }
    return counts;
}

} // namespace skyglint
