#pragma once

#include "core/gnss/frames.h"
#include "core/gnss/signal.h"

namespace skyglint {

/// One antenna of an ANTEX file.
struct AntennaCalibration {
    QString type;
};

} // namespace skyglint
