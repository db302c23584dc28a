#include "core/gnss/frames.h"

#include <GeographicLib/Geocentric.hpp>

namespace skyglint {

Geodetic toGeodetic(const Ecef& position) {
    Geodetic result;
    GeographicLib::Geocentric::WGS84().Reverse(position.x, position.y, position.z, result.latitudeDeg,
                                               result.longitudeDeg, result.heightM);
    return result;
}

Ecef toEcef(const Geodetic& position) {
    Ecef result;
    GeographicLib::Geocentric::WGS84().Forward(position.latitudeDeg, position.longitudeDeg, position.heightM, result.x,
                                               result.y, result.z);
    return result;
}

SkyDirection directionOf(const Enu& vector) {
    const double azimuth = degrees(std::atan2(vector.east, vector.north));
    return {azimuth < 0 ? std::fmod(azimuth + 360, 360) : azimuth,
            degrees(std::atan2(vector.up, std::sqrt(square(vector.east) + square(vector.north))))};
}

Enu unitVector(const SkyDirection& direction) {
    const double azimuth = radians(direction.azimuthDeg);
    const double elevation = radians(direction.elevationDeg);
    return {std::cos(elevation) * std::sin(azimuth), std::cos(elevation) * std::cos(azimuth), std::sin(elevation)};
}

LocalFrame::LocalFrame(const Ecef& origin) {
    const Geodetic place = toGeodetic(origin);
    const double latitude = radians(place.latitudeDeg);
    const double longitude = radians(place.longitudeDeg);
    east_ = {-std::sin(longitude), std::cos(longitude), 0};
    north_ = {-std::sin(latitude) * std::cos(longitude), -std::sin(latitude) * std::sin(longitude), std::cos(latitude)};
    up_ = {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude), std::sin(latitude)};
}

} // namespace skyglint
