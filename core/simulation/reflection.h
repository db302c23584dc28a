#pragma once

#include "core/simulation/scene.h"

#include <complex>
#include <span>

namespace skyglint {

/// A reflected signal beside the direct one. A phase that is later counts as positive, like a longer range.
struct Echo {
    std::complex<double> ratio; ///< Its amplitude over the direct one's, with the phase shift of the surface.
    double extraPathM = 0;
};

/// What echoes do to the measurements.
struct Disturbance {
    double phaseM = 0;
    double codeM = 0;
    double amplitude = 1; ///< Over that of the direct signal alone.
};

/// The shares of a right-hand circular wave that a smooth surface returns, from Fresnel's equations.
struct CircularReflection {
    std::complex<double> rightHand;
    std::complex<double> leftHand;
};
CircularReflection fresnelReflection(const Material& material, double sineOfGrazing, double wavelengthM);

/// The gain of the simulated antenna for the right-hand waves that satellites send, in dB over that at the zenith.
double antennaGainDb(double sineOfElevation);

/// The echo of one surface, with the surface's material and edges and the antenna's gain. Its ratio is 0 if there is
/// none. `antenna` is counted from the marker, and `toSatellite` is a unit vector.
Echo echoFrom(const Reflector& reflector, const Enu& antenna, const Enu& toSatellite, double wavelengthM);

/// The share of the direct amplitude that passes a surface: 1 in the open, 1/2 at its edge, 0 behind it.
double shareUnshaded(const Reflector& reflector, const Enu& antenna, const Enu& toSatellite, double wavelengthM);

/// The sum of the phasors: for one echo, equations 7 and 13 of Špánik's thesis. Code takes the group delay of the sum,
/// as a correlator does for short delays; as in a narrow one, neither a delay nor the error counts for more than 15 m.
Disturbance disturbanceOf(std::span<const Echo> echoes, double wavelengthM);

} // namespace skyglint
