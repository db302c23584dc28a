#include "widgets/figures/quality_figures.h"

#include "widgets/plots/figure_export.h"

#include <algorithm>
#include <utility>

namespace skyglint {
namespace {

double measureOf(const StationQuality& quality, const QualityTally& tally, QualityMeasure measure) {
    return std::array{tally.multipathM(quality.definition), tally.snrDbHz(), tally.rippleDb(),
                      100 * (1 - tally.completeness()),
                      tally.slipsPerHour(quality.intervalS)}[static_cast<std::size_t>(measure)];
}

QString measureLabel(QualityMeasure measure) {
    return std::array{Text::tr("Multipath RMS (m)"), Text::tr("SNR (dB-Hz)"), Text::tr("SNR ripple (dB)"),
                      Text::tr("Missing (%)"), Text::tr("Slips per hour")}[static_cast<std::size_t>(measure)];
}

QString measureKey(QualityMeasure measure) {
    return std::array{"multipath", "snr", "ripple", "missing", "slips"}[static_cast<std::size_t>(measure)];
}

Axis measureAxis(QualityMeasure measure) {
    return {.label = measureLabel(measure), .range = {.lower = measure == QualityMeasure::Snr ? notANumber : 0}};
}

template <typename Values>
bool holdsAnyValue(const Values& values) {
    return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
}

Figure measureFigure(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure,
                     const QString& kind, const QString& title) {
    Caption caption = qualityCaption(quality);
    if (measure == QualityMeasure::Multipath)
        caption.note += " · " + quality.definitionText();
    return caption.figure(measureKey(measure) + '-' + kind, title.arg(qualityMeasureNames()[static_cast<int>(measure)]),
                          signal.signal.toString());
}

SharedFigure finishedQualitySky(Figure figure, ColourScale colours, std::vector<float> values,
                                std::vector<Curve> curves = {}) {
    if (!holdsAnyValue(values))
        return nullptr;
    figure.projection = Projection::Sky;
    figure.colours = std::move(colours);
    figure.exportPx = {640, 620};
    figure.panels.push_back(
        {.cells = Cells{QualityGrid::columns, QualityGrid::rows, {{0, 360}, {0, 90}}, std::move(values)},
         .curves = std::move(curves)});
    return finished(std::move(figure));
}

void addCellEdge(Curve& outline, const SkyDirection& from, const SkyDirection& to) {
    constexpr int pieces = 4;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double share = static_cast<double>(piece) / pieces;
        const QPointF place = skyPosition(
            {std::lerp(from.azimuthDeg, to.azimuthDeg, share), std::lerp(from.elevationDeg, to.elevationDeg, share)});
        outline.x.push_back(place.x());
        outline.y.push_back(place.y());
    }
    outline.x.push_back(notANumber);
    outline.y.push_back(notANumber);
}

/// Adds the edges between the sector's cells and all others.
void addSectorEdges(Curve& outline, const BadSector& sector) {
    for (const int cell : sector.cells) {
        const int row = cell / QualityGrid::columns;
        const int column = cell % QualityGrid::columns;
        const auto corner = [&](int up, int right) {
            return SkyDirection{(column + right) * QualityGrid::widthDeg, (row + up) * QualityGrid::heightDeg};
        };
        const auto isOutside = [&](int up, int right) {
            return !std::ranges::binary_search(sector.cells, QualityGrid::cellAt(row + up, column + right));
        };
        for (const int side : {0, 1}) {
            if (isOutside(2 * side - 1, 0))
                addCellEdge(outline, corner(side, 0), corner(side, 1));
            if (isOutside(0, 2 * side - 1))
                addCellEdge(outline, corner(0, side), corner(1, side));
        }
    }
}

/// An axis from zero gets room above the highest value in proportion to its whole length.
SharedFigure finishedWithHeadroom(Figure figure) {
    Range values;
    for (const Curve& curve : figure.panels.front().curves)
        for (const double value : curve.y)
            values.include(value);
    if (figure.y.range.lower == 0)
        figure.y.range.upper = values.upper > 0 ? 1.1 * values.upper : 1;
    return finished(std::move(figure));
}

SharedFigure finishedWithCurve(Figure figure, Curve curve) {
    if (!holdsAnyValue(curve.y))
        return nullptr;
    figure.exportPx = {900, 380};
    figure.panels.push_back({.curves = {std::move(curve)}});
    return finishedWithHeadroom(std::move(figure));
}

void addCategoryBar(Figure& figure, Curve& bars, const QString& name, double value) {
    if (std::isnan(value))
        return;
    figure.x.scale = Axis::Scale::Categories;
    figure.x.categories << name;
    bars.x.push_back(static_cast<double>(bars.x.size()));
    bars.y.push_back(value);
}

QString definitionsOf(const QualityAnalysis& analysis) {
    QStringList definitions;
    for (const JudgedSite& site : analysis.sites)
        definitions << site.quality->definitionText();
    definitions.removeDuplicates();
    return definitions.join(" / ");
}

} // namespace

