#pragma once

#include "widgets/plots/raster.h"

#include <QFont>

class QPainter;

namespace skyglint {

/// Sized in pixels, so that a figure has one layout on screen and in every format.
QFont plotFont(int sizePx = 11, bool bold = false);

/// The horizon, rings of elevation and spokes of azimuth, with their labels.
void drawSkyGrid(QPainter& painter, const Viewport& viewport, Theme theme);
/// The room that those labels need around the horizon.
inline constexpr int skyLabelRoomPx = 20;

/// A curve of the style Area.
void drawArea(QPainter& painter, const Viewport& viewport, const Curve& area, Theme theme);

/// The title, note and legend above a figure's panels, wrapped to a width.
class Heading {
public:
    Heading(const Figure& figure, Theme theme);
    int heightFor(int widthPx) const { return layOut(nullptr, {0, 0, widthPx, 0}); }
    void draw(QPainter& painter, const QRect& area) const { layOut(&painter, area); }

private:
    struct Key {
        QString name;
        QBrush brush;
    };
    void addKey(const QString& name, const QBrush& brush);
    /// Returns the height, and draws if there is a painter.
    int layOut(QPainter* painter, const QRect& area) const;

    QString title_;
    QString note_;
    std::vector<Key> keys_;
    Theme theme_;
};

} // namespace skyglint
