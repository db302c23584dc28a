#include "core/base/sinusoids.h"

#include "core/base/lanes.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numbers>

namespace skyglint {
namespace {

using Wholes = std::int64_t __attribute__((vector_size(32)));

/// Of the cosine for even n, and of the sine for odd n: ±1/n!. Within ±45° the terms left out are below 1e-16.
constexpr auto taylorTerms = [] {
    std::array<double, 17> terms{1};
    for (int power = 1; power < std::ssize(terms); ++power)
        terms[power] = terms[power - 1] / (power % 2 == 0 ? -power : power);
    return terms;
}();

void fillLanes(const double* abscissae, double frequency, double* cosines, double* sines) {
    constexpr double rounder = 0x1.8p52; // Added to a number, it rounds that to a whole one in its last bits.
    Doubles quarters;
    loadLanes(quarters, abscissae);
    quarters *= 4 * frequency;
    const Doubles rounded = quarters + rounder;
    Wholes quadrant;
    loadLanes(quadrant, &rounded);
    const Doubles angle = (quarters - (rounded - rounder)) * (std::numbers::pi / 2);
    const Doubles squared = angle * angle;
    Doubles cosine = Doubles{} + taylorTerms.back();
    Doubles sine{};
#pragma GCC unroll 8
    for (int power = std::ssize(taylorTerms) - 3; power >= 0; power -= 2) {
        cosine = cosine * squared + taylorTerms[power];
        sine = sine * squared + taylorTerms[power + 1];
    }
    sine *= angle;
    const Doubles turnedCosine = (quadrant & 1) != 0 ? -sine : cosine;
    const Doubles turnedSine = (quadrant & 1) != 0 ? cosine : sine;
    storeLanes((quadrant & 2) != 0 ? -turnedCosine : turnedCosine, cosines);
    storeLanes((quadrant & 2) != 0 ? -turnedSine : turnedSine, sines);
}

} // namespace

void fillSinusoids(std::span<const double> abscissae, double frequency, double* cosines, double* sines) {
    vectorised([&] {
        const std::size_t rest = abscissae.size() % doubleLanes;
        const std::size_t whole = abscissae.size() - rest;
        for (std::size_t first = 0; first < whole; first += doubleLanes)
            fillLanes(&abscissae[first], frequency, cosines + first, sines + first);
        if (rest == 0)
            return;
        std::array<std::array<double, doubleLanes>, 3> last{};
        std::ranges::copy(abscissae.last(rest), last[0].begin());
        fillLanes(last[0].data(), frequency, last[1].data(), last[2].data());
        std::copy_n(last[1].begin(), rest, cosines + whole);
        std::copy_n(last[2].begin(), rest, sines + whole);
    });
}

} // namespace skyglint
