#include "core/models/broadcast_orbit.h"

#include "core/gnss/signal.h"

#include <algorithm>

namespace skyglint {
namespace {

double gravityOf(System system) {
    return system == System::Gps || system == System::Qzss ? 3.986005e14 : earthGravity;
}

double rotationRateOf(System system) {
    return system == System::BeiDou ? 7.292115e-5 : earthRotationRate;
}

bool isBeiDouGeostationary(Satellite satellite) {
    return satellite.system == System::BeiDou && (satellite.number <= 5 || satellite.number >= 59);
}

/// An angle as its sine and cosine, so that sums need no further trigonometry.
struct Turn {
    double sine;
    double cosine;

    static Turn of(double angle) { return {std::sin(angle), std::cos(angle)}; }
    /// Exact to rounding below a milliradian.
    static Turn ofSmall(double angle) { return {angle - angle * angle * angle / 6, 1 - angle * angle / 2}; }
    Turn operator+(const Turn& other) const {
        return {sine * other.cosine + cosine * other.sine, cosine * other.cosine - sine * other.sine};
    }
    Ecef aboutX(const Ecef& v) const { return {v.x, cosine * v.y - sine * v.z, sine * v.y + cosine * v.z}; }
    Ecef aboutZ(const Ecef& v) const { return {cosine * v.x - sine * v.y, sine * v.x + cosine * v.y, v.z}; }
};

/// Turns a state about the z axis by an angle that grows at `rate`.
void spin(SatelliteState& state, double angle, double rate) {
    const Turn turn = Turn::of(angle);
    state.position = turn.aboutZ(state.position);
    state.velocity = turn.aboutZ(state.velocity) + Ecef{-state.position.y, state.position.x, 0} * rate;
}

/// Solves Kepler's equation by Newton's method.
Turn eccentricAnomaly(double meanAnomaly, double eccentricity) {
    double angle = meanAnomaly;
    Turn anomaly = Turn::of(angle);
    for (int round = 0; round < 20; ++round) {
        const double step = (meanAnomaly - angle + eccentricity * anomaly.sine) / (1 - eccentricity * anomaly.cosine);
        angle += step;
        anomaly = std::abs(step) < 1e-4 ? anomaly + Turn::ofSmall(step) : Turn::of(angle);
        if (std::abs(step) < 1e-7) // The error left is below its square.
            break;
    }
    return anomaly;
}

/// The state in a frame whose x axis points to the ascending node. The clock holds only the relativistic term.
SatelliteState stateFromNode(const KeplerEphemeris& orbit, double ageS) {
    const double axis = square(orbit.rootOfAxis);
    const double motion = meanMotion(orbit);
    const double e = orbit.eccentricity;
    const Turn anomaly = eccentricAnomaly(orbit.meanAnomaly + motion * ageS, e);
    const double nearness = 1 / (1 - e * anomaly.cosine); // The axis over the radius.
    const double minorOverMajor = std::sqrt(1 - e * e);
    const Turn trueAnomaly{minorOverMajor * anomaly.sine * nearness, (anomaly.cosine - e) * nearness};
    const double trueRate = motion * minorOverMajor * square(nearness);

    const Turn plainLatitude = trueAnomaly + Turn::of(orbit.perigee);
    const Turn twice = plainLatitude + plainLatitude;
    const auto harmonic = [&](double c, double s) { return c * twice.cosine + s * twice.sine; };
    const auto harmonicRate = [&](double c, double s) { return 2 * trueRate * (s * twice.cosine - c * twice.sine); };

    const Turn latitude = plainLatitude + Turn::ofSmall(harmonic(orbit.cuc, orbit.cus));
    const double latitudeRate = trueRate + harmonicRate(orbit.cuc, orbit.cus);
    const double radius = axis / nearness + harmonic(orbit.crc, orbit.crs);
    const double radiusRate = axis * e * anomaly.sine * motion * nearness + harmonicRate(orbit.crc, orbit.crs);
    const Turn tilt = Turn::of(orbit.inclination + orbit.inclinationRate * ageS + harmonic(orbit.cic, orbit.cis));
    const double tiltRate = orbit.inclinationRate + harmonicRate(orbit.cic, orbit.cis);

    const Ecef position = tilt.aboutX(latitude.aboutZ({radius, 0, 0}));
    const Ecef velocity = tilt.aboutX(latitude.aboutZ({radiusRate, radius * latitudeRate, 0})) +
                          Ecef{0, -position.z, position.y} * tiltRate;
    const double relativityS =
        -2 * std::sqrt(gravityOf(orbit.satellite.system)) * orbit.rootOfAxis * e * anomaly.sine / square(speedOfLight);
    return {position, velocity, relativityS, orbit.healthy};
}

void rungeKuttaStep(SatelliteState& state, const Ecef& lunisolar, double stepS) {
    const Ecef& position = state.position;
    const Ecef v1 = state.velocity;
    const Ecef a1 = orbitalAcceleration(position, v1) + lunisolar;
    const Ecef v2 = v1 + a1 * (stepS / 2);
    const Ecef a2 = orbitalAcceleration(position + v1 * (stepS / 2), v2) + lunisolar;
    const Ecef v3 = v1 + a2 * (stepS / 2);
    const Ecef a3 = orbitalAcceleration(position + v2 * (stepS / 2), v3) + lunisolar;
    const Ecef v4 = v1 + a3 * stepS;
    const Ecef a4 = orbitalAcceleration(position + v3 * stepS, v4) + lunisolar;
    state.position = position + (v1 + (v2 + v3) * 2 + v4) * (stepS / 6);
    state.velocity = v1 + (a1 + (a2 + a3) * 2 + a4) * (stepS / 6);
}

} // namespace

double meanMotion(const KeplerEphemeris& orbit) {
    return std::sqrt(gravityOf(orbit.satellite.system)) / (square(orbit.rootOfAxis) * orbit.rootOfAxis) +
           orbit.meanMotionCorrection;
}

SatelliteState broadcastState(const KeplerEphemeris& orbit, GpsTime time) {
    const double ageS = time - orbit.time;
    const double earthRate = rotationRateOf(orbit.satellite.system);
    const double node =
        orbit.node + orbit.nodeRate * ageS - earthRate * systemSecondOfWeek(orbit.satellite.system, orbit.time);
    SatelliteState state = stateFromNode(orbit, ageS);
    if (isBeiDouGeostationary(orbit.satellite)) {
        // Their elements refer to a plane tilted by 5°, since an orbit in the equator has no node.
        spin(state, node, orbit.nodeRate);
        const Turn tilt = Turn::of(radians(5));
        state.position = tilt.aboutX(state.position);
        state.velocity = tilt.aboutX(state.velocity);
        spin(state, -earthRate * ageS, -earthRate);
    } else {
        spin(state, node - earthRate * ageS, orbit.nodeRate - earthRate);
    }
    const double clockAgeS = time - orbit.clockTime;
    state.clockS += orbit.clockBiasS + (orbit.clockDrift + orbit.clockDriftRate * clockAgeS) * clockAgeS;
    return state;
}

SatelliteState broadcastState(const GlonassEphemeris& orbit, GpsTime time) {
    constexpr double longestStepS = 180; // Costs centimetres in a quarter of an hour; the message is good to metres.
    const double ageS = time - orbit.time;
    SatelliteState state{orbit.position, orbit.velocity, orbit.clockBiasS + orbit.clockDrift * ageS, orbit.healthy};
    for (double leftS = ageS; leftS != 0;) {
        const double stepS = std::clamp(leftS, -longestStepS, longestStepS);
        rungeKuttaStep(state, orbit.acceleration, stepS);
        leftS -= stepS;
    }
    return state;
}

Ecef orbitalAcceleration(const Ecef& position, const Ecef& velocity) {
    constexpr double flattening = 1.5 * 1.08262575e-3 * square(6378136.0); // 3/2 J2 a², PZ-90
    const double inverseSquare = 1 / position.dot(position);
    const double pull = -earthGravity * inverseSquare * std::sqrt(inverseSquare);
    const double bulge = flattening * inverseSquare;
    const double common = pull * (1 + bulge * (1 - 5 * square(position.z) * inverseSquare));
    const double inEquator = common + square(earthRotationRate);
    return {inEquator * position.x + 2 * earthRotationRate * velocity.y,
            inEquator * position.y - 2 * earthRotationRate * velocity.x, (common + 2 * pull * bulge) * position.z};
}

} // namespace skyglint
