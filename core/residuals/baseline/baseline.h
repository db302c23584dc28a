#pragma once

#include "core/base/diagnostics.h"
#include "core/base/job.h"
#include "core/gnss/sky_mask.h"
#include "core/models/antennas.h"
#include "core/models/orbits.h"
#include "core/residuals/left_out.h"
#include "core/residuals/residuals.h"

namespace skyglint {

/// The thesis asks for 500 m. The ionosphere adds 1 to 10 mm per kilometre: past the first limit it rivals multipath,
/// and past the second it wraps the phases.
inline constexpr double longBaselineM = 2000;
inline constexpr double longestBaselineM = 20'000;

struct BaselineQuality {
    bool solved = true; ///< False if the baseline was given.
    bool doubtful = false;
    double coherence = notANumber;      ///< The ambiguity function, from 0 (random phases) to 1 (a perfect fit).
    double rivalCoherence = notANumber; ///< Its next highest peak.
};

struct BaselineOptions {
    Period period;
    SignalFilter signals;
    double cutoffDeg = 10;
    SkyMask mask; ///< At the rover.
    std::optional<Enu> known;
    Datum datum = Datum::EpochMean;
    double dropAboveCycles = 0.5;
};

struct BaselineSolution {
    Residuals residuals; ///< Rover minus base.
    BaselineQuality quality;
    std::vector<LeftOut> leftOut;
    Diagnostics diagnostics;
};

/// Solves the static baseline and gives the phase residuals of every signal that both receivers tracked.
/// Both stations need a position, which may be metres off. Throws InputError.
BaselineSolution solveBaseline(const Station& rover, const Station& base, const Orbits& orbits,
                               const AntennaCatalogue& antennas, const BaselineOptions& options, const Job& job);

} // namespace skyglint
