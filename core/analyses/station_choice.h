#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/corrections/station_writer.h"

namespace skyglint {

/// The station that a parameter names; null if it names none. Throws InputError if the files have no such station.
const Station* namedStation(const Dataset& dataset, const Settings& settings, const Parameter& parameter);

/// The station for an analysis of one receiver: as the user says, else the only one, else the one that choosePair
/// takes as the rover. Throws InputError if there is none.
const Station& chooseStation(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics);

/// Throws InputError if the files hold no observations.
void requireObservations(const Dataset& dataset);
/// Throws InputError if the files hold no orbits.
void requireOrbits(const Dataset& dataset);

/// Throws InputError if the station has no position.
void requirePosition(const Station& station);

/// The texts that a station was read from.
std::vector<ObservationSource> sourcesOf(const Dataset& dataset, const Station& station);

/// Whether the station chosen, or else any, has another that observed at the same time and near enough for a baseline.
bool hasBaseline(const Dataset& dataset, const Settings& settings);

struct StationPair {
    const Station* rover = nullptr;
    const Station* base = nullptr;
};

/// The two ends of the baseline: as the user says, else as a map among the files says, else the nearest two stations
/// that observed together, with the one that loses phase clearly more often, or else the later name, as the rover.
StationPair choosePair(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics);

} // namespace skyglint
