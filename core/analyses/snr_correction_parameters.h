#pragma once

#include "core/analyses/settings.h"
#include "core/snr/reflection/surfaces.h"

#include <vector>

namespace skyglint {

namespace parameters {
extern const Parameter height;
extern const Parameter sectorHeights;
extern const Parameter snrOrder;
extern const Parameter snrLowPass;
extern const Parameter snrCoarsest;
extern const Parameter lendToCodeless;

/// All that correctFromSnr reads.
const ParameterList& ofSnrTuning();
/// All that an SnrCorrector reads: those, ofReflectors() and ofSnrArcs().
const ParameterList& ofSnrCorrection();
} // namespace parameters

struct SectorHeight {
    Sector sector;
    double heightM = notANumber;
};

/// The heights by sector, and last the one height for all round. The first that holds an azimuth applies to it.
std::vector<SectorHeight> givenHeightsOf(const Settings& settings);

} // namespace skyglint
