#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/stored_parts.h"
#include "core/quality/inspection.h"

#include <map>

namespace skyglint {

using QualityPart = StoredPart<StationQuality>;

/// Writes a .skyqc file of stations that were inspected in this dataset.
void saveQuality(const std::vector<std::shared_ptr<const StationQuality>>& stations, const Dataset& dataset,
                 const QString& path, const QStringList& inputs);

/// What all .skyqc files hold, by station. It points into the dataset.
std::map<QString, std::vector<QualityPart>> storedQualityByStation(const Dataset& dataset);

/// The stations of all .skyqc files, sorted.
QStringList storedQualityStations(const Dataset& dataset);

/// The sum of those parts of a station that lie wholly within the chosen period. It has no
/// signals if there are none. Throws InputError if they were counted in different ways.
StationQuality joinStoredQuality(const std::vector<QualityPart>& all, const QString& station,
                                 const InspectionOptions& options, Diagnostics& diagnostics);

} // namespace skyglint
