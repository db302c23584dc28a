#pragma once

#include "core/gnss/frames.h"
#include "core/gnss/signal.h"
#include "core/gnss/time.h"

namespace skyglint {

/// An antenna's phase centre on one carrier.
struct PhaseCentre {
    System system = System::Gps;
    int band = 0;
    /// North, east and up from the reference point; on a satellite x, y and z from the centre of mass.
    std::array<double, 3> offsetM{};
    /// The variation at each zenith angle (on a satellite, nadir angle) of the grid, whatever the azimuth.
    std::vector<double> byZenithM;
    /// One such row for each azimuth from 0 to 360°, end to end; empty if azimuth was not calibrated.
    std::vector<double> byAzimuthM;

    auto operator<=>(const PhaseCentre&) const = default;
};

/// One antenna of an ANTEX file.
struct AntennaCalibration {
    QString type;   ///< The model, and the radome from column 17; for a satellite its block, such as "BLOCK IIF".
    QString serial; ///< Empty for the mean of a type, and for a satellite.
    std::optional<Satellite> satellite;
    QString vehicle; ///< A satellite's own number, such as "G063".
    QString model;   ///< The SINEX code of the set of calibrations, such as "IGS14_2247".
    Period validity;

    double firstZenithDeg = 0;
    double zenithStepDeg = 0;
    double azimuthStepDeg = 0; ///< 0 if azimuth was not calibrated.
    std::vector<PhaseCentre> centres;
};

} // namespace skyglint
