#pragma once

#include "core/gnss/frames.h"
#include "core/gnss/satellite.h"
#include "core/gnss/time.h"

namespace skyglint {

/// What one navigation or SP3 file says about the satellites.
struct OrbitRecords {};

} // namespace skyglint
