#include "widgets/figures/mask_outline.h"

#include "core/base/diagnostics.h"

namespace skyglint {
namespace {

Curve emptyMaskArea() {
    return {.name = Text::tr("Masked"), .style = Curve::Style::Area, .ink = Ink::Highlight};
}

void extendArea(Curve& area, const SkyDirection& direction) {
    const QPointF place = skyPosition(direction);
    area.x.push_back(place.x());
    area.y.push_back(place.y());
}

/// The edges of a horizon line are curved on a skyplot, so they are drawn degree by degree.
void extendAlongHorizon(Curve& area, const std::vector<SkyDirection>& line) {
    for (std::size_t index = 0; index < line.size(); ++index) {
        const SkyDirection& from = line[index];
        const SkyDirection& to = line[(index + 1) % line.size()];
        const double spanDeg = to.azimuthDeg - from.azimuthDeg + (index + 1 == line.size() ? 360 : 0);
        const int steps = std::max(1, static_cast<int>(std::ceil(spanDeg)));
        for (int step = 0; step < steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            extendArea(area, {from.azimuthDeg + share * spanDeg,
                              std::max(0.0, std::lerp(from.elevationDeg, to.elevationDeg, share))});
        }
    }
}

} // namespace

std::vector<Curve> maskAreas(const SkyMask& mask) {
    std::vector<Curve> areas;
    if (!mask.horizon.empty()) {
        Curve& band = areas.emplace_back(emptyMaskArea());
        extendAlongHorizon(band, mask.horizon);
        extendArea(band, {notANumber, notANumber});
        extendAlongHorizon(band, {{0, 0}});
    }
    for (const auto& region : mask.regions) {
        areas.push_back(emptyMaskArea());
        for (const SkyDirection& corner : region)
            extendArea(areas.back(), corner);
    }
    return areas;
}

void addMaskOutline(Figure& figure, const SkyMask& mask) {
    if (figure.projection != Projection::Sky)
        return;
    const std::vector<Curve> areas = maskAreas(mask);
    for (Panel& panel : figure.panels)
        panel.curves.insert(panel.curves.end(), areas.begin(), areas.end());
}

} // namespace skyglint
