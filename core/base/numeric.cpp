#include "core/base/numeric.h"

#include "core/base/lanes.h"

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

double dotProduct(std::span<const double> first, std::span<const double> second) {
    return vectorised([&] {
        Doubles sums{};
        std::size_t index = 0;
        for (Doubles one, other; index + doubleLanes <= first.size(); index += doubleLanes) {
            loadLanes(one, &first[index]);
            loadLanes(other, &second[index]);
            sums += one * other;
        }
        double rest = 0;
        for (; index < first.size(); ++index)
            rest += first[index] * second[index];
        return sumOfLanes(sums) + rest;
    });
}

std::size_t countNumbers(std::span<const double> values) {
    return vectorised([&] {
        Doubles counts{};
        std::size_t index = 0;
        for (Doubles some; index + doubleLanes <= values.size(); index += doubleLanes) {
            loadLanes(some, &values[index]);
            counts += some <= std::numeric_limits<double>::infinity() ? Doubles{} + 1 : Doubles{};
        }
        auto count = static_cast<std::size_t>(sumOfLanes(counts));
        for (; index < values.size(); ++index)
            count += std::isnan(values[index]) ? 0 : 1;
        return count;
    });
}

Moments momentsOf(std::span<const double> values) {
    Moments moments;
    for (const double value : values)
        moments.add(value);
    return moments;
}

} // namespace skyglint
