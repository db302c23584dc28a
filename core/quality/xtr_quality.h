#pragma once

#include "core/formats/xtr.h"
#include "core/quality/station_quality.h"
#include "core/residuals/single/sources.h"

#include <span>

namespace skyglint {

/// The quality of one station from its Anubis reports, of which there is at least one. Multipath is the RMS over the
/// chosen blocks. Completeness and slips are the reports' own, of whole files.
StationQuality qualityFromXtr(std::span<const XtrReport* const> reports, const SingleOptions& choice);

} // namespace skyglint
