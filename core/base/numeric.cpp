#include "core/base/numeric.h"

#include <algorithm>

namespace skyglint {

double quantile(std::vector<double> values, double share) {
    if (values.empty())
        return notANumber;
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), lower, values.end());
    const double fraction = rank - std::floor(rank);
    return fraction > 0 ? std::lerp(*lower, *std::min_element(lower + 1, values.end()), fraction) : *lower;
}

double median(std::vector<double> values) {
    return quantile(std::move(values), 0.5);
}

} // namespace skyglint
