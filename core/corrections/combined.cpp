#include "core/corrections/combined.h"

#include <algorithm>

namespace skyglint {

CombinedCorrection& CombinedCorrection::add(std::shared_ptr<const Correction> term, double factor) {
    if (term)
        terms_.emplace_back(std::move(term), factor);
    return *this;
}

bool CombinedCorrection::covers(const Signal& signal) const {
    return std::ranges::any_of(terms_, [&](const auto& term) { return term.first->covers(signal); });
}

double CombinedCorrection::metres(const Signal& signal, const ObservationKey& observation) const {
    double sum = 0;
    for (const auto& [term, factor] : terms_)
        sum += factor * term->metres(signal, observation);
    return sum;
}

} // namespace skyglint
