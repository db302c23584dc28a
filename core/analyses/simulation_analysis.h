#pragma once

#include "core/analyses/settings.h"
#include "core/simulation/simulator.h"

namespace skyglint {

namespace parameters {
extern const Parameter scene;
extern const Parameter days;
extern const Parameter hours;
extern const Parameter interval;
extern const Parameter seed;
const ParameterList& ofSimulation();
} // namespace parameters

/// Writes a simulated site into a folder, by parameters::ofSimulation().
SimulatedSite simulate(const Settings& settings, const QString& folder, const Job& job);

} // namespace skyglint
