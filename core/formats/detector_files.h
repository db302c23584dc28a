#pragma once

#include "core/snr/detector/detector.h"

#include <QByteArray>

namespace skyglint {

inline constexpr const char* snrCalibrationSuffix = "skysnr";

/// Versioned JSON, which a dataset reads back as an attachment of type SnrCalibration.
QByteArray serialiseSnrCalibration(const SnrCalibration& calibration);

} // namespace skyglint
