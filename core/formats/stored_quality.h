#pragma once

#include "core/base/job.h"
#include "core/formats/line_reader.h"
#include "core/quality/station_quality.h"

#include <memory>

namespace skyglint {

/// A .skyqc file: all that one run has counted, without loss.
struct StoredQuality {
    std::vector<std::shared_ptr<const StationQuality>> stations;
    QStringList warnings; ///< Of reading the files that were counted.
};

bool looksLikeStoredQuality(std::string_view head);

/// Throws InputError if the file is damaged, past a limit, or of a newer format version.
StoredQuality readStoredQuality(LineReader& lines, const Job& job);

void writeStoredQuality(const StoredQuality& stored, const QString& path, const QStringList& inputs);

} // namespace skyglint
