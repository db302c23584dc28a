#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/gnss/sky_mask.h"

namespace skyglint {

namespace parameters {
/// A mask as text. Every analysis that knows directions has it among its parameters.
extern const Parameter mask;
} // namespace parameters

/// The mask in force at a station: that of the parameter, or else that of the mask files.
SkyMask maskFor(const Dataset& dataset, const Settings& settings, const QString& station);

} // namespace skyglint
