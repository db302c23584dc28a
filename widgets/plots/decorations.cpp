#include "widgets/plots/decorations.h"

#include "core/base/diagnostics.h"

#include <QPainter>
#include <QPainterPath>

#include <numeric>

namespace skyglint {
namespace {

QRectF boxAround(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

void drawAzimuthLabels(QPainter& painter, QPointF zenith, double radiusPx, Theme theme) {
    const QStringList cardinals{Text::tr("N", "north"), Text::tr("E", "east"), Text::tr("S", "south"),
                                Text::tr("W", "west")};
    for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30) {
        const bool cardinal = azimuthDeg % 90 == 0;
        const QPointF outward = skyPosition({static_cast<double>(azimuthDeg), 0});
        const QPointF centre = zenith + QPointF(outward.x() * (radiusPx + (cardinal ? 11 : 19)),
                                                -outward.y() * (radiusPx + (cardinal ? 10 : 11)));
        painter.setFont(plotFont(cardinal ? 12 : 10, cardinal));
        painter.setPen(cardinal ? theme.text() : theme.faintText());
        painter.drawText(boxAround(centre, {40, 16}), Qt::AlignCenter,
                         cardinal ? cardinals[azimuthDeg / 90] : QString("%1°").arg(azimuthDeg));
    }
}

} // namespace

QFont plotFont(int sizePx, bool bold) {
    QFont font;
    font.setPixelSize(sizePx);
    font.setBold(bold);
    return font;
}

void drawSkyGrid(QPainter& painter, const Viewport& viewport, Theme theme) {
    const QPointF zenith = viewport.toPixel(0, 0);
    const double radiusPx = viewport.toPixel(1, 0).x() - zenith.x();
    QColor line = theme.faintText();
    line.setAlpha(70);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(line, 0.8));
    for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30)
        painter.drawLine(zenith, viewport.toPixel(skyPosition({static_cast<double>(azimuthDeg), 0})));
    for (const double share : {1.0 / 3, 2.0 / 3})
        painter.drawEllipse(zenith, radiusPx * share, radiusPx * share);
    painter.setPen(QPen(theme.faintText(), 1));
    painter.drawEllipse(zenith, radiusPx, radiusPx);

    QColor ground = theme.background();
    ground.setAlpha(190);
    painter.setFont(plotFont(10));
    for (const double elevationDeg : {30, 60}) {
        const QRectF box = boxAround(viewport.toPixel(skyPosition({0, elevationDeg})), {22, 12});
        painter.fillRect(box, ground);
        painter.drawText(box, Qt::AlignCenter, QString("%1°").arg(elevationDeg));
    }
    drawAzimuthLabels(painter, zenith, radiusPx, theme);
}

void drawArea(QPainter& painter, const Viewport& viewport, const Curve& area, Theme theme) {
    QPainterPath path;
    QPolygonF ring;
    for (std::size_t index = 0; index <= area.x.size(); ++index) {
        if (index < area.x.size() && !std::isnan(area.x[index])) {
            ring << viewport.toPixel(area.x[index], area.y[index]);
        } else {
            path.addPolygon(std::exchange(ring, {}));
            path.closeSubpath();
        }
    }
    QColor shade = theme.ink(area.ink);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(path, QPen(theme.background(), 2.8)); // Keeps the edge clear on a dark ground.
    painter.setPen(QPen(shade, 1.4));
    shade.setAlpha(55);
    painter.setBrush(shade);
    painter.drawPath(path);
}

Heading::Heading(const Figure& figure, Theme theme) : title_(figure.title), note_(figure.note), theme_(theme) {
    constexpr int distinctColours = 8;
    for (const Panel& panel : figure.panels) {
        if (panel.cells)
            addKey(Text::tr("No data"), QBrush(theme.ink(Ink::Muted), Qt::BDiagPattern));
        for (const Points& points : panel.points) {
            if (points.colouring == Points::Colouring::Plain)
                addKey(points.name, theme.ink(points.ink));
            if (points.colouring == Points::Colouring::ByCategory && points.categoryNames.size() <= distinctColours)
                for (int index = 0; index < points.categoryNames.size(); ++index)
                    addKey(points.categoryNames[index], theme.category(index));
        }
        for (const Curve& curve : panel.curves)
            addKey(curve.name, theme.ink(curve.ink));
    }
}

void Heading::addKey(const QString& name, const QBrush& brush) {
    if (!name.isEmpty() && std::ranges::find(keys_, name, &Key::name) == keys_.end())
        keys_.push_back({name, brush});
}

int Heading::layOut(QPainter* painter, const QRect& area) const {
    QPoint cursor = area.topLeft();
    int bottom = area.top();
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour) {
        const QRect room(cursor, QPoint(area.right(), cursor.y() + 1000));
        const QRect used = QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text);
        if (painter) {
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(room, Qt::TextWordWrap, text);
        }
        bottom = used.bottom() + 3;
        cursor = {used.right() + 16, used.bottom() + 1 - QFontMetrics(font).height()};
    };
    write(title_, plotFont(13, true), theme_.text());
    cursor = {area.left(), bottom};
    if (!note_.isEmpty())
        write(note_, plotFont(), theme_.faintText());
    const auto widthOf = [](const Key& key) { return 30 + QFontMetrics(plotFont()).horizontalAdvance(key.name); };
    if (std::transform_reduce(keys_.begin(), keys_.end(), cursor.x() - 10, std::plus(), widthOf) > area.right())
        cursor = {area.left(), bottom};
    for (const Key& key : keys_) {
        if (cursor.x() - 10 + widthOf(key) > area.right())
            cursor = {area.left(), bottom};
        if (painter) {
            const QRectF swatch(cursor + QPoint(0, 2), QSize(10, 10));
            const bool hatched = key.brush.style() != Qt::SolidPattern;
            painter->setPen(key.brush.color());
            painter->setBrush(hatched ? QBrush() : key.brush);
            painter->drawRect(swatch);
            if (hatched) // By hand: SVG viewers disagree on pattern brushes.
                painter->drawLine(swatch.bottomLeft(), swatch.topRight());
        }
        cursor.rx() += 15;
        write(key.name, plotFont(), theme_.text());
    }
    return bottom - area.top();
}

} // namespace skyglint
