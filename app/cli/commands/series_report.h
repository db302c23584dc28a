#pragma once

#include "app/cli/command.h"
#include "core/analyses/series_analysis.h"

namespace skyglint::cli {

/// The results of `series`, from one reading of the files.
struct SeriesResults {
    QStringList inputs;
    SeriesSource source;
    SeriesAnalysis analysis;
    SeriesMonitoring monitoring;
};

void reportSeries(const SeriesResults& results, Invocation& invocation);

/// One block with the alarms that it confirms, on one line, for people or as JSON.
QByteArray blockLine(const SeriesResults& results, std::size_t block, bool asJson);

} // namespace skyglint::cli
