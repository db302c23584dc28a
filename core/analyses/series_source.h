#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/series/coordinate_series.h"

namespace skyglint {

struct SeriesSource {
    QString name; ///< Of the point, or else of the first file.
    bool simulated = false;
    CoordinateSeries series;
    /// Of east, north and up, if the files give positions: the first one, which stays as a file grows.
    std::optional<Ecef> origin;
    std::size_t rejectedEpochs = 0; ///< By their fix quality.
    std::size_t gaps = 0;
    double missingS = 0;
    Diagnostics diagnostics;
};

/// The series of the coordinate files, or else the single-epoch coordinates of a baseline, by
/// parameters::ofSeriesSource(). Throws InputError, saying which files or which answer it needs.
SeriesSource loadSeries(const Dataset& dataset, const Settings& settings, const Job& job);

/// The names, sizes and times of change of the files at these paths. While it stays the same, none has grown.
QString stampOfFiles(const QStringList& paths);

} // namespace skyglint
