#pragma once

#include "widgets/plots/raster.h"

namespace skyglint {

struct PickedPoint {
    const Points* points;
    std::size_t index;
};

/// The point nearest to a pixel, if one lies within a few pixels.
std::optional<PickedPoint> pickPoint(const Panel& panel, const Viewport& viewport, QPointF pixel);

/// Those of the panel's first Points that lie in a box of pixels; empty if none does.
Selection pickBox(const Panel& panel, const Viewport& viewport, const QRectF& box);

/// The coordinates and values at a pixel, one to a line; empty outside the sky.
QString readout(const Figure& figure, const Panel& panel, const Viewport& viewport, QPointF pixel);

} // namespace skyglint
