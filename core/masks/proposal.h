#pragma once

#include "core/gnss/sky_mask.h"
#include "core/quality/trouble_map.h"

namespace skyglint {

/// The mask of a map's bad sectors, and of the sky below the horizon down to which the receiver really tracks.
SkyMask maskOfTrouble(const TroubleMap& map);

} // namespace skyglint
