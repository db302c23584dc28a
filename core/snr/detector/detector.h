#pragma once

#include "core/snr/detector/sky_sectors.h"
#include "core/snr/detector/transmit_power.h"

// The SNR multipath detector of Strode and Groves (2016), with the two-frequency form, the modes and the threshold of
// Špánik's thesis, section 4.2.

namespace skyglint {

/// Which satellites share their reference functions and thresholds.
enum class DetectorMode { All, Block, Individual };

/// "all", "block" and "individual", in the order of DetectorMode.
QStringList detectorModeNames();

/// The reference functions and thresholds of one group of satellites on two or three signals.
struct DetectorModel {
    QString group;                          ///< A block or a satellite; empty for all of the system.
    std::vector<std::size_t> partners;      ///< The signals that are subtracted from the first.
    std::vector<ElevationCurve> references; ///< ΔĈ of eqs. 16 and 17 in dB, one for each partner.
    ElevationCurve meanDb;                  ///< Ŝ of eq. 18.
    double sigmaDb = 1;                     ///< The RMS of its fit.
    double beta = 1;
    double cutoffDeg = 10;
    std::size_t count = 0; ///< Of the records it was fitted to.

    /// Eq. 16 or 17. NaN if the sample lacks a signal.
    double statisticDb(const SnrSample& sample) const;
    /// Eq. 18.
    double thresholdDb(double elevationDeg, double t) const;
    /// The t at which the threshold equals the statistic.
    double levelOf(double statistic, double elevationDeg) const;
};

struct SystemDetector {
    System system = System::Gps;
    std::vector<Signal> signals;
    std::vector<NormalPower> power;    ///< One for each signal.
    std::vector<DetectorModel> models; ///< The first that suits a record tests it.
    std::size_t count = 0;             ///< The records of the calibration.
    double shareUnder = notANumber;    ///< Of those, under the threshold at t = 3.

    /// "G:S1C S2W S5Q" or "G:S1C S2W, IIF".
    QString nameOf(const DetectorModel& model) const;
};

/// What a receiver and antenna show without multipath.
struct SnrCalibration {
    QString station;
    QString receiver;
    QString antenna;
    bool simulated = false;
    Period period;
    DetectorMode mode = DetectorMode::All;
    double shareLeftOut = 0; ///< Of the records, for lying in disturbed parts of the sky.
    std::vector<SystemDetector> systems;
};

struct DetectorOptions {
    DetectorMode mode = DetectorMode::All;
    CurveShape shape;
    double cutoffDeg = 10;
    /// For data that may hold multipath: leaves out the cells of the sky that are far more disturbed than is usual at
    /// their elevation, so that they do not raise their own threshold.
    bool quietSkyOnly = false;
};

/// A model needs so many records.
inline constexpr std::size_t fewestModelRecords = 200;

/// Systems with one signal, or too few records, get no detector. The caller fills in whose calibration it is.
SnrCalibration calibrateDetector(std::vector<SystemSnr> systems, const DetectorOptions& options, const Job& job);

struct TestedRecord {
    SnrSample sample; ///< At normal transmit power.
    Satellite satellite;
    std::uint16_t model = 0;
    std::uint32_t track = 0;
    std::uint32_t pass = 0;
    float statisticDb = 0;
    float level = 0; ///< It is flagged at every t below this.
};

/// Tests the records that have two signals or more, in the order of the passes. Call levelPower first.
std::vector<TestedRecord> testRecords(const SystemSnr& snr, const SystemDetector& detector, DetectorMode mode);

} // namespace skyglint
