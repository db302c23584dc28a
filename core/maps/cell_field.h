#pragma once

#include "core/maps/sky_grid.h"
#include "core/maps/sky_map.h"

namespace skyglint {

/// The correction map of Špánik (2021, section 4.1.6): the mean of the residuals in each cell of a fixed grid, with
/// empty cells interpolated bilinearly from the closest filled ones.
class CellField final : public SkyField {
public:
    static constexpr const char* typeName = "cells";

    CellField(std::span<const Residual> points, double stepDeg, bool fillGaps);
    explicit CellField(const QJsonObject& json);

    MapSample at(const SkyDirection& direction) const override;
    QString description() const override;
    QJsonObject toJson() const override;

private:
    struct Cell {
        float meanM = static_cast<float>(notANumber);
        float errorM = static_cast<float>(notANumber); ///< Of the mean.
        int count = 0;
    };

    void interpolateGaps();

    SkyGrid grid_;
    bool fillGaps_;
    std::vector<Cell> cells_;
};

} // namespace skyglint
