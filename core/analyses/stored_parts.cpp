#include "core/analyses/stored_parts.h"

#include "core/analyses/dataset.h"

#include <QFileInfo>

#include <set>

namespace skyglint {

QStringList warningsOfFiles(const Dataset& dataset, const QStringList& stations) {
    constexpr qsizetype mostWarnings = 50;
    std::set<QString> ofOthers;
    for (const InputFile& file : dataset.files)
        if (!file.station.isEmpty() && !stations.contains(file.station))
            ofOthers.insert(file.name);
    QStringList warnings;
    for (Diagnostic each : dataset.diagnostics) {
        if (each.severity == Severity::Note || each.file.isEmpty() || ofOthers.contains(each.file) ||
            warnings.size() == mostWarnings)
            continue;
        each.file = QFileInfo(each.file).fileName();
        warnings << each.toString();
    }
    return warnings;
}

} // namespace skyglint
