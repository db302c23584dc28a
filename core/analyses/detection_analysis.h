#pragma once

#include "core/analyses/cleaning.h"
#include "core/snr/detector/day_comparison.h"
#include "core/snr/detector/detector.h"

// The SNR detector in three stages, each quicker than the one before: gatherSnr, detectMultipath, flagRecords.

namespace skyglint {

namespace parameters {
extern const Parameter calibrateOn;
extern const Parameter calibrateFrom;
extern const Parameter calibrateUntil;
extern const Parameter detectorFrequencies;
extern const Parameter detectorMode;
extern const Parameter detectorCurve;
extern const Parameter detectorOrder;
extern const Parameter detectorThreshold;

/// All that gatherSnr reads.
const ParameterList& ofSnrGathering();
/// All that detectMultipath reads.
const ParameterList& ofDetector();
/// Those of every stage and of the cleaning's effect, in the order of the form.
const ParameterList& ofDetection();
} // namespace parameters

/// The SNR of a station, and what to calibrate the detector on.
struct GatheredSnr {
    Site site;
    Setup setup;
    double intervalS = notANumber;
    std::vector<SystemSnr> systems;
    QString lack;   ///< Why no system can be tested, if that is so.
    Period counted; ///< The records that the figures speak of: those outside a period chosen for the calibration.

    SnrCalibration calibration; ///< A saved one; otherwise only whose it is to be, with no systems.
    bool saved = false;
    /// If a site or a period was chosen. With neither, and no saved calibration, the tested data has to serve.
    std::optional<std::vector<SystemSnr>> cleanSystems;

    Cleaning masked;
    Diagnostics diagnostics;
};

/// Throws InputError if there are no observations or orbits. A station without usable SNR is no error yet.
GatheredSnr gatherSnr(const Dataset& dataset, const Settings& settings, const Job& job);

struct Detection {
    Site site;
    SnrCalibration calibration;
    bool calibrationWasSaved = false;
    bool inSample = false; ///< The calibration has seen the counted records.
    QString scheme;        ///< What it was calibrated on, in a sentence; or why nothing is tested.
    Period counted;
    std::vector<std::vector<TestedRecord>> records; ///< In step with calibration.systems.
    std::vector<PowerChange> powerChanges;
    std::vector<DayComparison> days;
    Cleaning masked;
    Diagnostics diagnostics;
};

/// Throws InputError, naming what the files lack, if there is nothing to test, to compare or to mask.
Detection detectMultipath(const GatheredSnr& gathered, const Settings& settings, const Job& job);

struct FlagCounts {
    std::size_t count = 0;
    std::array<std::size_t, 3> above{}; ///< The thresholds at t = 1, 2 and 3.
    std::size_t flagged = 0;            ///< At the chosen t.

    double shareOf(std::size_t part) const { return static_cast<double>(part) / static_cast<double>(count); }
};

/// Counts are of Detection::counted; the cleaning covers all tested records.
struct DetectionFlags {
    double threshold = 3;
    std::vector<FlagCounts> systems; ///< In step with the calibration's.
    std::map<Satellite, FlagCounts> satellites;
    std::vector<MarkedSector> sectors;
    Cleaning cleaning;
    QString finding;
};

/// Applies parameters::detectorThreshold.
DetectionFlags flagRecords(const Detection& detection, const Settings& settings);

/// What changed from day to day, in a sentence.
QString describeDay(const DayComparison& day);
/// The day that changed most; 0 if there is none.
std::size_t mostChangedDay(const Detection& detection);

/// Throws InputError if there is no calibration.
void saveSnrCalibration(const SnrCalibration& calibration, const QString& path, const QStringList& inputs);

} // namespace skyglint
