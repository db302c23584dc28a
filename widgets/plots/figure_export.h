#pragma once

#include "core/base/job.h"
#include "widgets/plots/figure.h"

// Exported figures are always light. Axes and text are vectors in SVG and PDF; points and heatmaps are images.
// The functions need a QApplication, which may be offscreen. From a worker they need its event loop to run too.

namespace skyglint {

/// png, svg and pdf.
QStringList figureFormats();

/// A figure as a user has zoomed it and selected in it.
struct FigureState {
    SharedFigure figure;
    View view;
    std::shared_ptr<const Selection> selection = std::make_shared<Selection>();
};

/// Writes the format that the path's suffix names. Throws InputError.
void writeFigure(const FigureState& state, const QString& path, const QStringList& inputs = {});

/// Writes each figure as NAME.FORMAT, and returns the paths. Throws InputError.
QStringList writeFigures(const std::vector<SharedFigure>& figures, const QString& folder, const QString& format,
                         const Job& job);

} // namespace skyglint
