#pragma once

#include "core/analyses/snr_check.h"
#include "widgets/plots/figure.h"

namespace skyglint {

struct ReflectorFigures {
    SharedFigure heights;
    SharedFigure stack;
    SharedFigure zones;
    std::vector<std::size_t> arcOfPoint; ///< For each point of `heights`.
};

/// Of one signal, or of all.
ReflectorFigures reflectorFigures(const Reflectors& reflectors, const std::optional<Signal>& signal);

/// Each is null where the arc has nothing of the kind to show.
struct ArcFigures {
    SharedFigure fit;
    SharedFigure periodogram;
};
ArcFigures arcFigures(const Reflectors& reflectors, std::size_t arc);

struct CorrectionStepFigures {
    SharedFigure amplitude;
    SharedFigure quotient;
    SharedFigure correction;
    SharedFigure overlay; ///< The correction over the measured residual.
};
CorrectionStepFigures correctionStepFigures(const SnrCorrectionAnalysis& analysis, const SnrCheck& check,
                                            std::size_t arc);

/// "G05 S1C rising 06-25 03:10, azimuth 72°".
QString arcText(const Reflectors& reflectors, std::size_t arc);
/// The clear arc with the highest peak to noise, of one signal or of all; failing that, any of that signal.
std::size_t clearestArc(const Reflectors& reflectors, const std::optional<Signal>& signal = {});

// Both write png, svg or pdf, with the clearest arc as the example, and return the paths. They need a QApplication.
QStringList writeReflectorFigures(const Reflectors& reflectors, const QString& folder, const QString& format,
                                  const Job& job);
QStringList writeSnrCorrectionFigures(const SnrCorrectionAnalysis& analysis, const SnrCheck& check,
                                      const QString& folder, const QString& format, const Job& job);

} // namespace skyglint
