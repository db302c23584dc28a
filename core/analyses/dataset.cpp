#include "core/analyses/dataset.h"

#include "core/analyses/source_files.h"
#include "core/analyses/station_assembly.h"
#include "core/base/result_cache.h"
#include "core/formats/antex.h"
#include "core/formats/attachment.h"
#include "core/formats/foreign_residuals.h"
#include "core/formats/orbit_files.h"
#include "core/formats/pride_mhm.h"
#include "core/formats/raw_conversion.h"
#include "core/formats/residuals_csv.h"
#include "core/formats/rinex_observations.h"
#include "core/formats/sky_map_file.h"
#include "core/formats/sniffing.h"
#include "core/formats/stored_quality.h"
#include "core/formats/stored_residuals.h"
#include "core/gnss/joining.h"

#include <QFileInfo>

#include <algorithm>
#include <map>
#include <mutex>
#include <set>

namespace skyglint {
namespace {

void readObservationsInto(SourceFile& source, LineReader& lines, InputFile& entry, const Job& job) {
    constexpr std::size_t epochsOfStart = 10;
    Diagnostics saidWhenReadWhole;
    ObservationFile file = source.startsOnly ? readObservationFile(lines, saidWhenReadWhole, job, epochsOfStart)
                                             : readObservationFile(lines, source.diagnostics, job);
    entry.deferred = source.startsOnly;
    entry.kind = FileKind::Observations;
    entry.format = file.format;
    Period period{GpsTime::distantFuture(), GpsTime::distantPast()};
    for (Station& part : file.parts) {
        period.from = std::min(period.from, part.times.front());
        period.to = std::max(period.to, part.times.back() + (part.times.size() > 1 ? part.intervalS() : 1.0));
        part.files = {source.path};
        source.parts.push_back(std::move(part));
        source.entryOfPart.push_back(source.entries.size());
    }
    if (entry.deferred)
        period.to = period.from.midnight() + secondsPerDay;
    entry.period = period;
}

void readResidualsInto(SourceFile& source, FileFormat format, LineReader& lines, InputFile& entry, const Job& job) {
    std::vector<Residuals> stations;
    if (format == FileFormat::RtklibStatus) {
        RtklibStatus status = readRtklibStatus(lines, source.diagnostics, job);
        stations.push_back(std::move(status.residuals));
        entry.content = status.facts;
    } else if (format == FileFormat::PrideResiduals) {
        stations.push_back(readPrideResiduals(lines, source.diagnostics, job));
    } else {
        readResidualsCsv(lines, stations, source.diagnostics, job);
    }
    entry.kind = FileKind::Residuals;
    for (Residuals& residuals : stations)
        source.residuals.push_back({std::move(residuals), source.entries.size()});
}

void readTextInto(SourceFile& source, LineReader& lines, InputFile& entry, const Job& job) {
    const Sniffed sniffed = sniff(lines.head());
    entry.format = sniffed.description;
    switch (sniffed.format) {
    case FileFormat::RinexObservations:
        readObservationsInto(source, lines, entry, job);
        break;
    case FileFormat::RinexNavigation:
    case FileFormat::Sp3: {
        const bool precise = sniffed.format == FileFormat::Sp3;
        source.orbits.push_back((precise ? readSp3 : readRinexNavigation)(lines, source.diagnostics));
        entry.kind = precise ? FileKind::PreciseOrbits : FileKind::Navigation;
        entry.period = source.orbits.back().period();
        break;
    }
    case FileFormat::RinexClocks:
        source.orbits.push_back(readRinexClocks(lines, source.diagnostics));
        entry.kind = FileKind::PreciseClocks;
        entry.period = source.orbits.back().period();
        break;
    case FileFormat::Antex:
        std::ranges::move(readAntex(lines, source.diagnostics), std::back_inserter(source.antennas));
        entry.kind = FileKind::Antennas;
        break;
    case FileFormat::SkyMap:
    case FileFormat::PrideMap: {
        SkyMap map = sniffed.format == FileFormat::SkyMap ? readSkyMap(lines) : readMhm(lines, source.diagnostics);
        source.maps.push_back({source.path, std::move(map)});
        entry.kind = FileKind::SkyMap;
        break;
    }
    case FileFormat::ResidualsCsv:
    case FileFormat::RtklibStatus:
    case FileFormat::PrideResiduals:
        readResidualsInto(source, sniffed.format, lines, entry, job);
        break;
    case FileFormat::StoredResiduals: {
        StoredResiduals stored = readStoredResiduals(lines, job);
        entry.kind = FileKind::Residuals;
        entry.station = stored.residuals.site.station;
        entry.period = stored.residuals.period();
        entry.content = std::move(stored);
        break;
    }
    case FileFormat::StoredQuality: {
        StoredQuality stored = readStoredQuality(lines, job);
        for (const QString& warning : stored.warnings)
            source.diagnostics.warn(warning, entry.name);
        entry.content = std::move(stored);
        entry.kind = FileKind::Attachment;
        break;
    }
    case FileFormat::Attachment:
        entry.content = attachmentFormatOf(lines.head())->read(lines, source.diagnostics, job);
        entry.kind = FileKind::Attachment;
        break;
    case FileFormat::Project:
        source.diagnostics.note(Text::tr("A project within a folder or an archive is not opened. To open it, give "
                                         "the project's own file."),
                                entry.name);
        break;
    case FileFormat::Other:
        source.diagnostics.add({sniffed.severity, sniffed.whyUnused, entry.name});
        break;
    }
}

void readSource(SourceFile& source, const Job& job) {
    InputFile whole{source.path, source.path, FileKind::Unused, Text::tr("Unreadable")};
    readOrSetAside(whole, source.diagnostics, [&] {
        forEachText(source.path, source.diagnostics, job, [&](LineReader& lines) {
            job.throwIfCancelled();
            InputFile entry{source.path, lines.name()};
            readOrSetAside(entry, source.diagnostics, [&] { readTextInto(source, lines, entry, job); });
            source.entries.push_back(std::move(entry));
        });
    });
    if (!source.entries.empty())
        return;
    source.entries.push_back(whole);
    if (source.diagnostics.empty())
        source.diagnostics.warn(Text::tr("This archive holds no files."), source.path);
}

/// Reads those that are not yet read, the largest first, so that the threads end together. Progress goes by bytes.
void readSources(std::vector<SourceFile>& sources, const Job& job) {
    std::vector<std::pair<double, SourceFile*>> bySize;
    double totalBytes = 0;
    for (SourceFile& source : sources) {
        if (!source.entries.empty())
            continue;
        bySize.emplace_back(QFileInfo(source.path).size() + 1, &source);
        totalBytes += bySize.back().first;
    }
    std::ranges::sort(bySize, std::greater());
    std::mutex mutex;
    double bytesDone = 0;
    const QString activity = Text::tr("Reading files");
    job.report(0, activity);
    parallelFor(bySize.size(), job, [&](std::size_t index) {
        double shareDone = 0;
        const Job ofFile([&](double share, const QString& /*activity*/) {
            const std::scoped_lock lock(mutex);
            bytesDone += (share - std::exchange(shareDone, share)) * bySize[index].first;
            job.report(bytesDone / totalBytes, activity);
        });
        readSource(*bySize[index].second, ofFile);
        ofFile.report(1, activity);
    });
}

/// Of files whose starts are known, sets back those that are to be read whole.
void chooseDaysToHold(std::vector<SourceFile>& sources, std::size_t mostStationDays) {
    const auto dayOf = [](const Station& part) { return part.times.back().midnight(); };
    std::map<QString, std::set<GpsTime>> days;
    std::size_t stationDays = 0;
    for (const SourceFile& source : sources)
        for (const Station& part : source.parts)
            stationDays += days[part.name].insert(dayOf(part)).second ? 1 : 0;
    const auto isHeld = [&](const Station& part) {
        return stationDays <= mostStationDays || dayOf(part) == *days[part.name].begin();
    };
    for (SourceFile& source : sources)
        if (std::ranges::any_of(source.parts, isHeld))
            source = {source.path, source.namedDirectly};
}

/// Receivers and converters put RINEX beside a log under the same name. To read both would double the station.
void passOverConvertedLogs(std::vector<SourceFile>& sources) {
    const auto stemOf = [](const SourceFile& source) {
        return QFileInfo(source.path).path() + '/' + QFileInfo(source.path).baseName();
    };
    const auto isLog = [](const SourceFile& source) { return isConvertedLog(source.entries.front().name); };
    std::map<QString, QString> rinexFiles;
    for (const SourceFile& source : sources)
        if (!source.parts.empty() && !isLog(source))
            rinexFiles[stemOf(source)] = QFileInfo(source.path).fileName();
    for (SourceFile& source : sources) {
        if (source.namedDirectly || !isLog(source) || !rinexFiles.contains(stemOf(source)))
            continue;
        source = {.path = source.path, .entries = {{source.path, source.path, FileKind::Unused, Text::tr("Raw log")}}};
        source.diagnostics.note(Text::tr("This raw log is passed over for %1 beside it. To read it, give it by name.")
                                    .arg(rinexFiles[stemOf(source)]),
                                source.path);
    }
}

/// Gives a station of which days are deferred what the headers of all its files say, as if they had been read whole.
void adoptHeaders(Station& station, std::vector<Station> starts) {
    constexpr double absurdOffsetM = 1000;
    for (Station& start : starts)
        if (start.position && station.position && (*start.position - *station.position).norm() > absurdOffsetM)
            start.position.reset();
    const Station all = joinStations(std::move(starts));
    if (all.position && station.position)
        station.position = all.position;
    station.appliedCorrections = all.appliedCorrections;
    station.simulated = all.simulated;
}

/// Joins the parts into the dataset's stations, and tells each file its station.
void gatherStations(std::vector<Station> parts, const std::vector<std::size_t>& fileOfPart, Dataset& dataset,
                    const Job& job) {
    std::vector<bool> isStartOnly;
    std::vector<Station> starts;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        isStartOnly.push_back(dataset.files[fileOfPart[part]].deferred);
        starts.push_back(cutStation(parts[part], {.to = parts[part].times.front() + 1e-3}));
    }
    AssembledStations assembled =
        assembleStations(std::move(parts), isStartOnly, dataset.orbits, dataset.diagnostics, job);
    dataset.stations = std::move(assembled.stations);
    std::map<QString, std::vector<Station>> startsOf;
    std::set<QString> deferred;
    for (std::size_t part = 0; part < fileOfPart.size(); ++part) {
        const QString& name = assembled.nameOfPart[static_cast<qsizetype>(part)];
        if (QString& station = dataset.files[fileOfPart[part]].station; station.isEmpty())
            station = name;
        startsOf[name].push_back(std::move(starts[part]));
        if (isStartOnly[part])
            deferred.insert(name);
    }
    for (Station& station : dataset.stations)
        if (deferred.contains(station.name))
            adoptHeaders(station, std::move(startsOf[station.name]));
}

/// Moves what the files hold into the dataset.
void gatherSources(std::vector<SourceFile> sources, Dataset& dataset, const Job& job) {
    std::vector<OrbitRecords> orbits;
    std::vector<Station> parts;
    std::vector<std::size_t> fileOfPart;
    std::vector<ResidualPart> residuals;
    for (SourceFile& source : sources) {
        for (ResidualPart& part : source.residuals)
            residuals.push_back({std::move(part.residuals), dataset.files.size() + part.file});
        for (const std::size_t entry : source.entryOfPart)
            fileOfPart.push_back(dataset.files.size() + entry);
        std::ranges::move(source.entries, std::back_inserter(dataset.files));
        std::ranges::move(source.parts, std::back_inserter(parts));
        std::ranges::move(source.orbits, std::back_inserter(orbits));
        std::ranges::move(source.maps, std::back_inserter(dataset.maps));
        if (!source.antennas.empty())
            dataset.antennas.add(std::move(source.antennas));
        dataset.diagnostics.append(source.diagnostics);
    }
    dataset.orbits = Orbits(std::move(orbits));
    gatherStations(std::move(parts), fileOfPart, dataset, job);
    joinResiduals(std::move(residuals), dataset);
}

} // namespace

