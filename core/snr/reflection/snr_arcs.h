#pragma once

#include "core/base/job.h"
#include "core/gnss/sky_mask.h"
#include "core/gnss/station.h"

namespace skyglint {

struct ArcSample {
    GpsTime time;
    float azimuthDeg = 0;
    float elevationDeg = 0; ///< Geometric.
    float snrDb = 0;
};

/// The SNR of one signal while one satellite rises, or while it sets.
struct SnrArc {
    Satellite satellite;
    Signal signal;
    std::size_t leg = 0; ///< Equal for the signals of one rise or setting.
    double wavelengthM = 0;
    bool rising = true;
    double snrStepDb = 0;           ///< The resolution in which the receiver reports this signal.
    bool followsOtherBand = false;  ///< Tracked without the code, so that its SNR shows another carrier's fading.
    std::vector<ArcSample> samples; ///< Ascending in elevation; never empty.

    GpsTime start() const { return (rising ? samples.front() : samples.back()).time; }
    GpsTime end() const { return (rising ? samples.back() : samples.front()).time; }
};

/// Cuts a station's SNR into arcs, ordered by satellite, time and signal. `directions` are as skyDirections gives
/// them. Signals whose wavelength is unknown are left out.
std::vector<SnrArc> cutIntoArcs(const Station& station, const std::vector<std::vector<SkyDirection>>& directions,
                                const SkyMask& mask, const Job& job);

/// The indices of the signals of one rise or setting.
std::vector<std::size_t> arcsOfLeg(const std::vector<SnrArc>& arcs, std::size_t leg);

/// The sine of the elevation at which a signal arrives. With `refraction`, the ray is bent as by the formula of
/// Bennett (1982, doi:10.1017/S0373463300022037) for 1010 hPa and 10 °C: 0.16° at 5°.
double sineOfArrival(double elevationDeg, bool refraction);

/// The amplitude that an SNR stands for, in units of the noise in one hertz.
double amplitudeOfSnr(double snrDb);

/// The phase that was tracked together with an SNR, and the reverse.
Signal phaseOf(const Signal& signal);
Signal snrOf(const Signal& signal);

} // namespace skyglint
