#pragma once

#include "core/base/periodogram.h"
#include "core/snr/reflection/snr_arcs.h"

// A level surface h below the antenna makes the SNR swing 2h/λ times per unit of sin(elevation)
// (Rost and Wanninger 2009, eqs. 2, 14 and 15). The peak of the periodogram against that sine gives h.

namespace skyglint {

struct HeightOptions {
    double lowestDeg = 5;
    double highestDeg = 25;
    double lowestM = 0.5;
    double highestM = 20;
    double leastPeakToNoise = 3;
    double leastStrength = 0.07;
    bool refraction = true;
};

/// Why an arc gives no height, or no correction.
enum class ArcFault {
    None,
    TooShort,
    TooSparse,
    FollowsOtherBand,
    PeakAtLimit,
    WeakPeak,
    CoarseSnr,
    NoPhase,
    NoHeightGiven,
    NotAtHeight
};
QString faultText(ArcFault fault);

struct ArcHeight {
    ArcFault fault = ArcFault::TooShort;
    double azimuthDeg = notANumber; ///< The mean within the elevations used.
    double lowestDeg = notANumber;
    double highestDeg = notANumber;
    double limitM = notANumber; ///< The height that the sampling can resolve: two samples to a swing.
    double heightM = notANumber;
    double amplitude = notANumber;  ///< As amplitudeOfSnr.
    double direct = notANumber;     ///< The mean amplitude of the arc.
    double noise = notANumber;      ///< The mean of the periodogram.
    FrequencyGrid heights;          ///< In metres.
    std::vector<float> periodogram; ///< Empty if the arc is too short or too sparse.

    bool clear() const { return fault == ArcFault::None; }
    double peakToNoise() const { return amplitude / noise; }
    /// The reflected amplitude over the direct one: the paper's α.
    double strength() const { return amplitude / direct; }
    /// The periodogram's largest value within heightTolerance of a height; NaN if it does not reach there.
    double amplitudeNear(double wantedM) const;
};

ArcHeight measureHeight(const SnrArc& arc, const HeightOptions& options);

/// How far two heights may differ and still be of one surface.
double heightTolerance(double heightM);

/// An arc's amplitude within the elevations used, and the trend plus the swing that fit it best.
struct ArcFit {
    std::vector<double> elevationDeg;
    std::vector<double> measured;
    std::vector<double> fitted;
};

ArcFit fitArc(const SnrArc& arc, double heightM, const HeightOptions& options);

} // namespace skyglint