QStringList qualityMeasureNames() {
    return {Text::tr("code multipath"), Text::tr("SNR"), Text::tr("SNR ripple"), Text::tr("missing code"),
            Text::tr("slips")};
}

Caption qualityCaption(const StationQuality& quality) {
    const QString cutoff =
        quality.hasDirections() ? Text::tr("cut-off %L1°").arg(quality.cutoffDeg) : Text::tr("no cut-off");
    return {{.station = quality.name, .simulated = quality.simulated}, periodText(quality.period) + " · " + cutoff};
}

Figure networkFigure(const QualityAnalysis& analysis, const QString& kind, const QString& title) {
    Period period = analysis.sites.front().quality->period;
    bool simulated = false;
    for (const JudgedSite& site : analysis.sites) {
        period = {std::min(period.from, site.quality->period.from), std::max(period.to, site.quality->period.to)};
        simulated = simulated || site.quality->simulated;
    }
    Figure figure = Caption{{.station = "stations", .simulated = simulated}, periodText(period)}.figure(kind, title);
    figure.title = title;
    return figure;
}

SharedFigure troubleSkyplot(const JudgedSite& site) {
    std::vector<float> scores;
    scores.reserve(site.trouble.cells.size());
    for (const TroubleCell& cell : site.trouble.cells)
        scores.push_back(static_cast<float>(cell.score));
    std::vector<Curve> outlines;
    if (!site.trouble.sectors.empty())
        outlines.push_back({.name = Text::tr("Bad sector"), .ink = Ink::Highlight});
    for (const BadSector& sector : site.trouble.sectors)
        addSectorEdges(outlines.front(), sector);
    return finishedQualitySky(qualityCaption(*site.quality).figure("trouble", Text::tr("trouble, all signals")),
                              {Text::tr("Worst measure / its threshold"), Ramp::Sequential, {0, 2}}, std::move(scores),
                              std::move(outlines));
}

SharedFigure qualitySkyplot(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure) {
    std::vector<float> values;
    Range range;
    for (const QualityTally& tally : signal.cells)
        range.include(values.emplace_back(static_cast<float>(measureOf(quality, tally, measure))));
    range = measure == QualityMeasure::Snr       ? Range{std::floor(range.lower), std::floor(range.upper) + 1}
            : measure == QualityMeasure::Missing ? Range{0, 100}
                                                 : Range{0, scaleLimit(values)};
    return finishedQualitySky(measureFigure(quality, signal, measure, "sky", Text::tr("%1 by direction")),
                              {measureLabel(measure), Ramp::Sequential, range}, std::move(values));
}

SharedFigure qualityByElevation(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure) {
    Figure figure = measureFigure(quality, signal, measure, "by-elevation", Text::tr("%1 by elevation"));
    figure.x = elevationAxis();
    figure.y = measureAxis(measure);
    Curve curve;
    for (int row = 0; row < QualityGrid::rows; ++row) {
        curve.x.push_back((row + 0.5) * QualityGrid::heightDeg);
        curve.y.push_back(measureOf(quality, signal.ofRow(row), measure));
    }
    return finishedWithCurve(std::move(figure), std::move(curve));
}

