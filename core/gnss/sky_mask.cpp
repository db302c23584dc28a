#include "core/gnss/sky_mask.h"

#include "core/gnss/horizon_line.h"

#include <algorithm>

namespace skyglint {
namespace {

/// From -180 up to 180, for azimuths from 0 to 360.
double azimuthOffset(double azimuthDeg, double originDeg) {
    const double offsetDeg = azimuthDeg - originDeg;
    return offsetDeg >= 180 ? offsetDeg - 360 : (offsetDeg < -180 ? offsetDeg + 360 : offsetDeg);
}

/// Counts the edges that a ray crosses on its way from the direction down past the horizon. Azimuths alone tell which
/// edges it can meet, so only those few cost any trigonometry.
bool regionHolds(const std::vector<SkyDirection>& corners, double azimuthDeg, double zenithDeg) {
    if (corners.size() < 3)
        return false;
    bool inside = false;
    const SkyDirection* from = &corners.back();
    double fromOffsetDeg = azimuthOffset(from->azimuthDeg, azimuthDeg);
    for (const SkyDirection& to : corners) {
        const double toOffsetDeg = azimuthOffset(to.azimuthDeg, azimuthDeg);
        if ((fromOffsetDeg > 0) != (toOffsetDeg > 0) && std::abs(toOffsetDeg - fromOffsetDeg) < 180) {
            // A straight line in polar coordinates, with the zenith angle as the radius.
            const double fromRadius = 90 - from->elevationDeg;
            const double toRadius = 90 - to.elevationDeg;
            const double crossing =
                fromRadius * toRadius * std::sin(radians(toOffsetDeg - fromOffsetDeg)) /
                (toRadius * std::sin(radians(toOffsetDeg)) - fromRadius * std::sin(radians(fromOffsetDeg)));
            inside ^= crossing > zenithDeg;
        }
        from = &to;
        fromOffsetDeg = toOffsetDeg;
    }
    return inside;
}

} // namespace

bool SkyMask::hides(const SkyDirection& direction) const {
    if (empty() || std::isnan(direction.azimuthDeg + direction.elevationDeg))
        return false;
    const double azimuthDeg = normalAzimuth(direction.azimuthDeg);
    if (!horizon.empty() && direction.elevationDeg < horizonElevation(horizon, azimuthDeg))
        return true;
    return std::ranges::any_of(
        regions, [&](const auto& region) { return regionHolds(region, azimuthDeg, 90 - direction.elevationDeg); });
}

} // namespace skyglint
