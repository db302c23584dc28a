#pragma once

#include "core/corrections/correction.h"

namespace skyglint {

/// A sum of corrections, each with a factor. With no terms it corrects nothing.
class CombinedCorrection final : public Correction {
public:
    /// A null term is passed over.
    CombinedCorrection& add(std::shared_ptr<const Correction> term, double factor = 1);

    bool covers(const Signal& signal) const override;
    double metres(const Signal& signal, const ObservationKey& observation) const override;

private:
    std::vector<std::pair<std::shared_ptr<const Correction>, double>> terms_;
};

} // namespace skyglint
