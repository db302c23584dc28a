#include "core/masks/sky_raster.h"

#include "core/gnss/horizon_line.h"

#include <algorithm>

namespace skyglint {
namespace {

double distanceToEdge(const PlanePoint& point, const PlanePoint& from, const PlanePoint& to) {
    const double lengthSquared = square(to.x - from.x) + square(to.y - from.y);
    const double along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
    const double share = lengthSquared > 0 ? std::clamp(along / lengthSquared, 0.0, 1.0) : 0;
    return std::hypot(point.x - std::lerp(from.x, to.x, share), point.y - std::lerp(from.y, to.y, share));
}

} // namespace

SkyDirection SkyLayout::directionAt(const PlanePoint& place) const {
    const double east = place.x - size_ / 2.0;
    const double north = size_ / 2.0 - place.y;
    return {normalAzimuth(degrees(std::atan2(east, north))), 90 - std::sqrt(square(east) + square(north)) * cellDeg()};
}

SkyDirection SkyLayout::directionOfCell(std::size_t cell) const {
    const std::size_t row = cell / size_;
    return directionAt({static_cast<double>(cell % size_) + 0.5, static_cast<double>(row) + 0.5});
}

std::size_t SkyLayout::cellOf(const SkyDirection& direction) const {
    const double radius = (90 - direction.elevationDeg) / cellDeg();
    const auto index = [&](double offset) {
        return static_cast<std::size_t>(std::clamp(size_ / 2.0 + offset, 0.0, size_ - 1.0));
    };
    return index(-radius * std::cos(radians(direction.azimuthDeg))) * size_ +
           index(radius * std::sin(radians(direction.azimuthDeg)));
}

std::vector<std::vector<std::size_t>> connectedPatches(const SightRaster& raster, Sight kind) {
    const auto size = static_cast<std::size_t>(raster.layout.size());
    std::vector<std::vector<std::size_t>> patches;
    std::vector<bool> taken(raster.cells.size());
    std::vector<std::size_t> patch;
    const auto take = [&](bool exists, std::size_t cell) {
        if (exists && !taken[cell] && raster.cells[cell] == kind) {
            taken[cell] = true;
            patch.push_back(cell);
        }
    };
    for (std::size_t seed = 0; seed < raster.cells.size(); ++seed) {
        take(true, seed);
        for (std::size_t done = 0; done < patch.size();) {
            const std::size_t cell = patch[done++];
            take(cell % size > 0, cell - 1);
            take(cell % size + 1 < size, cell + 1);
            take(cell >= size, cell - size);
            take(cell + size < raster.cells.size(), cell + size);
        }
        if (!patch.empty())
            patches.push_back(std::exchange(patch, {}));
    }
    return patches;
}

std::vector<PlanePoint> simplified(const std::vector<PlanePoint>& line, double tolerance) {
    if (line.size() < 3)
        return line;
    std::vector<PlanePoint> kept{line.front()};
    std::vector<std::size_t> ends{line.size() - 1};
    for (std::size_t start = 0; !ends.empty();) {
        std::size_t farthest = start;
        double largest = tolerance;
        for (std::size_t index = start + 1; index < ends.back(); ++index)
            if (const double distance = distanceToEdge(line[index], line[start], line[ends.back()]);
                distance > largest) {
                largest = distance;
                farthest = index;
            }
        if (farthest != start) {
            ends.push_back(farthest);
        } else {
            start = ends.back();
            ends.pop_back();
            kept.push_back(line[start]);
        }
    }
    return kept;
}

} // namespace skyglint
