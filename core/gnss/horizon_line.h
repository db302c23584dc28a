#pragma once

#include "core/gnss/frames.h"

#include <vector>

namespace skyglint {

/// Corners ascending in azimuth, from 0 up to 360. Elevation is linear in azimuth between them and over north. Two
/// corners at one azimuth make a step. Without corners the line lies at 0°.
using HorizonLine = std::vector<SkyDirection>;

/// The same azimuth from 0 up to, but without, 360.
double normalAzimuth(double azimuthDeg);

/// At a step, the elevation clockwise of it.
double horizonElevation(const HorizonLine& line, double azimuthDeg);

/// Puts corners in order. Those of one azimuth keep theirs, and those at 360 come before those at 0.
HorizonLine sortedHorizon(HorizonLine corners);

/// A line at `elevationDeg` clockwise from one azimuth to the other, and at 0° elsewhere.
HorizonLine sectorHorizon(double fromDeg, double toDeg, double elevationDeg);

/// The higher of two lines at every azimuth.
HorizonLine higherHorizon(const HorizonLine& first, const HorizonLine& second);

} // namespace skyglint
