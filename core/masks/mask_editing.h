#pragma once

#include "core/gnss/sky_mask.h"

#include <optional>

namespace skyglint {

/// One corner of a mask.
struct MaskCorner {
    std::optional<std::size_t> region; ///< Nothing for the horizon line.
    std::size_t index = 0;

    bool operator==(const MaskCorner&) const = default;
};

/// Those of the horizon line first.
std::vector<MaskCorner> allCorners(const SkyMask& mask);
const SkyDirection& directionOf(const SkyMask& mask, const MaskCorner& corner);

MaskCorner addHorizonCorner(SkyMask& mask, const SkyDirection& direction);

/// A corner of the horizon line stops at its neighbours' azimuths. Returns the corner, whose index may have changed.
MaskCorner moveCorner(SkyMask& mask, MaskCorner corner, const SkyDirection& target);

/// A region goes with its third last corner.
void removeCorner(SkyMask& mask, const MaskCorner& corner);
/// Removes the horizon line or the region that the corner belongs to.
void removeShape(SkyMask& mask, const MaskCorner& corner);

/// Replaces the horizon line over the azimuths that a stroke sweeps. Where it doubles back, its last pass counts.
void redrawHorizon(SkyMask& mask, const std::vector<SkyDirection>& stroke);

/// The region that a stroke encircles, with few corners; nothing is added if it encircles nothing.
void addEncircledRegion(SkyMask& mask, const std::vector<SkyDirection>& stroke);

} // namespace skyglint
