#pragma once

#include "core/analyses/residual_analysis.h"
#include "core/analyses/rinex_correction.h"
#include "core/corrections/validation.h"

namespace skyglint {

/// A map, and what it does to data.
struct Calibration {
    SkyMap map;
    Validation validation;
    bool heldOut = true; ///< False if the map has seen the data of the validation: its figures are then in-sample.
    QString scheme;      ///< How the data was held out, in a sentence.
    QString finding;     ///< The result in a sentence.
    Diagnostics diagnostics;
};

/// Fits a map to all the residuals, and validates the estimator on whole days, or else blocks of hours, that it has
/// not seen. Reads parameters::ofMaps(), and records the other settings in the map.
Calibration calibrate(const Residuals& residuals, const Settings& settings, const Job& job);

/// The map alone, with no validation.
SkyMap fitMap(const Residuals& residuals, const Settings& settings, const Job& job);

/// Tries an existing map on residuals. Warns if the map is of another station, antenna or base.
Calibration validateMap(const SkyMap& map, const Residuals& residuals, const Job& job);

/// The dataset's map for the chosen station. Throws InputError if there is none, or no way to choose.
const SkyMap& chooseMap(const Dataset& dataset, const Settings& settings);

void saveSkyMap(const SkyMap& map, const QString& path, const QStringList& inputs);

} // namespace skyglint
