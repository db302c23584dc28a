#pragma once

#include "core/analyses/mask_choice.h"

namespace skyglint {

/// The mask in force at a station, and where it comes from.
struct MaskInForce {
    SkyMask mask;
    QStringList files;   ///< By name; empty if the mask is that of the parameter.
    bool shared = false; ///< It is the parameter's mask without a station's name, which holds for every station.
};

MaskInForce maskInForce(const Dataset& dataset, const Settings& settings, const QString& station);

/// Sets one station's mask, and leaves the others' as they are.
Settings withMask(Settings settings, const QString& station, const SkyMask& mask);

/// Warns of masks whose station is not in the files.
void warnOfStrayMasks(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics);

/// The station whose name stands in a file's name, the longest if several do; empty if none does.
QString stationInFileName(const Dataset& dataset, const QString& path);

} // namespace skyglint
