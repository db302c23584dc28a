#pragma once

#include "core/quality/station_quality.h"
#include "core/residuals/single/sources.h"

namespace skyglint {

struct InspectionOptions {
    /// A code is chosen if it, its phase or its SNR is.
    SingleOptions choice;
    MultipathDefinition definition = MultipathDefinition::ArcMean;
    int windowEpochs = 50;
};

/// Counts code multipath, SNR, slips and completeness. Gives what the files allow, and lists what they lack; it has no
/// signals if nothing was observed within the choice.
StationQuality inspectStation(const Station& station, const Orbits& orbits, const InspectionOptions& options,
                              const Job& job);

} // namespace skyglint
