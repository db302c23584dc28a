#pragma once

#include "core/analyses/series_analysis.h"
#include "widgets/plots/figure.h"

namespace skyglint {

/// One component before the filter, with what was fitted to it, and after, with its alarms.
SharedFigure seriesFigure(const SeriesAnalysis& analysis, const SeriesMonitoring& monitoring, std::size_t component);
SharedFigure blockSdFigure(const SeriesAnalysis& analysis);
/// The block means with their limits and alarms.
SharedFigure deformationFigure(const SeriesAnalysis& analysis, const SeriesMonitoring& monitoring);
SharedFigure seriesSpectrogram(const SeriesAnalysis& analysis, std::size_t component, const Job& job);
/// The periodogram of one block at each iteration; the last is of what remains.
std::vector<SharedFigure> iterationFigures(const SeriesAnalysis& analysis, std::size_t block, std::size_t component);

/// All of them; of the periodograms, the first of the block that scatters most.
QStringList writeSeriesFigures(const SeriesAnalysis& analysis, const SeriesMonitoring& monitoring,
                               const QString& folder, const QString& format, const Job& job);

} // namespace skyglint
