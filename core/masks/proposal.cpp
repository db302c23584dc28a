#include "core/masks/proposal.h"

#include "core/masks/outlining.h"

#include <algorithm>

namespace skyglint {
namespace {

double missingShareOf(const TroubleCell& cell) {
    return cell.measures[static_cast<std::size_t>(Trouble::Blocked)];
}

/// The top of the cells that are blocked from the ground up. Tracks cross a cell evenly, so the share that is missing
/// in the last one tells how far up in it the skyline lies.
double trackingHorizonDeg(const TroubleMap& map, int column) {
    double topDeg = 0;
    for (int row = 0; row < QualityGrid::rows; ++row) {
        const double missing = missingShareOf(map.cells[QualityGrid::cellAt(row, column)]);
        if (missing < map.limits.missingShare)
            break;
        if (!std::isnan(missing))
            topDeg = (row + missing) * QualityGrid::heightDeg;
    }
    return topDeg;
}

bool isOnlyBlocked(const TroubleMap& map, const TroubleCell& cell) {
    return std::ranges::none_of(std::array{Trouble::Multipath, Trouble::Slips, Trouble::Weak}, [&](Trouble trouble) {
        return cell.measures[static_cast<std::size_t>(trouble)] >= map.limits.of(trouble);
    });
}

Sight sightInTrouble(const TroubleMap& map, const SkyDirection& direction, const std::vector<double>& horizonDeg) {
    const int index = QualityGrid::cellOf(direction);
    const int row = index / QualityGrid::columns;
    const int column = index % QualityGrid::columns;
    const TroubleCell& cell = map.cells[index];
    if (direction.elevationDeg < horizonDeg[column])
        return Sight::Hidden;
    if (std::isnan(cell.score)) {
        const bool enclosed =
            map.cells[QualityGrid::cellAt(row, column - 1)].bad && map.cells[QualityGrid::cellAt(row, column + 1)].bad;
        return enclosed ? Sight::Hidden : Sight::Unknown;
    }
    const bool holdsSkyline = horizonDeg[column] > row * QualityGrid::heightDeg;
    return cell.bad && !(holdsSkyline && isOnlyBlocked(map, cell)) ? Sight::Hidden : Sight::Open;
}

} // namespace

SkyMask maskOfTrouble(const TroubleMap& map) {
    if (map.cells.empty())
        return {};
    std::vector<double> horizonDeg(QualityGrid::columns);
    for (int column = 0; column < QualityGrid::columns; ++column)
        horizonDeg[column] = trackingHorizonDeg(map, column);
    SightRaster raster{SkyLayout(1080)};
    for (std::size_t cell = 0; cell < raster.cells.size(); ++cell)
        if (const SkyDirection direction = raster.layout.directionOfCell(cell); direction.elevationDeg >= 0)
            raster.cells[cell] = sightInTrouble(map, direction, horizonDeg);
    return outlineHidden(raster);
}

} // namespace skyglint
