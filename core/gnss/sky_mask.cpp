#include "core/gnss/sky_mask.h"

namespace skyglint {

bool SkyMask::hides(const SkyDirection&) const {
    return false; // PLACEHOLDER
}

} // namespace skyglint
