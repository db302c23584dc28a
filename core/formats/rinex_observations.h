#pragma once

#include "core/base/job.h"
#include "core/formats/line_reader.h"
#include "core/gnss/station.h"

namespace skyglint {

/// Reads RINEX 2, 3 or 4 observations, plain or Hatanaka. A damaged record costs only itself and gives a warning.
/// Throws InputError if the header is of no use.
Station readRinexObservations(LineReader& lines, Diagnostics& diagnostics, const Job& job = Job());

} // namespace skyglint
