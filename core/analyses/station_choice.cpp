#include "core/analyses/station_choice.h"

#include "core/analyses/parameters.h"
#include "core/residuals/baseline/baseline.h"

#include <algorithm>

namespace skyglint {
namespace {

/// The share of phase observations that follow a gap or a loss of lock.
double brokenPhaseShare(const Station& station) {
    double breaks = 0;
    double count = 1;
    for (const Track& track : station.tracks)
        for (const Column& column : track.columns)
            for (std::size_t row = 1; row < column.flags.size(); ++row)
                if (!std::isnan(column.values[row])) {
                    const bool gap =
                        track.epochs[row] != track.epochs[row - 1] + 1 || std::isnan(column.values[row - 1]);
                    breaks += gap || (column.flags[row] & lockLost) != 0 ? 1 : 0;
                    ++count;
                }
    return breaks / count;
}

/// The distance in metres, but beyond any on Earth if the stations never observed at the same time.
double separation(const Station& first, const Station& second) {
    const bool together = !first.times.empty() && !second.times.empty() && first.times.front() <= second.times.back() &&
                          second.times.front() <= first.times.back();
    return (together ? 0 : 1e9) +
           (first.position && second.position ? (*first.position - *second.position).norm() : 1e8);
}

StationPair nearestPair(const Dataset& dataset, const StationPair& given) {
    StationPair best;
    for (const Station& base : dataset.stations)
        for (const Station& rover : dataset.stations) {
            const bool allowed = &rover != &base && (given.rover == nullptr || given.rover == &rover) &&
                                 (given.base == nullptr || given.base == &base);
            if (allowed && (best.rover == nullptr || separation(rover, base) < separation(*best.rover, *best.base)))
                best = {&rover, &base};
        }
    return best;
}

} // namespace

const Station* namedStation(const Dataset& dataset, const Settings& settings, const Parameter& parameter) {
    if (!settings.isSet(parameter))
        return nullptr;
    if (const Station* station = dataset.findStation(settings.text(parameter)))
        return station;
    requireObservations(dataset);
    QStringList names;
    for (const Station& station : dataset.stations)
        names << station.name;
    throw InputError(Text::tr("There is no station \"%1\" in these files. Choose one of %2.")
                         .arg(settings.text(parameter), names.join(", ")));
}

const Station& chooseStation(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics) {
    requireObservations(dataset);
    if (const Station* named = namedStation(dataset, settings, parameters::station))
        return *named;
    if (dataset.stations.size() == 1)
        return dataset.stations.front();
    Diagnostics ofPair;
    const Station& rover = *choosePair(dataset, settings, ofPair).rover;
    if (!ofPair.empty())
        diagnostics.note(Text::tr("Of %1 stations, %2 is taken. Choose a station to change that.")
                             .arg(QString::number(dataset.stations.size()), rover.name));
    return rover;
}

void requireObservations(const Dataset& dataset) {
    if (dataset.stations.empty())
        throw InputError(Text::tr("There are no observations. Add RINEX observation files, and a navigation or "
                                  "SP3 file for their days."));
}

void requireOrbits(const Dataset& dataset) {
    if (dataset.orbits.empty())
        throw InputError(Text::tr("There are no orbits, which give each observation its direction. "
                                  "Add a navigation or SP3 file for the days observed."));
}

void requirePosition(const Station& station) {
    if (!station.position)
        throw InputError(Text::tr("%1 has no position in its header, and none can be solved from its code. "
                                  "Add orbits for its days.")
                             .arg(station.name),
                         station.files.value(0));
}

std::vector<ObservationSource> sourcesOf(const Dataset& dataset, const Station& station) {
    std::vector<ObservationSource> sources;
    for (const InputFile& file : dataset.files)
        if (file.kind == FileKind::Observations && file.station == station.name)
            sources.push_back({file.path, file.name});
    return sources;
}

bool hasBaseline(const Dataset& dataset, const Settings& settings) {
    const StationPair pair = nearestPair(dataset, {.rover = namedStation(dataset, settings, parameters::station)});
    return pair.rover != nullptr && separation(*pair.rover, *pair.base) <= longestBaselineM;
}

StationPair choosePair(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics) {
    requireObservations(dataset);
    StationPair given{namedStation(dataset, settings, parameters::station),
                      namedStation(dataset, settings, parameters::base)};
    if (dataset.stations.size() < 2)
        throw InputError(Text::tr("A baseline needs two receivers, and the files hold only %1. "
                                  "Add the observations of a base nearby, best within 500 m.")
                             .arg(dataset.stations.front().name));
    if (given.rover != nullptr && given.rover == given.base)
        throw UsageError(Text::tr("The station and the base are both %1. Choose two stations.").arg(given.base->name));
    for (const LoadedMap& loaded : dataset.maps) {
        const Station* rover = dataset.findStation(loaded.map.site.station);
        const Station* base = dataset.findStation(loaded.map.site.base);
        if (given.rover == nullptr && rover != given.base)
            given.rover = rover;
        if (given.base == nullptr && base != given.rover && (rover == nullptr || rover == given.rover))
            given.base = base;
    }

    StationPair pair = nearestPair(dataset, given);
    const bool open = given.rover == nullptr && given.base == nullptr;
    if (open && brokenPhaseShare(*pair.base) > 2 * brokenPhaseShare(*pair.rover) + 0.005)
        std::swap(pair.rover, pair.base);
    if (open || (dataset.stations.size() > 2 && (given.rover == nullptr || given.base == nullptr)))
        diagnostics.note(Text::tr("%1 is taken as the station and %2 as its base. Choose a station or a base to "
                                  "change that.")
                             .arg(pair.rover->name, pair.base->name));
    return pair;
}

} // namespace skyglint
