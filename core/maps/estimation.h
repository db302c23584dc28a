#pragma once

#include "core/corrections/validation.h"
#include "core/maps/folds.h"
#include "core/maps/sky_map.h"

namespace skyglint {

enum class Estimator { Auto, Cells };

struct MapOptions {
    Estimator estimator = Estimator::Auto;
    double cellSizeDeg = 0.5;
    bool fillGaps = true;
};

struct MapEstimate {
    std::vector<MapLayer> layers; ///< Fitted to all the residuals.
    /// For each residual, the value of a map that was tuned and fitted without its fold. Empty with a single fold.
    CorrectionValues heldOut;
};

/// Whole days if there are several; otherwise blocks of at least an hour.
Folds foldsFor(const Residuals& residuals);

MapEstimate estimateMap(const Residuals& residuals, const Folds& folds, const MapOptions& options, const Job& job);

} // namespace skyglint
