#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"

namespace skyglint {

namespace parameters {
extern const Parameter antennaHeight;
extern const Parameter wallDistance;
extern const Parameter wallAzimuth;
extern const Parameter attenuation;
/// All that planReflection reads.
const ParameterList& ofPlanner();
} // namespace parameters

/// A flat reflector: level ground, or an upright wall.
struct PlannedReflector {
    double distanceM = 0;
    bool isWall = false;
    double wallAzimuthDeg = notANumber; ///< Where it stands. If NaN, it faces every satellite, as in the papers.

    /// How much longer the reflected path is; negative if the satellite is behind the reflector.
    double extraPathM(const SkyDirection& direction) const;
};

struct PlannedPoint {
    SkyDirection direction;
    double periodS = 0; ///< Of the multipath (Zhang and Schwieger, eq. 1).
    double errorM = 0;  ///< Of the phase (Rost and Wanninger, eq. 3).
};

/// The periods within one band of elevation: the median, and those that 5% lie below and above.
struct PlannedBand {
    double fromDeg = 0;
    double toDeg = 0;
    std::size_t count = 0;
    double shortS = 0;
    double medianS = 0;
    double longS = 0;
    double resolvedShare = 0; ///< Of periods that span at least four of the station's epochs.
};

/// What one reflector would do, on the tracks that a station has really observed.
struct ReflectionPlan {
    Site site;
    Signal signal;
    QString reflector; ///< In words.
    std::vector<PlannedPoint> points;
    std::vector<PlannedBand> bands;
    std::vector<std::pair<Signal, double>> largestErrorsM; ///< For each phase that the station has.
    QString finding;
    Diagnostics diagnostics;
};

ReflectionPlan planReflection(const Dataset& dataset, const Settings& settings, const Job& job);

} // namespace skyglint
