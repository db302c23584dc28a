#pragma once

#include <span>

namespace skyglint {

/// The cosine and the sine of 2π · frequency · x for each abscissa x, several at once. They are as exact as that
/// product is, up to 10¹⁴ cycles. Each output must have room for all.
void fillSinusoids(std::span<const double> abscissae, double frequency, double* cosines, double* sines);

} // namespace skyglint
