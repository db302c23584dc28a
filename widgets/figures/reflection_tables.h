#pragma once

#include "core/analyses/snr_check.h"
#include "widgets/forms/table_widget.h"

namespace skyglint {

/// The surfaces, the signals and the arcs.
std::vector<Table> reflectorTables(const Reflectors& reflectors);
/// The gains, and what became of each arc.
std::vector<Table> snrCorrectionTables(const SnrCorrectionAnalysis& analysis, const SnrCheck& check);

/// Writes each table as NAME.csv, and returns the paths.
QStringList writeReflectionTables(const std::vector<Table>& tables, const QString& folder, const QStringList& inputs);

} // namespace skyglint
