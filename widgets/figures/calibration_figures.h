#pragma once

#include "core/analyses/calibration.h"
#include "widgets/plots/figure.h"

namespace skyglint {

enum class MapQuantity { Value, Count, Uncertainty };

struct MapFigures {
    SharedFigure polar;
    SharedFigure rectangular;
};

/// Of the field of a signal. Both are null if the map has none.
MapFigures mapFigures(const SkyMap& map, const Signal& signal, MapQuantity quantity, const Job& job);

/// Before and after, on shared axes.
struct GainFigures {
    SharedFigure sky;
    SharedFigure series;
    SharedFigure histogram;
    SharedFigure byElevation;
};

/// All are null if the validation does not hold the signal.
GainFigures gainFigures(const Calibration& calibration, const Signal& signal);

struct CoordinateFigures {
    SharedFigure scatter;
    SharedFigure series;
};

/// Both are null if the validation has no coordinates.
CoordinateFigures coordinateFigures(const Calibration& calibration);

/// "Held-out data" or "In-sample".
QString validationLabel(const Calibration& calibration);

/// Writes the map and gain figures of each layer's most observed signal, and the coordinate figures, as png, svg or
/// pdf, and returns the paths. Needs a QApplication, which may be offscreen.
QStringList writeCalibrationFigures(const Calibration& calibration, const QString& folder, const QString& format,
                                    const Job& job);

} // namespace skyglint
