#pragma once

#include "core/base/diagnostics.h"
#include "core/base/job.h"
#include "core/gnss/sky_mask.h"
#include "core/gnss/station.h"
#include "core/models/orbits.h"
#include "core/residuals/left_out.h"
#include "core/residuals/residuals.h"

namespace skyglint {

struct SingleOptions {
    Period period;
    SignalFilter signals;
    double cutoffDeg = 10;
    SkyMask mask;
};

struct SingleSolution {
    Residuals residuals;
    std::vector<LeftOut> leftOut;
    Diagnostics diagnostics;
};

/// The multipath and noise of every code, less the mean of each slip-free arc. Throws InputError if there is none.
SingleSolution codeResiduals(const Station& station, const Orbits& orbits, const SingleOptions& options,
                             const Job& job);

/// The triple combination of each system, less the mean and slope of each arc; tripleOf() in carriers.h gives a
/// track's carriers and weights. An epoch of a satellite with any phase counts as one observation. Throws InputError.
SingleSolution tripleResiduals(const Station& station, const Orbits& orbits, const SingleOptions& options,
                               const Job& job);

} // namespace skyglint
