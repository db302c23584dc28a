#pragma once

#include "core/gnss/frames.h"

#include <QString>

namespace skyglint {

/// A length to three digits, in the unit that suits `scaleM`: millimetres below 10 cm, otherwise metres.
QString lengthFigure(double lengthM, double scaleM);
QString lengthUnit(double scaleM);
QString lengthText(double lengthM);

/// "E -135.0308, N 18.4314, U 6.8478 m".
QString vectorText(const Enu& vector);

/// A share as "38%", or as "0.4%" below ten.
QString percentText(double share);

/// The sentence, with a label in front if it speaks of simulated data.
QString labelSimulated(const QString& sentence, bool simulated);

} // namespace skyglint
