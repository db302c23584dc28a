#pragma once

#include "core/corrections/correction.h"
#include "core/formats/rinex_editor.h"
#include "core/gnss/station.h"

namespace skyglint {

/// A place in Station::tracks.
struct ObservationIndex {
    std::size_t track = 0;
    std::size_t column = 0;
    std::size_t row = 0;
};

/// One text of observations: a file, or a member of an archive.
struct ObservationSource {
    QString path;
    QString name; ///< As LineReader::name gives it.
};

struct StationEdits {
    QString identifier; ///< As in RinexEdits.
    QStringList comments;
    std::function<ObservationEdit(const ObservationIndex&)> edit;
};

struct WrittenFiles {
    QStringList files;
    std::size_t valuesChanged = 0;
};

/// Writes an edited plain copy of each of a station's sources into a folder. Refuses, before it writes anything, to
/// replace one of `inputs`.
WrittenFiles writeEditedStation(const Station& station, const std::vector<ObservationSource>& sources,
                                const StationEdits& edits, const QString& folder, const QStringList& inputs,
                                const Job& job);

/// What a correction adds to each of a station's observations, in their own units.
class ObservationChanges {
public:
    /// `directions` are as skyDirections gives them; where they are NaN, nothing changes.
    ObservationChanges(const Correction& correction, const Station& station,
                       const std::vector<std::vector<SkyDirection>>& directions, const SignalFilter& filter,
                       const Job& job);

    double at(const ObservationIndex& index) const {
        const std::vector<float>& column = changes_[index.track][index.column];
        return column.empty() ? 0 : column[index.row];
    }

private:
    std::vector<std::vector<std::vector<float>>> changes_;
};

} // namespace skyglint
