#pragma once

#include "core/gnss/sky_mask.h"
#include "widgets/plots/figure.h"

namespace skyglint {

/// The hidden parts of the sky as shaded areas, in the coordinates of skyPosition(): first the band below the horizon
/// line, if there is one, then the regions.
std::vector<Curve> maskAreas(const SkyMask& mask);

/// Lays the mask over every panel of a skyplot. Other figures stay as they are.
void addMaskOutline(Figure& figure, const SkyMask& mask);

} // namespace skyglint
