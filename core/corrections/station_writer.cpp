#include "core/corrections/station_writer.h"

#include <QDir>

#include <algorithm>

namespace skyglint {
namespace {

/// Finds observations that come in the order of a file.
class ObservationFinder {
public:
    explicit ObservationFinder(const Station& station) : station_(station), nextRows_(station.tracks.size()) {}

    std::optional<ObservationIndex> find(GpsTime time, Satellite satellite, const Signal& signal) {
        if (time != time_ || satellite != satellite_)
            locateRow(time, satellite);
        if (track_ == nullptr)
            return std::nullopt;
        // A record's values mostly come in the order of the columns.
        const std::vector<Column>& columns = track_->columns;
        const bool follows = nextColumn_ < columns.size() && columns[nextColumn_].signal == signal;
        const Column* column = follows ? &columns[nextColumn_] : track_->find(signal);
        if (column == nullptr)
            return std::nullopt;
        nextColumn_ = column - columns.data() + 1;
        return ObservationIndex{static_cast<std::size_t>(track_ - station_.tracks.data()), nextColumn_ - 1, row_};
    }

private:
    void locateRow(GpsTime time, Satellite satellite) {
        if (time != time_)
            epoch_ = std::ranges::lower_bound(station_.times, time) - station_.times.begin();
        time_ = time;
        satellite_ = satellite;
        nextColumn_ = 0;
        track_ = epoch_ < station_.times.size() && station_.times[epoch_] == time ? station_.find(satellite) : nullptr;
        if (track_ == nullptr)
            return;
        std::size_t& next = nextRows_[track_ - station_.tracks.data()];
        const bool follows = next < track_->epochs.size() && track_->epochs[next] == epoch_;
        row_ = follows ? next : std::ranges::lower_bound(track_->epochs, epoch_) - track_->epochs.begin();
        next = row_ + 1;
        if (row_ == track_->epochs.size() || track_->epochs[row_] != epoch_)
            track_ = nullptr;
    }

    const Station& station_;
    std::vector<std::size_t> nextRows_; ///< Of each track: where it goes on in a file that is in order.
    GpsTime time_ = GpsTime::distantPast();
    Satellite satellite_;
    std::size_t epoch_ = 0;
    const Track* track_ = nullptr;
    std::size_t row_ = 0;
    std::size_t nextColumn_ = 0;
};

QStringList outputPaths(const std::vector<ObservationSource>& sources, const QString& folder) {
    QStringList paths;
    for (const ObservationSource& source : sources) {
        const QString name = plainRinexName(source.name);
        QString path = QDir(folder).filePath(name);
        for (int copy = 2; paths.contains(path, Qt::CaseInsensitive); ++copy)
            path = QDir(folder).filePath(QString::number(copy) + '_' + name);
        paths << path;
    }
    return paths;
}

} // namespace

WrittenFiles writeEditedStation(const Station& station, const std::vector<ObservationSource>& sources,
                                const StationEdits& edits, const QString& folder, const QStringList& inputs,
                                const Job& job) {
    const QStringList paths = outputPaths(sources, folder);
    for (const QString& path : paths)
        refuseToOverwrite(path, inputs);

    std::vector<std::size_t> changed(sources.size());
    const auto writeOne = [&](std::size_t index) {
        ObservationFinder finder(station);
        const RinexEdits rinexEdits{edits.identifier, edits.comments,
                                    [&](GpsTime time, Satellite satellite, const Signal& signal) {
                                        const auto found = finder.find(time, satellite, signal);
                                        return found ? edits.edit(*found) : ObservationEdit{};
                                    }};
        Diagnostics alreadyReported;
        bool written = false;
        forEachText(sources[index].path, alreadyReported, [&](LineReader& lines) {
            if (written || lines.name() != sources[index].name)
                return;
            OutputFile output(paths[static_cast<qsizetype>(index)]);
            changed[index] = editRinex(lines, output, rinexEdits, job);
            output.commit();
            written = true;
        });
        if (!written)
            throw InputError(Text::tr("This file has changed since it was read. Load it again."), sources[index].name);
    };
    parallelFor(sources.size(), job, writeOne, Text::tr("Writing RINEX"));
    return {paths, std::reduce(changed.begin(), changed.end())};
}

ObservationChanges::ObservationChanges(const Correction& correction, const Station& station,
                                       const std::vector<std::vector<SkyDirection>>& directions,
                                       const SignalFilter& filter, const Job& job)
    : changes_(station.tracks.size()) {
    const auto evaluateTrack = [&](std::size_t index) {
        const Track& track = station.tracks[index];
        for (const Column& column : track.columns) {
            std::vector<float>& changes = changes_[index].emplace_back();
            const double unitM = column.signal.measurement() == Measurement::Phase
                                     ? wavelength(column.signal, track.satellite, station.glonassChannels)
                                     : 1;
            if (!filter.accepts(column.signal) || !correction.covers(column.signal) || std::isnan(unitM))
                continue;
            std::vector<std::size_t> rows;
            std::vector<ObservationKey> keys;
            for (std::size_t row = 0; row < column.values.size(); ++row)
                if (!std::isnan(column.values[row]) && !std::isnan(directions[index][row].elevationDeg)) {
                    rows.push_back(row);
                    keys.push_back({station.times[track.epochs[row]], track.satellite, directions[index][row]});
                }
            const std::vector<double> valuesM = correction.metres(column.signal, keys);
            changes.resize(column.values.size());
            for (std::size_t each = 0; each < rows.size(); ++each)
                changes[rows[each]] = static_cast<float>(-valuesM[each] / unitM);
        }
    };
    parallelFor(changes_.size(), job, evaluateTrack, Text::tr("Applying the correction"));
}

} // namespace skyglint
