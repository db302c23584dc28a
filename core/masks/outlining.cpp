#include "core/masks/outlining.h"

#include "core/gnss/horizon_line.h"

#include <algorithm>
#include <map>

namespace skyglint {
namespace {

constexpr double outlineToleranceDeg = 0.4;
constexpr double smallestRegionDeg2 = 12;
constexpr std::size_t mostOutlinedRegions = 40;

/// The top of what is hidden from the ground up, passing over small gaps such as those in foliage.
double obstructionTop(const SightRaster& raster, double azimuthDeg) {
    constexpr double widestGapDeg = 2;
    const int steps = raster.layout.size();
    const double stepDeg = 90.0 / steps;
    double topDeg = 0;
    double gapDeg = 0;
    for (int step = 0; step < steps && gapDeg <= widestGapDeg; ++step) {
        const Sight sight = raster.cells[raster.layout.cellOf({azimuthDeg, (step + 0.5) * stepDeg})];
        if (sight == Sight::Hidden) {
            topDeg = (step + 1) * stepDeg;
            gapDeg = 0;
        } else if (sight == Sight::Open) {
            gapDeg += stepDeg;
        }
    }
    return topDeg;
}

HorizonLine outlineHorizon(const SightRaster& raster) {
    constexpr int steps = 1440;
    std::vector<PlanePoint> tops;
    for (int step = 0; step <= steps; ++step)
        tops.push_back({step * 360.0 / steps, obstructionTop(raster, step % steps * 360.0 / steps)});
    HorizonLine line;
    if (std::ranges::max(tops, {}, &PlanePoint::y).y < 2 * outlineToleranceDeg)
        return line;
    for (const PlanePoint& top : simplified(tops, outlineToleranceDeg))
        line.push_back({top.x, top.y});
    line.pop_back();
    return line;
}

/// Whether `holds` for every cell of a square around one. The square must lie within the raster.
template <typename Predicate>
bool allAround(const SkyLayout& layout, int cell, int reach, Predicate holds) {
    for (int down = -reach; down <= reach; ++down)
        for (int across = -reach; across <= reach; ++across)
            if (!holds(cell + down * layout.size() + across))
                return false;
    return true;
}

/// The hidden cells above the line, without slivers. They reach a little under it, so that no seam stays open.
SightRaster hiddenAbove(const SightRaster& raster, const HorizonLine& line) {
    const SkyLayout& layout = raster.layout;
    std::vector<bool> above(raster.cells.size());
    for (std::size_t cell = 0; cell < above.size(); ++cell)
        if (raster.cells[cell] == Sight::Hidden) {
            const SkyDirection direction = layout.directionOfCell(cell);
            above[cell] = direction.elevationDeg > horizonElevation(line, direction.azimuthDeg);
        }
    const int core = static_cast<int>(std::lround(0.5 / layout.cellDeg()));
    const int reach = 3 * core;
    SightRaster result{layout};
    const auto isAbove = [&](int cell) -> bool { return above[cell]; };
    const auto keep = [&](int cell) {
        result.cells[cell] = raster.cells[cell];
        return true;
    };
    for (int row = reach; row < layout.size() - reach; ++row)
        for (int column = reach; column < layout.size() - reach; ++column)
            if (const int cell = row * layout.size() + column; allAround(layout, cell, core, isAbove))
                allAround(layout, cell, reach, keep);
    return result;
}

using GridCorner = std::pair<int, int>;

/// The sides that the patch's cells do not share with each other, each from its start to its end, clockwise.
std::multimap<GridCorner, GridCorner> outerSides(const SightRaster& raster, const std::vector<std::size_t>& patch) {
    const int size = raster.layout.size();
    const auto isOutside = [&](int x, int y) {
        return x < 0 || y < 0 || x >= size || y >= size || raster.cells[y * size + x] != Sight::Hidden;
    };
    std::multimap<GridCorner, GridCorner> sides;
    for (const std::size_t cell : patch) {
        const auto x = static_cast<int>(cell % size);
        const auto y = static_cast<int>(cell / size);
        if (isOutside(x, y - 1))
            sides.insert({{x, y}, {x + 1, y}});
        if (isOutside(x + 1, y))
            sides.insert({{x + 1, y}, {x + 1, y + 1}});
        if (isOutside(x, y + 1))
            sides.insert({{x + 1, y + 1}, {x, y + 1}});
        if (isOutside(x - 1, y))
            sides.insert({{x, y + 1}, {x, y}});
    }
    return sides;
}

/// A hole is reached from the first corner and left the same way, so that it stays open.
std::vector<SkyDirection> outlinePatch(const SightRaster& raster, const std::vector<std::size_t>& patch) {
    const double cellDeg = raster.layout.cellDeg();
    constexpr double shortestHoleRimDeg = 20;
    std::multimap<GridCorner, GridCorner> sides = outerSides(raster, patch);
    std::vector<SkyDirection> corners;
    while (!sides.empty()) {
        std::vector<PlanePoint> ring;
        for (auto side = sides.begin(); side != sides.end(); side = sides.find(sides.extract(side).mapped()))
            ring.push_back({static_cast<double>(side->first.first), static_cast<double>(side->first.second)});
        ring.push_back(ring.front());
        const bool isHole = !corners.empty();
        if (isHole && static_cast<double>(ring.size()) * cellDeg < shortestHoleRimDeg)
            continue;
        for (const PlanePoint& corner : simplified(ring, std::max(outlineToleranceDeg / cellDeg, 0.9)))
            corners.push_back(raster.layout.directionAt(corner));
        if (isHole)
            corners.push_back(corners.front());
    }
    corners.pop_back();
    return corners;
}

} // namespace

SkyMask outlineHidden(const SightRaster& raster) {
    SkyMask mask{.horizon = outlineHorizon(raster)};
    const SightRaster rest = hiddenAbove(raster, mask.horizon);
    std::vector<std::vector<std::size_t>> patches = connectedPatches(rest, Sight::Hidden);
    std::ranges::stable_sort(patches, std::greater(), &std::vector<std::size_t>::size);
    patches.resize(std::min(patches.size(), mostOutlinedRegions));
    for (const std::vector<std::size_t>& patch : patches)
        if (static_cast<double>(patch.size()) * square(raster.layout.cellDeg()) >= smallestRegionDeg2)
            if (std::vector<SkyDirection> corners = outlinePatch(rest, patch); corners.size() >= 3)
                mask.regions.push_back(std::move(corners));
    return mask;
}

} // namespace skyglint
