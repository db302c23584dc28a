#include "core/quality/trouble_map.h"

#include <algorithm>
#include <functional>

namespace skyglint {
namespace {

using Grid = QualityGrid;

/// A cell is judged from this many epochs and this long a time on, summed over the satellites.
constexpr std::size_t fewestCellEpochs = 10;
constexpr double shortestCellS = 240;
/// In cells at the horizon: four cells up to 40°, and more above, where they narrow.
constexpr double leastSectorArea = 3.1;

/// Toward the zenith cells grow narrow, so there each takes in its neighbours up to about the width of a low one.
QualityTally widened(const Breakdown& breakdown, int cell) {
    const int reach = static_cast<int>(0.5 / std::cos(radians(Grid::centreOf(cell).elevationDeg)));
    QualityTally sum;
    for (int step = -reach; step <= reach; ++step)
        sum += breakdown.cells[Grid::cellAt(cell / Grid::columns, cell % Grid::columns + step)];
    return sum;
}

/// A mean over signals, each weighted by its count.
struct JoinedMean {
    double sum = 0;
    double weight = 0;
    std::size_t fullest = 0;

    void add(double value, std::size_t count) {
        if (std::isnan(value))
            return;
        sum += value * static_cast<double>(count);
        weight += static_cast<double>(count);
        fullest = std::max(fullest, count);
    }
    double mean(std::size_t fewest) const { return fullest >= fewest ? sum / weight : notANumber; }
};

/// The value that half of a ring's cells stay under, which a bad sector therefore does not raise by much.
template <typename Measure>
double usualInRing(std::span<const QualityTally> ring, Measure measure) {
    constexpr std::size_t fewestCells = 3;
    std::vector<double> values;
    for (const QualityTally& tally : ring)
        if (const double value = measure(tally); !std::isnan(value))
            values.push_back(value);
    return values.size() >= fewestCells ? median(std::move(values)) : notANumber;
}

/// Keeps the usual code multipath between what never matters and what is bad even if it is everywhere.
double boundedMultipathM(double usualM, double elevationDeg) {
    return std::clamp(usualM, 0.1, std::max(0.5, 0.25 / std::sin(radians(elevationDeg))));
}

void measureRing(const StationQuality& quality, int row, std::size_t fewest, TroubleMap& map) {
    constexpr double leastRippleDb = 0.5;
    const double elevationDeg = Grid::centreOf(Grid::cellAt(row, 0)).elevationDeg;
    const auto multipathOf = [&](const QualityTally& tally) {
        return map.fromRipple ? tally.rippleDb() : tally.multipathM(quality.definition);
    };
    std::array<JoinedMean, Grid::columns> ratios;
    std::array<JoinedMean, Grid::columns> deficits;
    for (const SignalQuality& signal : quality.signals) {
        if (signal.cells.empty())
            continue;
        std::array<QualityTally, Grid::columns> ring;
        for (int column = 0; column < Grid::columns; ++column)
            ring[column] = widened(signal, Grid::cellAt(row, column));
        double usual = usualInRing(ring, multipathOf);
        usual = map.fromRipple ? std::max(usual, leastRippleDb) : boundedMultipathM(usual, elevationDeg);
        const double usualDbHz = usualInRing(ring, std::mem_fn(&QualityTally::snrDbHz));
        for (int column = 0; column < Grid::columns; ++column) {
            const QualityTally& tally = ring[column];
            ratios[column].add(multipathOf(tally) / usual, map.fromRipple ? tally.snrCount : tally.multipathCount);
            deficits[column].add(usualDbHz - tally.snrDbHz(), tally.snrCount);
        }
    }
    for (int column = 0; column < Grid::columns; ++column) {
        const int cell = Grid::cellAt(row, column);
        const QualityTally tracking = widened(quality.tracking, cell);
        map.cells[cell].measures = {tracking.expected >= fewest ? 1 - tracking.completeness() : notANumber,
                                    ratios[column].mean((fewest + 1) / 2),
                                    tracking.observed >= fewest ? tracking.slipsPerHour(quality.intervalS) : notANumber,
                                    deficits[column].mean((fewest + 1) / 2)};
    }
}

/// The cells next to one, and those beyond a neighbour that has no data: the tracks of a short session leave holes.
std::vector<int> neighboursOf(const TroubleMap& map, int cell) {
    std::vector<int> neighbours;
    for (int up = -1; up <= 1; ++up)
        for (int right = -1; right <= 1; ++right)
            for (int steps = 1; steps <= 2; ++steps) {
                const int row = cell / Grid::columns + steps * up;
                if (row < 0 || row >= Grid::rows)
                    break;
                neighbours.push_back(Grid::cellAt(row, cell % Grid::columns + steps * right));
                if (!std::isnan(map.cells[neighbours.back()].score))
                    break;
            }
    return neighbours;
}

/// The shortest range of azimuth that holds the columns.
void boundAzimuth(const std::array<bool, Grid::columns>& taken, BadSector& sector) {
    constexpr int leastOpeningColumns = 3;
    int widest = leastOpeningColumns - 1;
    for (int column = 0; column < Grid::columns; ++column) {
        int gap = 0;
        while (taken[column] && !taken[(column + gap + 1) % Grid::columns])
            ++gap;
        if (gap > widest) {
            widest = gap;
            sector.fromAzimuthDeg = ((column + gap + 1) % Grid::columns) * Grid::widthDeg;
            sector.toAzimuthDeg = (column + 1) * Grid::widthDeg;
        }
    }
}

BadSector sectorOf(const TroubleMap& map, Trouble trouble, std::vector<int> cells, double cutoffDeg) {
    std::ranges::sort(cells);
    std::array<bool, Grid::columns> taken{};
    std::vector<double> measures;
    for (const int cell : cells) {
        taken[cell % Grid::columns] = true;
        measures.push_back(map.cells[cell].measures[static_cast<std::size_t>(trouble)]);
    }
    const double lowestDeg = Grid::centreOf(cells.front()).elevationDeg - Grid::heightDeg / 2;
    BadSector sector{.trouble = trouble,
                     .fromElevationDeg = lowestDeg > cutoffDeg ? lowestDeg : 0,
                     .toElevationDeg = Grid::centreOf(cells.back()).elevationDeg + Grid::heightDeg / 2,
                     .measure = median(std::move(measures))};
    sector.cells = std::move(cells);
    boundAzimuth(taken, sector);
    return sector;
}

/// Each cell goes to the sector of the first trouble that it has.
void findSectors(TroubleMap& map, Trouble trouble, double cutoffDeg) {
    std::vector<bool> open(Grid::size);
    for (int cell = 0; cell < Grid::size; ++cell)
        open[cell] = !map.cells[cell].bad &&
                     map.cells[cell].measures[static_cast<std::size_t>(trouble)] >= map.limits.of(trouble);
    for (int seed = 0; seed < Grid::size; ++seed) {
        if (!open[seed])
            continue;
        open[seed] = false;
        std::vector<int> cells{seed};
        for (std::size_t next = 0; next < cells.size(); ++next)
            for (const int neighbour : neighboursOf(map, cells[next]))
                if (open[neighbour]) {
                    open[neighbour] = false;
                    cells.push_back(neighbour);
                }
        double area = 0;
        for (const int cell : cells)
            area += std::cos(radians(Grid::centreOf(cell).elevationDeg));
        if (area < leastSectorArea)
            continue;
        for (const int cell : cells)
            map.cells[cell].bad = true;
        map.sectors.push_back(sectorOf(map, trouble, std::move(cells), cutoffDeg));
    }
}

/// The share of the sky above the cut-off that a cell covers.
double skyShareOf(int cell, double cutoffDeg) {
    const auto height = [&](double offsetDeg) {
        return std::sin(radians(std::max(cutoffDeg, Grid::centreOf(cell).elevationDeg + offsetDeg)));
    };
    return (height(Grid::heightDeg / 2) - height(-Grid::heightDeg / 2)) / (1 - std::sin(radians(cutoffDeg))) /
           Grid::columns;
}

} // namespace

double TroubleLimits::of(Trouble trouble) const {
    return std::array{missingShare, multipathRatio, slipsPerHour, weakDb}[static_cast<std::size_t>(trouble)];
}

TroubleMap mapTrouble(const StationQuality& quality, const TroubleLimits& limits) {
    TroubleMap map{.limits = limits};
    if (!quality.hasDirections())
        return map;
    const bool sampled = quality.definition == MultipathDefinition::AnubisBlocks;
    map.fromRipple = !sampled && std::isnan(quality.multipathM());
    map.cells.resize(Grid::size);
    const std::size_t fewest =
        sampled ? 1 : static_cast<std::size_t>(std::fmax(fewestCellEpochs, shortestCellS / quality.intervalS));
    for (int row = 0; row < Grid::rows; ++row)
        measureRing(quality, row, fewest, map);

    constexpr std::array troubles{Trouble::Blocked, Trouble::Multipath, Trouble::Slips, Trouble::Weak};
    for (TroubleCell& cell : map.cells)
        for (const Trouble trouble : troubles)
            cell.score = std::fmax(cell.score, cell.measures[static_cast<std::size_t>(trouble)] / limits.of(trouble));
    for (const Trouble trouble : troubles)
        findSectors(map, trouble, quality.cutoffDeg);
    std::ranges::stable_sort(map.sectors, std::greater(), [](const BadSector& sector) { return sector.cells.size(); });
    for (int cell = 0; cell < Grid::size; ++cell) {
        map.judgedShare += std::isnan(map.cells[cell].score) ? 0 : skyShareOf(cell, quality.cutoffDeg);
        map.badShare += map.cells[cell].bad ? skyShareOf(cell, quality.cutoffDeg) : 0;
    }
    return map;
}

} // namespace skyglint
