#pragma once

#include "core/base/diagnostics.h"
#include "core/quality/station_quality.h"
#include "core/quality/visibility.h"

namespace skyglint {

/// Which figures the files do not allow, and what would add them, in sentences. `omitted` counts the codes that gave no
/// multipath, and `ofSnrUnits` is what countSnr() said.
QStringList listLacks(const StationQuality& quality, const SkyView& view, const OmissionTally& omitted,
                      bool lacksPosition, const Diagnostics& ofSnrUnits);

} // namespace skyglint
