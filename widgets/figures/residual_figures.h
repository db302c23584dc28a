#pragma once

#include "core/analyses/residual_analysis.h"
#include "widgets/plots/figure.h"

namespace skyglint {

/// Whose figure it is, and what a reader must know about its data.
struct Caption {
    Site site;
    QString note;

    /// An empty figure named STATION-SIGNAL-KIND, whose note says so if the data is simulated.
    Figure figure(const QString& kind, const QString& title, const QString& signal = {}) const;
};

/// The residuals of one panel or curve. A figure's points are in step with them, so selections carry over.
struct ResidualSet {
    QString name;
    const SignalResiduals* residuals;
    Ink ink = Ink::Primary;
};
using ResidualSets = std::vector<ResidualSet>;

/// A length in millimetres, without the unit, in the user's locale; a dash for NaN.
QString millimetres(double lengthM, int decimals = 1);

/// A round number that few of the values exceed in size: the end of a scale. NaN is ignored.
double scaleLimit(const std::vector<float>& values, double share = 0.98);

Axis azimuthAxis();
Axis elevationAxis();
Axis timeAxis(const Period& period);
/// "2025-01-01", or "2025-01-01 to 2025-01-03".
QString periodText(const Period& period);
/// "G05, 2025-01-01 03:10 to 07:45".
QString passText(const SignalResiduals& residuals, std::span<const std::uint32_t> pass);

Caption captionOf(const Residuals& residuals);

// One panel for each set, on the axes and colour scale of the first.
SharedFigure residualSkyplot(const Caption& caption, const ResidualSets& sets);
SharedFigure residualSeries(const Caption& caption, const ResidualSets& sets);
SharedFigure residualHistogram(const Caption& caption, const ResidualSets& sets);

SharedFigure passPeriodogram(const Caption& caption, const SignalResiduals& residuals,
                             std::span<const std::uint32_t> pass, const Job& job);

/// Writes a skyplot, a time series and a histogram of each signal as png, svg or pdf, and returns the paths.
/// Needs a QApplication, which may be offscreen.
QStringList writeResidualFigures(const ResidualAnalysis& analysis, const QString& folder, const QString& format,
                                 const Job& job);

} // namespace skyglint
