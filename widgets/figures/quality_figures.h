#pragma once

#include "core/analyses/quality_analysis.h"
#include "widgets/figures/residual_figures.h"

namespace skyglint {

enum class QualityMeasure { Multipath, Snr, Ripple, Missing, Slips };
/// In the order of the enumeration.
QStringList qualityMeasureNames();

Caption qualityCaption(const StationQuality& quality);
/// An empty figure about all the stations.
Figure networkFigure(const QualityAnalysis& analysis, const QString& kind, const QString& title);

// Each figure is null if there is nothing to show.

/// The score of each cell from all signals, with the bad sectors outlined.
SharedFigure troubleSkyplot(const JudgedSite& site);

SharedFigure qualitySkyplot(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure);
SharedFigure qualityByElevation(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure);
SharedFigure qualityBySatellite(const StationQuality& quality, const SignalQuality& signal, QualityMeasure measure);

SharedFigure rankingBars(const QualityAnalysis& analysis);
/// The course of each station's main code over the days.
SharedFigure qualityByDay(const QualityAnalysis& analysis, QualityMeasure measure);

/// Writes the ranking, and each station's trouble and the figures of its main code, and returns the paths.
/// Needs a QApplication, which may be offscreen.
QStringList writeQualityFigures(const QualityAnalysis& analysis, const QString& folder, const QString& format,
                                const Job& job);

} // namespace skyglint
