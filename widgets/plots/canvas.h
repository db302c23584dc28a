#pragma once

#include "widgets/plots/raster.h"

class QPaintDevice;
class QWidget;

namespace skyglint {

/// A figure, laid out and drawn by QCustomPlot. It takes no input. For the application's main thread only.
class Canvas {
public:
    Canvas(const SharedFigure& figure, Theme theme, QWidget* parent = nullptr);
    ~Canvas();

    QWidget& widget();
    void setView(const View& view);
    void setSelection(std::shared_ptr<const Selection> selection);
    /// As last drawn, in the widget's pixels.
    Viewport viewport(std::size_t panel) const;

    /// Draws at the figure's export size times `zoom`, with `rasterScale` image pixels to one of the figure's.
    void drawOn(QPaintDevice& device, double zoom, double rasterScale);

private:
    class Plot;
    std::unique_ptr<Plot> plot_;
};

} // namespace skyglint
