#include "core/maps/cell_field.h"

#include "core/base/diagnostics.h"
#include "core/maps/packed_arrays.h"

#include <unordered_map>

namespace skyglint {
namespace {

/// Weighting the two ends of a gap by inverse distance is linear interpolation; adding both axes makes it bilinear.
struct GapSum {
    float weighted = 0;
    float weight = 0;

    void add(float valueM, double distance) {
        weighted += static_cast<float>(valueM / distance);
        weight += static_cast<float>(1 / distance);
    }
};

} // namespace

CellField::CellField(std::span<const Residual> points, double stepDeg, bool fillGaps)
    : grid_(SkyGrid::withStep(stepDeg)), fillGaps_(fillGaps), cells_(grid_.size()) {
    std::unordered_map<std::size_t, Moments> filled;
    for (const Residual& point : points)
        filled[grid_.cellOf(point.direction())].add(point.valueM);
    for (const auto& [cell, moments] : filled)
        cells_[cell] = {static_cast<float>(moments.mean()),
                        static_cast<float>(moments.standardDeviation() / std::sqrt(moments.count())),
                        static_cast<int>(moments.count())};
    interpolateGaps();
}

CellField::CellField(const QJsonObject& json)
    : grid_{static_cast<int>(numberWithin(json["columns"], 1, 3600)),
            static_cast<int>(numberWithin(json["rows"], 1, 900))},
      fillGaps_(json["fill_gaps"].toBool()), cells_(grid_.size()) {
    const std::vector<float> numbers = unpackFloats(json["cell"]);
    const std::vector<float> means = unpackFloats(json["mean_m"]);
    const std::vector<float> errors = unpackFloats(json["error_m"], true);
    const std::vector<float> counts = unpackFloats(json["count"]);
    requireIntact(means.size() == numbers.size() && errors.size() == numbers.size() && counts.size() == numbers.size());
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        requireIntact(numbers[index] >= 0 && numbers[index] < static_cast<float>(cells_.size()));
        cells_[static_cast<std::size_t>(numbers[index])] = {means[index], errors[index],
                                                            static_cast<int>(counts[index])};
    }
    interpolateGaps();
}

void CellField::interpolateGaps() {
    if (!fillGaps_)
        return;
    std::vector<GapSum> sums(cells_.size());
    const auto fillAlong = [&](int length, bool closed, double cellWidth, auto cellAt) {
        std::vector<int> filled;
        for (int position = 0; position < length; ++position)
            if (cells_[cellAt(position)].count > 0)
                filled.push_back(position);
        if (closed && !filled.empty())
            filled.push_back(filled.front() + length);
        for (std::size_t gap = 1; gap < filled.size(); ++gap)
            for (int position = filled[gap - 1] + 1; position < filled[gap]; ++position)
                for (const int end : {filled[gap - 1], filled[gap]})
                    sums[cellAt(position % length)].add(cells_[cellAt(end % length)].meanM,
                                                        std::abs(end - position) * cellWidth);
    };
    for (int row = 0; row < grid_.rows; ++row)
        fillAlong(grid_.columns, true, std::cos(radians((row + 0.5) * 90 / grid_.rows)),
                  [&](int column) { return row * grid_.columns + column; });
    for (int column = 0; column < grid_.columns; ++column)
        fillAlong(grid_.rows, false, 1, [&](int row) { return row * grid_.columns + column; });
    for (std::size_t cell = 0; cell < cells_.size(); ++cell)
        if (sums[cell].weight > 0)
            cells_[cell].meanM = sums[cell].weighted / sums[cell].weight;
}

MapSample CellField::at(const SkyDirection& direction) const {
    const Cell& cell = cells_[grid_.cellOf(direction)];
    return std::isnan(cell.meanM) ? MapSample{} : MapSample{cell.meanM, cell.errorM, cell.count, true};
}

QString CellField::description() const {
    return (fillGaps_ ? Text::tr("means of %1° cells, gaps filled") : Text::tr("means of %1° cells"))
        .arg(360.0 / grid_.columns, 0, 'g', 3);
}

QJsonObject CellField::toJson() const {
    std::vector<float> numbers;
    std::vector<float> means;
    std::vector<float> errors;
    std::vector<float> counts;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell)
        if (cells_[cell].count > 0) {
            numbers.push_back(static_cast<float>(cell));
            means.push_back(cells_[cell].meanM);
            errors.push_back(cells_[cell].errorM);
            counts.push_back(static_cast<float>(cells_[cell].count));
        }
    return {{"type", typeName},
            {"columns", grid_.columns},
            {"rows", grid_.rows},
            {"fill_gaps", fillGaps_},
            {"cell", packFloats(numbers)},
            {"mean_m", packFloats(means)},
            {"error_m", packFloats(errors)},
            {"count", packFloats(counts)}};
}

} // namespace skyglint