const Station* Dataset::findStation(const QString& name) const {
    const auto found = std::ranges::find_if(
        stations, [&](const Station& station) { return station.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == stations.end() ? nullptr : &*found;
}

bool Dataset::hasDeferredDays() const {
    return std::ranges::any_of(files, &InputFile::deferred);
}

QStringList Dataset::paths() const {
    QStringList result;
    for (const InputFile& file : files)
        result << file.path;
    result.removeDuplicates();
    return result;
}

Dataset loadDataset(const QStringList& paths, const Job& job, const QString& resultsFolder,
                    std::size_t mostStationDays) {
    Dataset dataset;
    std::vector<SourceFile> sources = findSources(paths, resultsFolder, dataset);
    for (const SourceFile& source : sources)
        dataset.fileStates[source.path] = stateOfFile(source.path);
    const bool mayDefer = sources.size() > mostStationDays;
    if (mayDefer) {
        for (SourceFile& source : sources)
            source.startsOnly = true;
        readSources(sources, job.part(0, 0.3));
        chooseDaysToHold(sources, mostStationDays);
    }
    readSources(sources, job.part(mayDefer ? 0.3 : 0, 0.95));
    passOverConvertedLogs(sources);
    gatherSources(std::move(sources), dataset, job.part(0.95, 1));
    return dataset;
}

} // namespace skyglint
