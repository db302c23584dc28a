#pragma once

#include "core/base/diagnostics.h"
#include "core/gnss/time.h"

#include <algorithm>
#include <vector>

namespace skyglint {

struct Dataset;

/// The first warnings that reading gave of files, but for those of other stations. They are stored with a day's
/// results, so that a merge still tells of damaged input.
QStringList warningsOfFiles(const Dataset& dataset, const QStringList& stations);

/// What one file of stored results holds of a station, most often a day.
template <typename Content>
struct StoredPart {
    QString file;
    Period period;
    const Content* stored = nullptr;
};

/// In order of time. Of those that overlap, the first is taken, and the others give a warning.
template <typename Content>
std::vector<StoredPart<Content>> withoutOverlaps(std::vector<StoredPart<Content>> parts, const QString& station,
                                                 Diagnostics& diagnostics) {
    std::ranges::stable_sort(parts, {}, [](const StoredPart<Content>& part) { return part.period.from; });
    std::vector<StoredPart<Content>> kept;
    for (const StoredPart<Content>& part : parts) {
        if (kept.empty() || kept.back().period.to <= part.period.from)
            kept.push_back(part);
        else
            diagnostics.warn(Text::tr("%1 is left out of this file, since it overlaps in time with %2.")
                                 .arg(station, kept.back().file),
                             part.file);
    }
    return kept;
}

} // namespace skyglint
