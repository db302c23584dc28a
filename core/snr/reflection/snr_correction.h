#pragma once

#include "core/corrections/correction.h"
#include "core/snr/reflection/snr_arcs.h"

namespace skyglint {

/// Phase errors derived from SNR. They hold for the very epochs they came from, and for no other day.
class SnrCorrection final : public Correction {
public:
    /// `valuesM` is in step with the arc's samples. The arcs of a satellite must come in the order of time.
    void add(const Signal& phase, const SnrArc& arc, const std::vector<double>& valuesM);

    bool covers(const Signal& signal) const override { return series_.contains(signal); }
    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override;

private:
    struct Value {
        GpsTime time;
        float metres;
    };

    std::map<Signal, std::map<Satellite, std::vector<Value>>> series_;
};

} // namespace skyglint
