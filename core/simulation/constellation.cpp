#include "core/simulation/constellation.h"

#include "core/models/broadcast_orbit.h"
#include "core/simulation/random.h"

namespace skyglint {
namespace {

struct ConstellationDesign {
    System system;
    int planes;
    int perPlane;
    double inclinationDeg;
    double revolutionsPerDay; ///< Per turn of the Earth under the orbit's plane.
    double nodeRate;          ///< rad/s, from the Earth's flattening.
    double largestEccentricity;
    double slotScatterDeg;
    double periodScatter; ///< Relative: each GPS satellite repeats a few seconds early or late.
};

constexpr ConstellationDesign gpsDesign{System::Gps, 6, 5, 55, 2, -8.0e-9, 0.015, 12, 5e-5};
constexpr ConstellationDesign galileoDesign{System::Galileo, 3, 8, 56, 1.7, -5.4e-9, 0.0005, 1, 2e-6};

KeplerEphemeris satelliteOf(const ConstellationDesign& design, int index, GpsTime start) {
    KeplerEphemeris orbit{.satellite = {design.system, static_cast<std::uint8_t>(index + 1)}, .time = start};
    Random random({static_cast<std::uint64_t>(orbit.satellite.slot())});
    const int plane = index / design.perPlane;
    const int slot = index % design.perPlane;
    const double latitude = 2 * pi * (slot + static_cast<double>(plane) / design.planes) / design.perPlane +
                            radians(design.slotScatterDeg) * random.uniform(-1, 1);
    orbit.node = wrapped(2 * pi * plane / design.planes + static_cast<int>(design.system), 2 * pi);
    orbit.nodeRate = design.nodeRate;
    orbit.inclination = radians(design.inclinationDeg + random.uniform(-1, 1));
    orbit.eccentricity = design.largestEccentricity * random.uniform(0.1, 1);
    orbit.perigee = random.uniform(-pi, pi);
    orbit.meanAnomaly = wrapped(latitude - orbit.perigee, 2 * pi);

    const double motion = design.revolutionsPerDay * (earthRotationRate - design.nodeRate) *
                          (1 + design.periodScatter * random.uniform(-1, 1));
    orbit.rootOfAxis = std::pow(earthGravity / square(motion), 1.0 / 6);
    orbit.meanMotionCorrection = motion - meanMotion(orbit);

    orbit.clockTime = start;
    orbit.clockBiasS = random.uniform(-5e-4, 5e-4);
    orbit.clockDrift = random.uniform(-1e-11, 1e-11);
    return orbit;
}

} // namespace

std::vector<KeplerEphemeris> simulatedConstellation(GpsTime start) {
    std::vector<KeplerEphemeris> orbits;
    for (const ConstellationDesign& design : {gpsDesign, galileoDesign})
        for (int index = 0; index < design.planes * design.perPlane; ++index)
            orbits.push_back(satelliteOf(design, index, start));
    return orbits;
}

KeplerEphemeris reissued(const KeplerEphemeris& orbit, GpsTime time) {
    KeplerEphemeris result = orbit;
    const double ageS = time - orbit.time;
    const double weeksS = (time.week() - orbit.time.week()) * secondsPerWeek;
    result.time = time;
    result.issue = static_cast<int>(time.secondOfWeek() / 3600);
    result.meanAnomaly = wrapped(orbit.meanAnomaly + meanMotion(orbit) * ageS, 2 * pi);
    result.inclination += orbit.inclinationRate * ageS;
    result.node = wrapped(orbit.node + orbit.nodeRate * ageS - earthRotationRate * weeksS, 2 * pi);

    const double clockAgeS = time - orbit.clockTime;
    result.clockTime = time;
    result.clockBiasS += (orbit.clockDrift + orbit.clockDriftRate * clockAgeS) * clockAgeS;
    result.clockDrift += 2 * orbit.clockDriftRate * clockAgeS;
    return result;
}

} // namespace skyglint
