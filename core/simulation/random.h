#pragma once

#include "core/base/numeric.h"

#include <cstdint>
#include <initializer_list>

namespace skyglint {

/// Seeded random numbers that are the same with every compiler, which the standard distributions are not.
/// SplitMix64 (Steele, Lea and Flood 2014, doi:10.1145/2714064.2660195).
class Random {
public:
    /// Each list of keys gives a stream of its own, so parallel tasks share no generator.
    explicit Random(std::initializer_list<std::uint64_t> keys) {
        for (const std::uint64_t key : keys)
            state_ = next() ^ key;
        state_ = next();
    }

    /// From `low` up to, but without, `high`.
    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * (static_cast<double>(next() >> 11) * 0x1p-53);
    }

    /// From `low` to `high`, with both.
    int integer(int low, int high) { return low + static_cast<int>(uniform(0, high - low + 1)); }

    /// The wait for an event that comes by chance, on average after `mean`.
    double exponential(double mean) { return -mean * std::log(1 - uniform()); }

    /// Mean 0 and standard deviation 1, by Marsaglia's polar method.
    double normal() {
        while (true) {
            const double x = uniform(-1, 1);
            const double squaredRadius = square(x) + square(uniform(-1, 1));
            if (squaredRadius > 0 && squaredRadius < 1)
                return x * std::sqrt(-2 * std::log(squaredRadius) / squaredRadius);
        }
    }

private:
    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    std::uint64_t state_ = 0;
};

} // namespace skyglint
