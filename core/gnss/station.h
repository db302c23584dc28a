#pragma once

#include "core/gnss/frames.h"
#include "core/gnss/signal.h"
#include "core/gnss/time.h"

#include <QStringList>

#include <vector>

namespace skyglint {

/// Bits of RINEX's loss-of-lock indicator.
inline constexpr std::uint8_t lockLost = 1;
inline constexpr std::uint8_t halfCycleAmbiguous = 2;

/// One signal of one satellite, in step with Track::epochs.
struct Column {
    Signal signal;
    std::vector<double> values;      ///< Code in metres, phase in cycles, SNR as written; NaN where missing.
    std::vector<std::uint8_t> flags; ///< The loss-of-lock indicator of a phase; empty for other measurements.
};

/// All that a station observed of one satellite.
struct Track {
    Satellite satellite;
    std::vector<std::uint32_t> epochs; ///< Ascending indices into Station::times.
    std::vector<Column> columns;       ///< In the order of the header; none is wholly missing.

    const Column* find(const Signal& signal) const;
};

/// The equipment on a marker from some time on.
struct Setup {
    GpsTime since = GpsTime::distantPast();
    QString receiverType;
    QString receiverSerial;
    QString antennaType; ///< As in the header: the model, and the radome from column 17. No trailing blanks.
    QString antennaSerial;
    Enu antennaOffset; ///< From the marker to the antenna reference point.
};

/// The observations of one receiver, from one file or joined from several.
struct Station {
    QString name;       ///< Unique within a dataset.
    QString markerName; ///< As in the header.
    QStringList files;
    std::optional<Ecef> position; ///< The marker, good to metres: from the header, or solved from code.
    std::vector<Setup> setups;    ///< Ascending in time; never empty.
    GlonassChannels glonassChannels;
    QStringList appliedCorrections; ///< What Skyglint has already applied to these files, by identifier.
    bool simulated = false;

    std::vector<GpsTime> times; ///< The receiver's time tags on the GPS scale, strictly ascending.
    std::vector<Track> tracks;  ///< Ascending by satellite.

    const Setup& setupAt(GpsTime time) const;
    const Track* find(Satellite satellite) const;
    /// The median step between epochs, in seconds; NaN with fewer than two.
    double intervalS() const;
    /// The number of values of each signal within a period.
    std::map<Signal, std::size_t> signalCounts(const Period& period = {}) const;
};

} // namespace skyglint
