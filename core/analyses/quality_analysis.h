#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/quality/verdict.h"

namespace skyglint {

namespace parameters {
extern const Parameter multipathDefinition;
extern const Parameter multipathWindow;
extern const Parameter badMissing;
extern const Parameter badMultipath;
extern const Parameter badSlips;
extern const Parameter badWeakness;

/// All that inspectSites reads, but for parameters::station.
const ParameterList& ofInspection();
/// All that judgeSites reads.
const ParameterList& ofVerdicts();
} // namespace parameters

/// The slow stage: the counts of each station.
struct SiteInspection {
    std::vector<std::shared_ptr<const StationQuality>> stations;
    Diagnostics diagnostics;
};

/// Inspects the station that parameters::station names, or else all, from observations and Anubis reports.
/// Throws InputError if none has an observation within the choice.
SiteInspection inspectSites(const Dataset& dataset, const Settings& settings, const Job& job);

struct JudgedSite {
    std::shared_ptr<const StationQuality> quality;
    TroubleMap trouble;
    Verdict verdict;
};

/// The stations that share a type of antenna or of receiver, and a definition of code multipath.
struct EquipmentGroup {
    QString type;
    QString definition;
    QStringList stations;
    // Means over the stations that have the figure.
    double multipathM = notANumber;
    double completeness = notANumber;
    double slipsPerHour = notANumber;
};

struct QualityAnalysis {
    /// Worst first, by the multipath of the main code; those without it follow, by their rate of slips.
    std::vector<JudgedSite> sites;
    std::vector<EquipmentGroup> antennas; ///< Worst first, as is the next.
    std::vector<EquipmentGroup> receivers;
    QString finding; ///< Of the ranking; empty for one station.
    Diagnostics diagnostics;
};

/// The quick stage: bad sectors, verdicts and the ranking.
QualityAnalysis judgeSites(const SiteInspection& inspection, const Settings& settings);

/// Where on the sky one station has trouble, by ofInspection() and ofVerdicts(), but with no mask applied, so that one
/// can be proposed from it. Throws InputError without directions.
TroubleMap troubleMapOf(const Dataset& dataset, const Station& station, const Settings& settings, const Job& job);

} // namespace skyglint
