#include "core/base/periodogram.h"

#include "core/base/lanes.h"
#include "core/base/numeric.h"
#include "core/base/sinusoids.h"

#include <algorithm>
#include <array>

namespace skyglint {
namespace {

using PhasorLanes = std::array<double, doubleLanes>;

/// Some samples. Each one's phasor is turned from one frequency to the next, so the loop needs no sines.
struct alignas(32) Phasors {
    PhasorLanes values{};
    PhasorLanes cosines{};
    PhasorLanes sines{};
    PhasorLanes turnCosines{};
    PhasorLanes turnSines{};
};

/// Of the products of cosines (c), sines (s) and values (y).
struct PhasorSums {
    double cc = 0;
    double cs = 0;
    double yc = 0;
    double ys = 0;
};

PhasorSums sumAndTurn(std::vector<Phasors>& all) {
    Doubles cc{};
    Doubles cs{};
    Doubles yc{};
    Doubles ys{};
    for (Phasors& some : all) {
        Doubles value;
        Doubles cosine;
        Doubles sine;
        Doubles turnCosine;
        Doubles turnSine;
        loadLanes(value, some.values.data());
        loadLanes(cosine, some.cosines.data());
        loadLanes(sine, some.sines.data());
        loadLanes(turnCosine, some.turnCosines.data());
        loadLanes(turnSine, some.turnSines.data());
        cc += cosine * cosine;
        cs += cosine * sine;
        yc += value * cosine;
        ys += value * sine;
        storeLanes(cosine * turnCosine - sine * turnSine, some.cosines.data());
        storeLanes(sine * turnCosine + cosine * turnSine, some.sines.data());
    }
    return {sumOfLanes(cc), sumOfLanes(cs), sumOfLanes(yc), sumOfLanes(ys)};
}

} // namespace

std::vector<double> lombScargleAmplitudes(std::span<const double> abscissae, std::span<const double> values,
                                          const FrequencyGrid& frequencies) {
    std::vector<double> amplitudes(frequencies.count);
    if (values.size() < 3)
        return amplitudes;
    const auto count = static_cast<double>(values.size());
    const double mean = momentsOf(values).mean();
    std::vector<Phasors> all((values.size() + doubleLanes - 1) / doubleLanes); // Spare lanes stay zero.
    for (std::size_t first = 0; first < values.size(); first += doubleLanes) {
        Phasors& some = all[first / doubleLanes];
        PhasorLanes offsets{};
        const std::span used(offsets.data(), std::min<std::size_t>(doubleLanes, values.size() - first));
        for (std::size_t lane = 0; lane < used.size(); ++lane) {
            used[lane] = abscissae[first + lane] - abscissae.front();
            some.values[lane] = values[first + lane] - mean;
        }
        fillSinusoids(used, frequencies.first, some.cosines.data(), some.sines.data());
        fillSinusoids(used, frequencies.step, some.turnCosines.data(), some.turnSines.data());
    }
    vectorised([&] {
        for (double& amplitude : amplitudes) {
            const auto [cc, cs, yc, ys] = sumAndTurn(all);
            const double ss = count - cc;
            // At zero and at the Nyquist frequency, sine and cosine are one function.
            const double determinant = cc * ss - cs * cs;
            const double fitted = determinant > 1e-9 * count * count
                                      ? (ss * yc * yc - 2 * cs * yc * ys + cc * ys * ys) / determinant
                                      : (yc * yc + ys * ys) / count;
            amplitude = std::sqrt(2 * std::max(fitted, 0.0) / count);
        }
    });
    return amplitudes;
}

} // namespace skyglint
