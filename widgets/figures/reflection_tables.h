#pragma once

#include "core/analyses/snr_check.h"
#include "widgets/forms/table_widget.h"

namespace skyglint {

/// The surfaces, the signals and the arcs.
std::vector<Table> reflectorTables(const Reflectors& reflectors);
/// The gains, and what became of each arc.
std::vector<Table> snrCorrectionTables(const SnrCorrectionAnalysis& analysis, const SnrCheck& check);

} // namespace skyglint
