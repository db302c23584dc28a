#pragma once

#include "core/quality/trouble_map.h"

namespace skyglint {

enum class Grade { Unknown, Clean, Fair, Poor };

/// What to tell the owner of a station.
struct Verdict {
    Grade grade = Grade::Unknown;
    QString finding; ///< The grade, its reasons and the largest bad sectors.
    QString figures; ///< The station's main figures, with their definition.
    QString basis;   ///< The measures and the thresholds.
};

Verdict judgeStation(const StationQuality& quality, const TroubleMap& map);

/// "clean", for scripts, and the same for people.
QString gradeKey(Grade grade);
QString gradeText(Grade grade);
QString troubleKey(Trouble trouble);
QString troubleText(Trouble trouble);

/// "azimuth 140 to 190°, below 25°".
QString sectorBoundsText(const BadSector& sector);
/// "2.4 times the usual code multipath".
QString measureText(const TroubleMap& map, Trouble trouble, double measure);

} // namespace skyglint
