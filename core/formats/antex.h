#pragma once

#include "core/formats/line_reader.h"
#include "core/gnss/antenna.h"

namespace skyglint {

/// Reads the receiver and satellite antennas of an ANTEX file.
std::vector<AntennaCalibration> readAntex(LineReader& lines, Diagnostics& diagnostics);

} // namespace skyglint
