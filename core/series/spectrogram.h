#pragma once

#include "core/series/series_filter.h"

namespace skyglint {

/// Amplitude spectra in a Hann window of one block length, slid along the series before filtering.
struct Spectrogram {
    Period period;           ///< The columns divide it evenly.
    double resolutionHz = 0; ///< Row 0 is at this frequency, row 1 at twice it, and so on.
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<float> amplitudesM; ///< Row by row. NaN where less than half of the window has epochs.
};

Spectrogram spectrogramOf(const FilteredSeries& filtered, std::size_t component, const Job& job);

} // namespace skyglint
