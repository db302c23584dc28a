#pragma once

#include "core/analyses/series_analysis.h"
#include "core/formats/coordinate_table.h"
#include "widgets/forms/table_widget.h"

namespace skyglint {

Table seriesBlockTable(const SeriesAnalysis& analysis, const SeriesMonitoring& monitoring);
Table seriesWaveTable(std::span<const SeriesBlock> blocks);
Table seriesAlarmTable(const SeriesMonitoring& monitoring);
Table stepTrialTable(const SeriesMonitoring& monitoring);

/// The first rows of a table as they stand, each column headed by what it is read as.
Table coordinatePreview(const CoordinateTable& table, const ColumnChoice& columns);
/// The first epochs as they were understood.
Table seriesPreview(const SeriesSource& source);

} // namespace skyglint
