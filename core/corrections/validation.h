#pragma once

#include "core/base/job.h"
#include "core/residuals/residuals.h"

namespace skyglint {

/// The RMS of the same observations before and after a correction.
struct Gain {
    std::size_t count = 0;
    double beforeM = notANumber;
    double afterM = notANumber;

    double share() const { return 1 - afterM / beforeM; }
};

struct ElevationGain {
    double fromDeg = 0;
    double toDeg = 0;
    Gain gain;
};

struct SignalGain {
    Signal signal;
    Gain gain;
    std::vector<ElevationGain> byElevation; ///< In bands of 10°; none is empty.
};

/// The position from each epoch alone, less the static position, with the integers taken from the static solution.
struct CoordinateGain {
    std::vector<GpsTime> times;
    std::vector<Enu> before;
    std::vector<Enu> after;
    Enu beforeM; ///< RMS
    Enu afterM;
};

struct Validation {
    Residuals before;
    Residuals after;                 ///< The same observations in the same order.
    std::vector<SignalGain> signals; ///< In step with before.signals.
    std::optional<CoordinateGain> coordinates;
    std::optional<Enu> positionShift; ///< What the correction does to the static position, if that is fitted.
};

/// Metres to subtract from each residual: one list per signal, in step with the residuals.
using CorrectionValues = std::vector<std::vector<float>>;

/// At the epochs that have a position on both sides. Nothing if there are none, or if the residuals are of one
/// receiver.
std::optional<CoordinateGain> compareCoordinates(const Residuals& before, const Residuals& after, const Job& job);

/// The RMS of all signals together.
Gain pooledGain(const std::vector<SignalGain>& gains);

/// The residuals for which `keep` is true, with the datum and the position fitted to those alone.
Residuals subsetOf(Residuals residuals, const std::function<bool(const Residual&)>& keep, const Job& job);

/// Subtracts the corrections, then does again what the source did to its residuals (the wrapping, the datum, the
/// position's fit), so that `after` is what processing the corrected files would give.
Validation validate(Residuals residuals, const CorrectionValues& corrections, const Job& job);

} // namespace skyglint
