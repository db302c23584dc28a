#pragma once

#include "core/base/diagnostics.h"
#include "core/gnss/station.h"

namespace skyglint {

/// The number of SNR values of each signal that the filter chooses, by its own code or by that of its phase or range.
/// Leaves out, with a warning, signals whose values cannot be dB-Hz.
std::map<Signal, std::size_t> countSnr(const Station& station, const SignalFilter& filter, Diagnostics& diagnostics);

} // namespace skyglint
