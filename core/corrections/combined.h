#pragma once

#include "core/corrections/correction.h"
#include "core/gnss/station.h"

namespace skyglint {

/// A sum of corrections, each with a factor. With no terms it corrects nothing.
class CombinedCorrection final : public Correction {
public:
    /// A null term is passed over.
    CombinedCorrection& add(std::shared_ptr<const Correction> term, double factor = 1);

    bool covers(const Signal& signal) const override;
    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override;

private:
    std::vector<std::pair<std::shared_ptr<const Correction>, double>> terms_;
};

/// The three phases of each satellite's triple combination, with their weights.
using TriplePhases = std::map<Satellite, std::array<std::pair<Signal, double>, 3>>;
TriplePhases triplePhasesOf(const Station& station);

/// What the correction of a station's phases does to their triple combination.
class TripleOfCorrection final : public Correction {
public:
    TripleOfCorrection(std::shared_ptr<const Correction> ofPhases, const Station& station);
    TripleOfCorrection(std::shared_ptr<const Correction> ofPhases, TriplePhases weights);

    bool covers(const Signal& signal) const override { return signal.code() == "TRIPLE"; }
    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override;

private:
    std::shared_ptr<const Correction> ofPhases_;
    TriplePhases weights_;
};

} // namespace skyglint
