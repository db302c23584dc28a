#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/corrections/correction.h"

namespace skyglint {

struct CorrectedFiles {
    QStringList files;
    std::size_t valuesChanged = 0;
    Diagnostics diagnostics;
};

/// Writes a corrected copy of each observation file of the map's station, or of the station chosen, into a folder.
/// Throws InputError, before it writes anything, if a file is already corrected with this map.
CorrectedFiles correctRinex(const Dataset& dataset, const SkyMap& map, const Settings& settings, const QString& folder,
                            const Job& job);

/// How a correction shows in a file's header. Both are in English and ASCII.
struct CorrectionMark {
    QString identifier;
    QString method; ///< Completes "Multipath removed by Skyglint with ...".
};

/// Writes a copy of each of a station's observation files with any correction applied, within the chosen period and
/// signals. Throws InputError, before it writes anything, if they bear this mark already.
CorrectedFiles correctStation(const Dataset& dataset, const Station& station, const Correction& correction,
                              const CorrectionMark& mark, const Settings& settings, const QString& folder,
                              const Job& job);

} // namespace skyglint
