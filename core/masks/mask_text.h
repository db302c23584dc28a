#pragma once

#include "core/masks/station_mask.h"

// Masks as people type them (docs/masks.md):
//     ROVR: 0/5 90/15 200/8; 140-190/25; region 300/40 320/40 310/55 | BASE: none

namespace skyglint {

/// Throws UsageError, whose message completes "--mask takes ...".
std::vector<StationMask> parseMasks(const QString& text);

/// To a hundredth of a degree; "none" for an empty mask.
QString maskText(const SkyMask& mask);
QString masksText(const std::vector<StationMask>& masks);

} // namespace skyglint
