#pragma once

#include "core/formats/observation_records.h"

namespace skyglint {

/// Reads the records that follow the epoch line of plain RINEX, which is all of `epoch.text`.
void readPlainRecords(LineReader& lines, const ObservationHeader& header, const EpochLine& start, EpochRecords& epoch,
                      RecordWarnings& warnings);

} // namespace skyglint
