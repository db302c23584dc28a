#include "core/gnss/horizon_line.h"

#include <algorithm>

namespace skyglint {
namespace {

/// On the edge that ends at the corner `next`.
double elevationOnEdge(const HorizonLine& line, HorizonLine::const_iterator next, double azimuthDeg) {
    if (line.empty())
        return 0;
    const SkyDirection from =
        next == line.begin() ? SkyDirection{line.back().azimuthDeg - 360, line.back().elevationDeg} : next[-1];
    const SkyDirection to =
        next == line.end() ? SkyDirection{line.front().azimuthDeg + 360, line.front().elevationDeg} : *next;
    const double spanDeg = to.azimuthDeg - from.azimuthDeg;
    return spanDeg > 0 ? std::lerp(from.elevationDeg, to.elevationDeg, (azimuthDeg - from.azimuthDeg) / spanDeg)
                       : to.elevationDeg;
}

/// At a step, the elevation anticlockwise of it.
double elevationBefore(const HorizonLine& line, double azimuthDeg) {
    return elevationOnEdge(line, std::ranges::lower_bound(line, azimuthDeg, {}, &SkyDirection::azimuthDeg), azimuthDeg);
}

} // namespace

double normalAzimuth(double azimuthDeg) {
    if (azimuthDeg >= 0 && azimuthDeg < 360)
        return azimuthDeg;
    const double turnedDeg = azimuthDeg - 360 * std::floor(azimuthDeg / 360);
    return turnedDeg >= 360 ? 0 : turnedDeg;
}

double horizonElevation(const HorizonLine& line, double azimuthDeg) {
    azimuthDeg = normalAzimuth(azimuthDeg);
    return elevationOnEdge(line, std::ranges::upper_bound(line, azimuthDeg, {}, &SkyDirection::azimuthDeg), azimuthDeg);
}

HorizonLine sortedHorizon(HorizonLine corners) {
    std::ranges::stable_sort(corners, {}, [](const SkyDirection& corner) {
        return corner.azimuthDeg == 360 ? -1 : normalAzimuth(corner.azimuthDeg);
    });
    for (SkyDirection& corner : corners)
        corner.azimuthDeg = normalAzimuth(corner.azimuthDeg);
    return corners;
}

HorizonLine sectorHorizon(double fromDeg, double toDeg, double elevationDeg) {
    if (normalAzimuth(fromDeg) == normalAzimuth(toDeg))
        return {{0, elevationDeg}};
    return sortedHorizon({{fromDeg, 0}, {fromDeg, elevationDeg}, {toDeg, elevationDeg}, {toDeg, 0}});
}

HorizonLine higherHorizon(const HorizonLine& first, const HorizonLine& second) {
    if (first.empty() || second.empty())
        return first.empty() ? second : first;
    std::vector<double> azimuths;
    for (const HorizonLine* line : {&first, &second})
        for (const SkyDirection& corner : *line)
            azimuths.push_back(corner.azimuthDeg);
    std::ranges::sort(azimuths);
    azimuths.erase(std::unique(azimuths.begin(), azimuths.end()), azimuths.end());

    HorizonLine result;
    for (std::size_t index = 0; index < azimuths.size(); ++index) {
        const double here = azimuths[index];
        const double before = std::max(elevationBefore(first, here), elevationBefore(second, here));
        const double after = std::max(horizonElevation(first, here), horizonElevation(second, here));
        result.push_back({here, before});
        if (after != before)
            result.push_back({here, after});

        const double next = azimuths[(index + 1) % azimuths.size()];
        const double leadHere = horizonElevation(first, here) - horizonElevation(second, here);
        const double leadNext = elevationBefore(first, next) - elevationBefore(second, next);
        if (leadHere * leadNext < 0) {
            const double spanDeg = next > here ? next - here : next + 360 - here;
            const double crossingDeg = here + spanDeg * leadHere / (leadHere - leadNext);
            result.push_back({crossingDeg, horizonElevation(first, crossingDeg)});
        }
    }
    return sortedHorizon(std::move(result));
}

} // namespace skyglint
