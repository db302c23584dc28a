#pragma once

#include "core/corrections/correction.h"
#include "core/corrections/repeat_times.h"

namespace skyglint {

struct SiderealOptions {
    double lowPassS = notANumber; ///< The standard deviation of the Gaussian window. Chosen from the data if NaN.
    double share = notANumber;    ///< How much of the smoothed residual is subtracted. Chosen from the data if NaN.
};

/// Corrects an observation by the residuals that its satellite had at the same place on earlier days, low-passed and
/// shrunk. It looks only back, and tunes itself on the first day, so all that it corrects is held out.
class SiderealFilter final : public Correction {
public:
    SiderealFilter(const Residuals& earlier, const std::vector<RepeatTime>& repeats, const SiderealOptions& options,
                   const Job& job);

    bool covers(const Signal& signal) const override { return series_.contains(signal); }
    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override;

private:
    /// Residuals as points on a circle, as in the maps, so that +λ/2 and -λ/2 average to themselves.
    struct Sample {
        GpsTime time;
        float sineM = 0;
        float cosineM = 0;
    };
    struct Series {
        std::map<Satellite, std::vector<Sample>> tracks;
        double cycleM = 0;
        double intervalS = 0;
        SiderealOptions settings;
    };
    struct WindowSum;

    static Series prepare(const SignalResiduals& residuals);
    static void tune(Series& series, const SiderealOptions& given);
    double repeatedM(const Series& series, const ObservationKey& observation) const;

    std::map<Signal, Series> series_;
    std::map<Satellite, double> periodsS_;
};

} // namespace skyglint
