#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/masks/station_mask.h"

#include <array>

namespace skyglint {

namespace parameters {
/// All that observeSky reads.
const ParameterList& ofObservedSky();
} // namespace parameters

/// Where a station saw its satellites. An observation is one satellite at one epoch, with all its signals.
struct ObservedSky {
    QString station; ///< May be empty if the files hold no observations.
    bool simulated = false;
    std::vector<SkyDirection> directions;
    QString whyNone; ///< If there are no directions: what the files lack.
    Diagnostics diagnostics;
};

/// A mask needs no observations, so this throws InputError only if the files hold no mask and no picture either.
ObservedSky observeSky(const Dataset& dataset, const Settings& settings, const Job& job);

struct HiddenCount {
    std::size_t observations = 0;
    std::size_t hidden = 0;
    std::size_t aboveCutoff = 0;
    std::size_t hiddenAboveCutoff = 0;

    double share() const { return static_cast<double>(hidden) / static_cast<double>(observations); }
};

struct MaskEffect {
    static constexpr int sectorDeg = 30;

    HiddenCount all;
    std::array<HiddenCount, 360 / sectorDeg> sectors; ///< Clockwise from north.
    double skyShare = 0;                              ///< Of the hemisphere's solid angle.
    QString finding;                                  ///< The result in a sentence.
};

MaskEffect maskEffect(const ObservedSky& sky, const SkyMask& mask, double cutoffDeg, const Job& job);

/// Writes a .skymask file if that is the path's suffix, and otherwise an RTKLIB elevation mask.
void saveMask(const StationMask& mask, const QString& path, const QStringList& inputs, Diagnostics& diagnostics);

/// The name of a station's mask files, without a suffix.
QString maskFileName(const QString& station);

} // namespace skyglint
