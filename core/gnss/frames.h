#pragma once

#include "core/base/numeric.h"

namespace skyglint {

/// A position or a vector in the Earth-centred, Earth-fixed frame, in metres.
struct Ecef {
    double x = 0;
    double y = 0;
    double z = 0;

    Ecef operator+(const Ecef& other) const { return {x + other.x, y + other.y, z + other.z}; }
    Ecef operator-(const Ecef& other) const { return {x - other.x, y - other.y, z - other.z}; }
    Ecef operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    double dot(const Ecef& other) const { return x * other.x + y * other.y + z * other.z; }
    double norm() const { return std::sqrt(dot(*this)); }
    bool operator==(const Ecef&) const = default;
};

/// A vector in a local frame, in metres.
struct Enu {
    double east = 0;
    double north = 0;
    double up = 0;

    Enu operator+(const Enu& other) const { return {east + other.east, north + other.north, up + other.up}; }
    Enu operator-(const Enu& other) const { return {east - other.east, north - other.north, up - other.up}; }
    Enu operator*(double factor) const { return {east * factor, north * factor, up * factor}; }
    double dot(const Enu& other) const { return east * other.east + north * other.north + up * other.up; }
    double norm() const { return std::sqrt(dot(*this)); }
    bool operator==(const Enu&) const = default;
};

/// On the WGS 84 ellipsoid.
struct Geodetic {
    double latitudeDeg = 0;
    double longitudeDeg = 0;
    double heightM = 0;
};

/// A direction on the sky. Azimuth runs clockwise from north, from 0 up to 360.
struct SkyDirection {
    double azimuthDeg = 0;
    double elevationDeg = 0;
};

Geodetic toGeodetic(const Ecef& position);
Ecef toEcef(const Geodetic& position);
SkyDirection directionOf(const Enu& vector);
Enu unitVector(const SkyDirection& direction);

/// East, north and up at a place. It turns vectors; it does not shift positions.
class LocalFrame {
public:
    explicit LocalFrame(const Ecef& origin);
    Enu toLocal(const Ecef& vector) const { return {east_.dot(vector), north_.dot(vector), up_.dot(vector)}; }
    Ecef toGlobal(const Enu& vector) const { return east_ * vector.east + north_ * vector.north + up_ * vector.up; }

private:
    Ecef east_;
    Ecef north_;
    Ecef up_;
};

} // namespace skyglint
