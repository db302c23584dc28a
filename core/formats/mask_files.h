#pragma once

#include "core/formats/line_reader.h"
#include "core/masks/station_mask.h"

namespace skyglint {

/// The attachment that a .skymask file or an RTKLIB elevation mask becomes.
struct MaskFile : StationMask {
    bool isRtklib = false;
};

/// The attachment that a PNG or JPEG file becomes. Whoever shows it decodes it.
struct PictureFile {};

/// Both throw InputError.
MaskFile readSkyMask(LineReader& lines);
MaskFile readRtklibMask(LineReader& lines, Diagnostics& diagnostics);

QByteArray serialiseSkyMask(const StationMask& mask);

/// One elevation for each whole degree of azimuth: the highest that is hidden there without a gap from the horizon up.
/// Warns if that leaves out a part of a region.
QByteArray serialiseRtklibMask(const StationMask& mask, Diagnostics& diagnostics);

} // namespace skyglint
