#include "core/simulation/reflection.h"

#include <algorithm>

namespace skyglint {
namespace {

double amplitudeOfDb(double levelDb) {
    return std::exp(levelDb * (std::numbers::ln10 / 20));
}

/// A survey antenna rejects left-hand waves least at the horizon.
double leftHandGainDb(double sineOfElevation) {
    return -16 - 6 * std::abs(sineOfElevation);
}

/// The share of a ray's first Fresnel zone that lies on the rectangle, where the ray meets its plane.
double shareOnSurface(const Reflector& reflector, const Enu& antenna, const Enu& ray, double wavelengthM) {
    if (std::isinf(reflector.widthM) && std::isinf(reflector.heightM))
        return 1;
    const Enu& normal = reflector.normal;
    const double distanceM = (reflector.centre - antenna).dot(normal) / ray.dot(normal);
    const Enu point = antenna + ray * distanceM - reflector.centre;
    const double level = std::sqrt(square(normal.east) + square(normal.north));
    const Enu across = level > 0 ? Enu{-normal.north / level, normal.east / level, 0} : Enu{1, 0, 0};
    const Enu upward{-normal.up * across.north, normal.up * across.east, level};
    const double zoneM = std::sqrt(wavelengthM * distanceM);
    const auto shareAlong = [&](const Enu& axis, double sizeM) {
        // A slanting ray stretches the zone along the surface.
        const double reachM = zoneM * std::sqrt(1 + square(ray.dot(axis) / ray.dot(normal)));
        const auto shareBefore = [&](double edgeM) {
            const double x = std::clamp((edgeM - point.dot(axis)) / reachM, -1.0, 1.0);
            return 0.5 + x * (0.75 - 0.25 * x * x);
        };
        return shareBefore(sizeM / 2) - shareBefore(-sizeM / 2);
    };
    return shareAlong(across, reflector.widthM) * shareAlong(upward, reflector.heightM);
}

} // namespace

CircularReflection fresnelReflection(const Material& material, double sineOfGrazing, double wavelengthM) {
    const std::complex permittivity(material.permittivity, 60 * wavelengthM * material.conductivity);
    const std::complex root = std::sqrt(permittivity - (1 - square(sineOfGrazing)));
    const std::complex inPlane = (permittivity * sineOfGrazing - root) / (permittivity * sineOfGrazing + root);
    const std::complex acrossPlane = (sineOfGrazing - root) / (sineOfGrazing + root);
    return {(inPlane + acrossPlane) / 2.0, (inPlane - acrossPlane) / 2.0};
}

double antennaGainDb(double sineOfElevation) {
    return -11 * (1 - sineOfElevation);
}

Echo echoFrom(const Reflector& reflector, const Enu& antenna, const Enu& toSatellite, double wavelengthM) {
    const double sineOfGrazing = toSatellite.dot(reflector.normal);
    const double distanceM = (antenna - reflector.centre).dot(reflector.normal);
    if (sineOfGrazing <= 0 || distanceM <= 0)
        return {};
    const Enu toMirrorImage = toSatellite - reflector.normal * (2 * sineOfGrazing);
    const double share = shareOnSurface(reflector, antenna, toMirrorImage, wavelengthM);
    // What a rough surface leaves in the mirror's direction (Beckmann and Spizzichino).
    const double coherence =
        std::exp(-2 * square(2 * pi / wavelengthM * reflector.material.roughnessM * sineOfGrazing));
    if (share * coherence < 1e-6)
        return {};
    const auto [rightHand, leftHand] = fresnelReflection(reflector.material, sineOfGrazing, wavelengthM);
    const double directDb = antennaGainDb(toSatellite.up);
    // The phase between an antenna's two hands depends on its make. A quarter cycle lets neither cancel the other.
    const std::complex received =
        rightHand * amplitudeOfDb(antennaGainDb(toMirrorImage.up) - directDb) +
        leftHand * std::complex(0.0, amplitudeOfDb(leftHandGainDb(toMirrorImage.up) - directDb));
    return {received * (share * coherence), 2 * distanceM * sineOfGrazing};
}

double shareUnshaded(const Reflector& reflector, const Enu& antenna, const Enu& toSatellite, double wavelengthM) {
    const bool crosses = toSatellite.dot(reflector.normal) * (reflector.centre - antenna).dot(reflector.normal) > 0;
    return crosses ? 1 - shareOnSurface(reflector, antenna, toSatellite, wavelengthM) : 1;
}

Disturbance disturbanceOf(std::span<const Echo> echoes, double wavelengthM) {
    constexpr double longestCodeDelayM = 15;
    const double wavenumber = 2 * pi / wavelengthM;
    std::complex<double> sum = 1;
    std::complex<double> delayedSum = 0;
    for (const Echo& echo : echoes) {
        const std::complex phasor = echo.ratio * std::polar(1.0, wavenumber * echo.extraPathM);
        sum += phasor;
        delayedSum += phasor * std::min(echo.extraPathM, longestCodeDelayM);
    }
    return {std::arg(sum) / wavenumber, std::clamp((delayedSum / sum).real(), -longestCodeDelayM, longestCodeDelayM),
            std::sqrt(std::norm(sum))};
}

} // namespace skyglint
