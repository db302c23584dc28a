#pragma once

#include "core/base/diagnostics.h"
#include "core/base/job.h"
#include "core/gnss/sky_mask.h"
#include "core/models/orbits.h"
#include "core/snr/detector/satellite_blocks.h"

namespace skyglint {

/// The detector compares the first signal of a system with one or two others.
inline constexpr std::size_t mostSnrSignals = 3;

struct SnrSample {
    GpsTime time;
    float azimuthDeg = 0;
    float elevationDeg = 0;
    std::array<float, mostSnrSignals> dbHz{}; ///< In step with SystemSnr::signals; NaN where missing.
    std::uint32_t row = 0;                    ///< In the track.

    SkyDirection direction() const { return {azimuthDeg, elevationDeg}; }
};

/// A sudden change of one signal between two steady levels, which the other signals do not share.
struct SnrStep {
    std::size_t signal = 0;
    GpsTime time;
    double heightDb = 0;
    bool shared = false; ///< At least three satellites make it at once.
};

/// One pass of a satellite, without gaps of more than 15 minutes. Never empty.
struct SnrPass {
    Satellite satellite;
    std::size_t track = 0; ///< In Station::tracks.
    QString block;
    std::vector<SnrSample> samples;
    std::vector<SnrStep> steps; ///< Ascending in time for each signal.
};

struct SystemSnr {
    System system = System::Gps;
    std::vector<Signal> signals; ///< One to three, on different carriers.
    std::vector<SnrPass> passes; ///< By satellite, then by time.
};

/// For each system, the fullest signal of each of up to `frequencies` carriers; no passes yet.
std::vector<SystemSnr> chooseSnrSignals(const std::map<Signal, std::size_t>& counts, std::size_t frequencies);

struct SnrSelection {
    Period period;
    double cutoffDeg = 10;
    SkyMask mask;
    SatelliteBlocks blocks;
};

/// Gives each system the passes of its first signal. Needs the station's position.
void collectSnr(std::vector<SystemSnr>& systems, const Station& station, const Orbits& orbits,
                const SnrSelection& selection, const Job& job);

} // namespace skyglint