SharedFigure qualityBySatellite(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure) {
    Figure figure = measureFigure(quality, signal, measure, "by-satellite", Text::tr("%1 by satellite"));
    figure.y = {.label = measureLabel(measure), .range = {.lower = 0}};
    Curve bars{.style = Curve::Style::Bars};
    for (const auto& [satellite, tally] : signal.satellites)
        addCategoryBar(figure, bars, satellite.toString(), measureOf(quality, tally, measure));
    return finishedWithCurve(std::move(figure), std::move(bars));
}

SharedFigure rankingBars(const QualityAnalysis& analysis) {
    Figure figure = networkFigure(analysis, "ranking", Text::tr("Code multipath of the main code, worst grade first"));
    figure.note += " · " + definitionsOf(analysis);
    figure.y = measureAxis(QualityMeasure::Multipath);
    Curve bars{.style = Curve::Style::Bars};
    for (const JudgedSite& site : analysis.sites)
        addCategoryBar(figure, bars, site.quality->name, site.quality->multipathM());
    return finishedWithCurve(std::move(figure), std::move(bars));
}

SharedFigure qualityByDay(const QualityAnalysis& analysis, QualityMeasure measure) {
    Figure figure = networkFigure(analysis, measureKey(measure) + "-by-day",
                                  Text::tr("Day by day: %1").arg(qualityMeasureNames()[static_cast<int>(measure)]));
    if (measure == QualityMeasure::Multipath)
        figure.note += " · " + definitionsOf(analysis);
    Points points{.colouring = Points::Colouring::ByCategory, .diameterPx = 8};
    Curve lines{.ink = Ink::Muted};
    Range timesS;
    for (const JudgedSite& site : analysis.sites) {
        for (const auto& [day, tally] : site.quality->mainCode().days) {
            const double value = measureOf(*site.quality, tally, measure);
            if (std::isnan(value))
                continue;
            timesS.include(lines.x.emplace_back(day * secondsPerDay));
            lines.y.push_back(value);
            points.x.push_back(lines.x.back());
            points.y.push_back(static_cast<float>(value));
            points.categories.push_back(static_cast<std::uint16_t>(points.categoryNames.size()));
        }
        points.categoryNames << site.quality->name;
        figure.panels.resize(1);
        figure.panels.front().curves.push_back(std::exchange(lines, {.ink = Ink::Muted}));
    }
    if (!(timesS.size() > 0))
        return nullptr;
    const double marginS = std::max(secondsPerDay / 4, timesS.size() / 50);
    figure.x = {Text::tr("Day"), Axis::Scale::Time, {timesS.lower - marginS, timesS.upper + marginS}};
    figure.y = measureAxis(measure);
    figure.panels.front().points.push_back(std::move(points));
    return finishedWithHeadroom(std::move(figure));
}

QStringList writeQualityFigures(const QualityAnalysis& analysis, const QString& folder, const QString& format,
                                const Job& job) {
    std::vector<SharedFigure> figures{qualityByDay(analysis, QualityMeasure::Multipath)};
    if (analysis.sites.size() > 1)
        figures.push_back(rankingBars(analysis));
    for (const JudgedSite& site : analysis.sites) {
        const StationQuality& quality = *site.quality;
        figures.push_back(troubleSkyplot(site));
        for (const QualityMeasure measure : {QualityMeasure::Multipath, QualityMeasure::Snr})
            for (const auto build : {qualitySkyplot, qualityByElevation, qualityBySatellite})
                figures.push_back(build(quality, quality.mainCode(), measure));
        for (const QualityMeasure measure : {QualityMeasure::Missing, QualityMeasure::Slips})
            figures.push_back(qualitySkyplot(quality, quality.mainCode(), measure));
    }
    std::erase(figures, nullptr);
    return writeFigures(figures, folder, format, job);
}

} // namespace skyglint
