#pragma once

#include <span>
#include <vector>

namespace skyglint {

/// Frequencies at equal steps, in cycles per unit of the abscissa.
struct FrequencyGrid {
    double first = 0;
    double step = 0;
    std::size_t count = 0;

    double at(std::size_t index) const { return first + step * static_cast<double>(index); }
};

/// The Lomb-Scargle periodogram of unevenly spaced values, less their mean, scaled as an amplitude: at each frequency,
/// √2 times the RMS of the sinusoid that fits best. A sinusoid of amplitude A over several periods gives A.
std::vector<double> lombScargleAmplitudes(std::span<const double> abscissae, std::span<const double> values,
                                          const FrequencyGrid& frequencies);

} // namespace skyglint
