#pragma once

#include "core/base/diagnostics.h"
#include "core/base/job.h"
#include "core/models/antennas.h"
#include "core/models/orbits.h"

namespace skyglint {

/// One end of a baseline.
struct Receiver {
    const Station* station = nullptr;
    Ecef marker;
    std::vector<double> clockS; ///< At each of the station's epochs.
    /// In step with the station's setups. Empty if antennas are not modelled.
    std::vector<const AntennaCalibration*> antennas;
};

/// Checks the station's position against its code, and solves its clock.
Receiver prepareReceiver(const Station& station, const Orbits& orbits, Diagnostics& diagnostics, const Job& job);

/// Finds the calibrations of both ends, or of neither: two antennas are more alike than one is to none.
void assignAntennas(Receiver& rover, Receiver& base, const AntennaCatalogue& catalogue, Diagnostics& diagnostics);

} // namespace skyglint
