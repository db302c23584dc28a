#pragma once

#include "core/gnss/antenna.h"
#include "core/gnss/station.h"

namespace skyglint {

/// The antennas of all ANTEX files given.
class AntennaCatalogue {
public:
    void add(std::vector<AntennaCalibration> antennas);
    bool empty() const;

    /// The calibration of this very antenna (by serial number), else of its type and radome, else of its type with no
    /// radome; null if there is none.
    const AntennaCalibration* findReceiver(const Setup& setup) const;
};

/// What the antenna adds to the range from its reference point, in metres: phase centre offset and variation.
/// A band that was not calibrated takes the values of the nearest frequency that was.
double phaseCentreDelayM(const AntennaCalibration& antenna, const Signal& signal, const SkyDirection& direction);

} // namespace skyglint
