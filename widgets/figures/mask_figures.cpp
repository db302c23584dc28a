#include "widgets/figures/mask_figures.h"

#include "widgets/figures/mask_outline.h"
#include "widgets/figures/residual_figures.h"

namespace skyglint {
namespace {

Points trackPoints(const ObservedSky& sky) {
    constexpr std::size_t mostPoints = 40'000; // They draw the tracks unbroken, and keep editing quick.
    const std::size_t stride = sky.directions.size() / mostPoints + 1;
    Points points{.name = Text::tr("Observed"), .diameterPx = 1.5};
    for (std::size_t index = 0; index < sky.directions.size(); index += stride) {
        const QPointF place = skyPosition(sky.directions[index]);
        points.x.push_back(place.x());
        points.y.push_back(static_cast<float>(place.y()));
    }
    return points;
}

Cells troubleScores(const TroubleMap& map) {
    Cells cells{QualityGrid::columns, QualityGrid::rows, {{0, 360}, {0, 90}}};
    for (const TroubleCell& cell : map.cells)
        cells.values.push_back(static_cast<float>(cell.score));
    return cells;
}

/// The upper edge of an area, as a closed dashed line.
Curve dashedRim(Curve area) {
    const auto count = std::ranges::find_if(area.x, [](double x) { return std::isnan(x); }) - area.x.begin();
    for (std::vector<double>* values : {&area.x, &area.y}) {
        values->resize(count);
        values->push_back(values->front());
    }
    return {Text::tr("Suggested"), Curve::Style::Dashed, Ink::Before, std::move(area.x), std::move(area.y)};
}

} // namespace

SharedFigure maskSkyplot(const MaskGround& ground, const SkyMask& mask) {
    const Caption caption{{.station = ground.sky->station, .simulated = ground.sky->simulated}, ground.photoName};
    Figure figure =
        caption.figure(ground.trouble ? "mask-trouble" : (ground.photo ? "mask-photo" : "mask"), Text::tr("sky mask"));
    if (ground.sky->station.isEmpty()) {
        figure.name.remove(0, figure.name.indexOf("mask"));
        figure.title = Text::tr("Sky mask");
    }
    figure.projection = Projection::Sky;
    figure.x = azimuthAxis();
    figure.y = elevationAxis();
    figure.exportPx = {ground.trouble ? 680 : 600, 640};
    Panel& panel = figure.panels.emplace_back(Panel{.backdrop = ground.photo});
    if (ground.trouble) {
        panel.cells = troubleScores(*ground.trouble);
        figure.colours = {Text::tr("Worst measure over its limit"), Ramp::Sequential, {0, 2}};
    } else if (ground.showsTracks && !ground.sky->directions.empty()) {
        panel.points.push_back(trackPoints(*ground.sky));
    }
    if (ground.suggestion)
        for (Curve& area : maskAreas(*ground.suggestion))
            panel.curves.push_back(dashedRim(std::move(area)));
    addMaskOutline(figure, mask);
    return finished(std::move(figure));
}

Table hiddenBySectorTable(const ObservedSky& sky, const MaskEffect& effect) {
    Table table{
        .name = maskFileName(sky.station) + "-hidden",
        .title = sky.simulated ? Text::tr("Hidden observations (simulated)") : Text::tr("Hidden observations"),
        .columns = {
            {Text::tr("Azimuth (°)")}, {Text::tr("Observed")}, {Text::tr("Hidden")}, {Text::tr("Share (%)"), 1}}};
    const auto addRow = [&](const QString& name, const HiddenCount& count) {
        table.rows.push_back(
            {name, static_cast<double>(count.observations), static_cast<double>(count.hidden), 100 * count.share()});
    };
    addRow(Text::tr("All"), effect.all);
    for (int fromDeg = 0; fromDeg < 360; fromDeg += MaskEffect::sectorDeg)
        addRow(QString::asprintf("%03d–%03d", fromDeg, fromDeg + MaskEffect::sectorDeg),
               effect.sectors[fromDeg / MaskEffect::sectorDeg]);
    return table;
}

Table maskedCoordinatesTable(const CleaningEffect& effect) {
    Table table{.name = maskFileName(effect.site.station) + "-masked-coordinates",
                .title = effect.site.simulated ? Text::tr("RMS of single-epoch positions (simulated)")
                                               : Text::tr("RMS of single-epoch positions"),
                .columns = {{Text::tr("Component")},
                            {Text::tr("Epochs")},
                            {Text::tr("Epochs lost")},
                            {Text::tr("Without the mask (mm)"), 1},
                            {Text::tr("With the mask (mm)"), 1}}};
    if (const auto& gain = effect.coordinates) {
        const auto addRow = [&](const QString& name, double Enu::*component) {
            table.rows.push_back({name, static_cast<double>(gain->times.size()), static_cast<double>(effect.epochsLost),
                                  1000 * gain->beforeM.*component, 1000 * gain->afterM.*component});
        };
        addRow(Text::tr("East"), &Enu::east);
        addRow(Text::tr("North"), &Enu::north);
        addRow(Text::tr("Up"), &Enu::up);
    }
    return table;
}

} // namespace skyglint
