#pragma once

#include "core/residuals/residuals.h"

namespace skyglint {

/// The weight of an observation: sin² of its elevation, and below 5° that of 5°.
double elevationWeight(double elevationDeg);

/// Removes the datum from the residuals of one epoch and signal. Phases are wrapped to ±λ/2 about their circular
/// mean, which fixes each integer ambiguity at its nearest value.
void applyDatum(std::span<Residual> epoch, Datum datum);
/// Removes any datum, those of arcs too, which one epoch cannot show.
void applyDatum(SignalResiduals& residuals, Datum datum);

constexpr bool isArcDatum(Datum datum) {
    return datum == Datum::ArcMean || datum == Datum::ArcMeanAndSlope;
}

/// Removes an arc datum from points of one signal, which may come in any order.
void applyArcDatum(std::span<Residual> points, Datum datum);

/// The datum that all these residuals have, to the rounding of a file.
Datum detectDatum(const Residuals& residuals);

} // namespace skyglint
