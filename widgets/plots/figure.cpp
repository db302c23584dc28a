#include "widgets/plots/figure.h"

namespace skyglint {
namespace {

View extentOfData(const Figure& figure) {
    View extent;
    const auto includeAll = [&](const auto& series) {
        for (std::size_t index = 0; index < series.x.size(); ++index) {
            extent.x.include(series.x[index]);
            extent.y.include(series.y[index]);
        }
    };
    for (const Panel& panel : figure.panels) {
        for (const Points& points : panel.points)
            includeAll(points);
        for (const Curve& curve : panel.curves)
            includeAll(curve);
        if (const auto& cells = panel.cells)
            includeAll(Curve{.x = {cells->extent.x.lower, cells->extent.x.upper},
                             .y = {cells->extent.y.lower, cells->extent.y.upper}});
    }
    return extent;
}

Range homeRange(const Axis& axis, Range data, double padding) {
    if (axis.scale == Axis::Scale::Categories)
        return {-0.6, static_cast<double>(axis.categories.size()) - 0.4};
    const bool logarithmic = axis.scale == Axis::Scale::Logarithmic;
    const double margin = logarithmic ? 0 : padding * data.size();
    const Range range{std::isnan(axis.range.lower) ? data.lower - margin : axis.range.lower,
                      std::isnan(axis.range.upper) ? data.upper + margin : axis.range.upper};
    if (range.size() > 0)
        return range;
    if (logarithmic || std::isnan(range.size()))
        return {1, 10};
    return {range.lower - 1, range.lower + 1};
}

} // namespace

float Cells::at(double x, double y) const {
    if (!extent.x.contains(x) || !extent.y.contains(y) || values.empty())
        return std::numeric_limits<float>::quiet_NaN();
    const int column = std::min(columns - 1, static_cast<int>((x - extent.x.lower) / extent.x.size() * columns));
    const int row = std::min(rows - 1, static_cast<int>((y - extent.y.lower) / extent.y.size() * rows));
    return values[static_cast<std::size_t>(row) * columns + column];
}

SharedFigure finished(Figure figure) {
    if (figure.projection == Projection::Sky) {
        figure.home = {Range::around(1), Range::around(1)};
    } else {
        const View data = extentOfData(figure);
        figure.home = {homeRange(figure.x, data.x, 0.005), homeRange(figure.y, data.y, 0.06)};
    }
    return std::make_shared<const Figure>(std::move(figure));
}

QPointF skyPosition(const SkyDirection& direction) {
    const double radius = 1 - direction.elevationDeg / 90;
    return {radius * std::sin(radians(direction.azimuthDeg)), radius * std::cos(radians(direction.azimuthDeg))};
}

SkyDirection skyDirection(QPointF position) {
    const double azimuthDeg = degrees(std::atan2(position.x(), position.y()));
    return {azimuthDeg < 0 ? azimuthDeg + 360 : azimuthDeg,
            90 * (1 - std::sqrt(square(position.x()) + square(position.y())))};
}

} // namespace skyglint
