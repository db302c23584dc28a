#include "core/masks/mask_editing.h"

#include "core/gnss/horizon_line.h"
#include "core/masks/sky_raster.h"

#include <algorithm>
#include <map>

namespace skyglint {
namespace {

constexpr double strokeToleranceDeg = 0.6;

/// The elevation at each whole degree that a stroke passes. Azimuths run on past north, to below 0 or above 360.
std::vector<PlanePoint> sweptProfile(const std::vector<SkyDirection>& stroke) {
    std::map<long, double> elevations;
    double azimuthDeg = stroke.front().azimuthDeg;
    for (std::size_t index = 1; index < stroke.size(); ++index) {
        const long from = std::lround(azimuthDeg);
        azimuthDeg += wrapped(stroke[index].azimuthDeg - stroke[index - 1].azimuthDeg, 360);
        const long to = std::lround(azimuthDeg);
        for (long degree = std::min(from, to); degree <= std::max(from, to); ++degree) {
            const double share = to == from ? 1 : static_cast<double>(degree - from) / static_cast<double>(to - from);
            elevations.erase(degree - 360);
            elevations.erase(degree + 360);
            elevations[degree] = std::lerp(stroke[index - 1].elevationDeg, stroke[index].elevationDeg, share);
        }
    }
    std::vector<PlanePoint> profile;
    profile.reserve(elevations.size());
    for (const auto& [degree, elevationDeg] : elevations)
        profile.push_back({static_cast<double>(degree), elevationDeg});
    return simplified(profile, strokeToleranceDeg);
}

} // namespace

std::vector<MaskCorner> allCorners(const SkyMask& mask) {
    std::vector<MaskCorner> corners;
    for (std::size_t index = 0; index < mask.horizon.size(); ++index)
        corners.push_back({std::nullopt, index});
    for (std::size_t region = 0; region < mask.regions.size(); ++region)
        for (std::size_t index = 0; index < mask.regions[region].size(); ++index)
            corners.push_back({region, index});
    return corners;
}

const SkyDirection& directionOf(const SkyMask& mask, const MaskCorner& corner) {
    return (corner.region ? mask.regions[*corner.region] : mask.horizon)[corner.index];
}

MaskCorner addHorizonCorner(SkyMask& mask, const SkyDirection& direction) {
    const auto next = std::ranges::upper_bound(mask.horizon, direction.azimuthDeg, {}, &SkyDirection::azimuthDeg);
    const auto index = static_cast<std::size_t>(next - mask.horizon.begin());
    mask.horizon.insert(next, direction);
    return {std::nullopt, index};
}

MaskCorner moveCorner(SkyMask& mask, MaskCorner corner, const SkyDirection& target) {
    if (corner.region) {
        mask.regions[*corner.region][corner.index] = target;
        return corner;
    }
    HorizonLine& line = mask.horizon;
    const std::size_t index = corner.index;
    const double azimuthDeg =
        std::clamp(line[index].azimuthDeg + wrapped(target.azimuthDeg - line[index].azimuthDeg, 360),
                   index > 0 ? line[index - 1].azimuthDeg : line.back().azimuthDeg - 360,
                   index + 1 < line.size() ? line[index + 1].azimuthDeg : line.front().azimuthDeg + 360);
    line.erase(line.begin() + static_cast<std::ptrdiff_t>(index));
    corner.index = azimuthDeg < 0 ? line.size() : (azimuthDeg >= 360 ? 0 : index);
    line.insert(line.begin() + static_cast<std::ptrdiff_t>(corner.index),
                {normalAzimuth(azimuthDeg), target.elevationDeg});
    return corner;
}

void removeCorner(SkyMask& mask, const MaskCorner& corner) {
    std::vector<SkyDirection>& shape = corner.region ? mask.regions[*corner.region] : mask.horizon;
    shape.erase(shape.begin() + static_cast<std::ptrdiff_t>(corner.index));
    if (corner.region && shape.size() < 3)
        removeShape(mask, corner);
}

void removeShape(SkyMask& mask, const MaskCorner& corner) {
    if (corner.region)
        mask.regions.erase(mask.regions.begin() + static_cast<std::ptrdiff_t>(*corner.region));
    else
        mask.horizon.clear();
}

void redrawHorizon(SkyMask& mask, const std::vector<SkyDirection>& stroke) {
    const std::vector<PlanePoint> profile = stroke.empty() ? std::vector<PlanePoint>() : sweptProfile(stroke);
    if (profile.size() < 2)
        return;
    const double firstDeg = profile.front().x;
    const double lastDeg = profile.back().x;
    constexpr double widestClosedGapDeg = 5;
    const bool goesRound = lastDeg - firstDeg >= 360 - widestClosedGapDeg;
    HorizonLine line;
    const auto add = [&](double azimuthDeg, double elevationDeg) {
        line.push_back({normalAzimuth(azimuthDeg), elevationDeg});
    };
    if (!goesRound)
        add(firstDeg, horizonElevation(mask.horizon, firstDeg - 1e-9));
    for (const PlanePoint& point : profile)
        add(point.x, point.y);
    if (!goesRound) {
        add(lastDeg, horizonElevation(mask.horizon, lastDeg));
        for (const SkyDirection& corner : mask.horizon)
            if (normalAzimuth(corner.azimuthDeg - firstDeg) > lastDeg - firstDeg)
                line.push_back(corner);
    }
    mask.horizon = sortedHorizon(std::move(line));
}

void addEncircledRegion(SkyMask& mask, const std::vector<SkyDirection>& stroke) {
    std::vector<PlanePoint> line;
    line.reserve(stroke.size());
    for (const auto& [azimuthDeg, elevationDeg] : stroke)
        line.push_back({90 + (90 - elevationDeg) * std::sin(radians(azimuthDeg)),
                        90 - (90 - elevationDeg) * std::cos(radians(azimuthDeg))});
    std::vector<SkyDirection> corners;
    for (const PlanePoint& point : simplified(line, strokeToleranceDeg))
        corners.push_back(SkyLayout(180).directionAt(point));
    if (corners.size() >= 3)
        mask.regions.push_back(std::move(corners));
}

} // namespace skyglint
