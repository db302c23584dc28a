#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/masks/proposal.h"

namespace skyglint {

namespace parameters {
/// All that proposeMask reads.
const ParameterList& ofMaskProposal();
} // namespace parameters

struct MaskProposal {
    TroubleMap trouble; ///< Down to 0°, whatever the cut-off.
    SkyMask mask;
};

/// Throws InputError without observations or orbits.
MaskProposal proposeMask(const Dataset& dataset, const QString& station, const Settings& settings, const Job& job);

} // namespace skyglint
