#pragma once

#include "core/gnss/sky_mask.h"
#include "core/masks/sky_raster.h"

namespace skyglint {

/// The mask of the hidden cells: a horizon line for what rises from the ground, and regions for what has open sky below
/// it. Unknown cells are hidden only where they lie below hidden ones. Specks and slivers are left out.
SkyMask outlineHidden(const SightRaster& raster);

} // namespace skyglint
