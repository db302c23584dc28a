#pragma once

#include <cmath>
#include <limits>
#include <numbers>
#include <span>
#include <vector>

namespace skyglint {

/// The value of anything unknown or missing. Zero is a value.
inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
inline constexpr double pi = std::numbers::pi;

constexpr double radians(double angleDeg) {
    return angleDeg * (pi / 180);
}

constexpr double degrees(double angleRad) {
    return angleRad * (180 / pi);
}

constexpr double square(double value) {
    return value * value;
}

/// The value plus the multiple of `period` that brings it within ±period/2. A period of 0 leaves it as it is.
inline double wrapped(double value, double period) {
    return period > 0 ? value - period * std::rint(value / period) : value;
}

/// The value below which `share` (0 to 1) of the values lie, interpolated linearly; NaN if there are none.
double quantile(std::vector<double> values, double share);
double median(std::vector<double> values);
/// The standard deviation of normal values, over the median of their distances from the centre.
inline constexpr double sigmaPerMedianDeviation = 1.4826;

/// Over the length of `first`; `second` may be longer.
double dotProduct(std::span<const double> first, std::span<const double> second);

/// How many are not NaN.
std::size_t countNumbers(std::span<const double> values);

/// Running count, mean, RMS and standard deviation. Each is NaN while there are too few values.
class Moments {
public:
    void add(double value) {
        ++count_;
        const double step = value - mean_;
        mean_ += step / static_cast<double>(count_);
        scatter_ += step * (value - mean_);
    }
    std::size_t count() const { return count_; }
    double mean() const { return count_ > 0 ? mean_ : notANumber; }
    double rms() const { return std::sqrt(square(mean()) + scatter_ / static_cast<double>(count_)); }
    double standardDeviation() const {
        return count_ > 1 ? std::sqrt(scatter_ / static_cast<double>(count_ - 1)) : notANumber;
    }

private:
    std::size_t count_ = 0;
    double mean_ = 0;
    double scatter_ = 0;
};

Moments momentsOf(std::span<const double> values);

} // namespace skyglint
