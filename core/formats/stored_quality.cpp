#include "core/formats/stored_quality.h"

#include "core/formats/json_values.h"
#include "core/formats/stored_text.h"

#include <algorithm>
#include <limits>

namespace skyglint {
namespace {

constexpr std::string_view storedQualityFormat = "skyglint-quality";
constexpr int storedQualityVersion = 1;
constexpr std::size_t largestStoredCount = 1'000'000'000'000;

// The columns of a tally, in the order of the file.
constexpr std::array tallyCounts{
    &QualityTally::observed,     &QualityTally::expected,      &QualityTally::received,       &QualityTally::phases,
    &QualityTally::flaggedSlips, &QualityTally::detectedSlips, &QualityTally::multipathCount, &QualityTally::snrCount};
constexpr std::array tallySums{&QualityTally::arcSquaresM2, &QualityTally::movingSquaresM2, &QualityTally::snrSumDbHz,
                               &QualityTally::rippleSquaresDb2};

/// In the order of MultipathDefinition.
QStringList definitionNames() {
    return {"arc", "teqc", "anubis"};
}

void writeTally(StoredTextWriter& writer, const QualityTally& tally) {
    for (const auto count : tallyCounts)
        writer.number(tally.*count);
    for (const auto sum : tallySums)
        writer.number(tally.*sum);
}

QualityTally readTally(StoredTextReader& reader) {
    QualityTally tally;
    for (const auto count : tallyCounts)
        tally.*count = reader.number<std::size_t>(0, largestStoredCount);
    for (const auto sum : tallySums)
        tally.*sum =
            reader.number(sum == &QualityTally::snrSumDbHz ? -1e30 : 0.0, 1e30, true); // Anubis reports lack some.
    return tally;
}

void writeBreakdown(StoredTextWriter& writer, const Breakdown& breakdown) {
    writeTally(writer.record("total"), breakdown.total);
    for (const auto& [day, tally] : breakdown.days)
        writeTally(writer.record("day").number(day), tally);
    for (const auto& [satellite, tally] : breakdown.satellites)
        writeTally(writer.record("satellite").word(satellite.toString()), tally);
    for (std::size_t cell = 0; cell < breakdown.cells.size(); ++cell) {
        const QualityTally& tally = breakdown.cells[cell];
        // The first cell stands for all that are empty: it tells that directions are known.
        if (cell == 0 || std::ranges::any_of(tallyCounts, [&](auto count) { return tally.*count > 0; }))
            writeTally(writer.record("cell").number(cell), tally);
    }
}

void readIntoBreakdown(StoredTextReader& reader, std::string_view tag, Breakdown& breakdown) {
    constexpr int lastDay = 62'500; // In 2151.
    QualityTally* tally = &breakdown.total;
    if (tag == "day") {
        tally = &breakdown.days[reader.number(0, lastDay)];
    } else if (tag == "satellite") {
        tally = &breakdown.satellites[reader.satellite()];
    } else if (tag == "cell") {
        breakdown.cells.resize(QualityGrid::size);
        tally = &breakdown.cells[reader.number(0, QualityGrid::size - 1)];
    } else {
        reader.require(tag == "total");
    }
    *tally = readTally(reader);
}

QJsonObject aboutQuality(const StationQuality& quality) {
    return {{"name", quality.name},
            {"antenna", quality.antenna},
            {"receiver", quality.receiver},
            {"simulated", quality.simulated},
            {"multipath_definition", definitionNames()[static_cast<int>(quality.definition)]},
            {"window_epochs", quality.windowEpochs},
            {"cutoff_deg", toJson(quality.cutoffDeg)},
            {"interval_s", toJson(quality.intervalS)},
            {"lacks", QJsonArray::fromStringList(quality.lacks)}};
}

StationQuality readAboutQuality(StoredTextReader& reader) {
    const QJsonObject about = reader.object();
    const qsizetype definition = definitionNames().indexOf(about["multipath_definition"].toString());
    reader.require(definition >= 0);
    StationQuality quality{.name = about["name"].toString(),
                           .antenna = about["antenna"].toString(),
                           .receiver = about["receiver"].toString(),
                           .simulated = about["simulated"].toBool(),
                           .definition = static_cast<MultipathDefinition>(definition),
                           .windowEpochs = about["window_epochs"].toInt(),
                           .cutoffDeg = about["cutoff_deg"].toDouble(notANumber),
                           .intervalS = about["interval_s"].toDouble(notANumber),
                           .lacks = about["lacks"].toVariant().toStringList()};
    reader.require(!quality.name.isEmpty() && std::abs(quality.cutoffDeg) <= 90 &&
                   (std::isnan(quality.intervalS) || quality.intervalS > 0) && reader.nextRecord() == "epochs");
    quality.period = {reader.time(), reader.time()};
    quality.epochs = reader.number<std::size_t>(0, largestStoredCount);
    quality.missingEpochs = reader.number<std::size_t>(0, largestStoredCount);
    reader.require(quality.period.from <= quality.period.to);
    return quality;
}

} // namespace

bool looksLikeStoredQuality(std::string_view head) {
    return startsStoredText(head, storedQualityFormat);
}

StoredQuality readStoredQuality(LineReader& lines, const Job& job) {
    constexpr std::size_t mostBreakdowns = 10'000; // Each may take 62 kB.
    constexpr int longestJumpMs = std::numeric_limits<int>::max();
    StoredTextReader reader(lines, storedQualityVersion);
    StoredQuality stored;
    std::size_t breakdowns = 0;
    std::string_view tag = reader.nextRecord();
    if (tag == "about") {
        stored.warnings = reader.object()["warnings"].toVariant().toStringList();
        reader.limit(static_cast<std::size_t>(stored.warnings.size()), 10'000);
        tag = reader.nextRecord();
    }
    do {
        reader.require(tag == "station");
        StationQuality quality = readAboutQuality(reader);
        reader.limit(++breakdowns, mostBreakdowns);
        std::vector<SignalQuality>& all = quality.signals;
        for (tag = reader.nextRecord(); !tag.empty() && tag != "station"; tag = reader.nextRecord()) {
            job.throwIfCancelled();
            if (tag == "jump") {
                quality.clockJumps.push_back({reader.time(), reader.number(-longestJumpMs, longestJumpMs),
                                              reader.number(-longestJumpMs, longestJumpMs)});
            } else if (tag == "signal") {
                const Signal signal = reader.signal();
                reader.require(all.empty() || all.back().signal < signal);
                reader.limit(++breakdowns, mostBreakdowns);
                all.emplace_back().signal = signal;
            } else {
                readIntoBreakdown(reader, tag, all.empty() ? quality.tracking : all.back());
            }
        }
        reader.require(!all.empty());
        stored.stations.push_back(std::make_shared<const StationQuality>(std::move(quality)));
    } while (!tag.empty());
    return stored;
}

void writeStoredQuality(const StoredQuality& stored, const QString& path, const QStringList& inputs) {
    StoredTextWriter writer(path, inputs, storedQualityFormat, storedQualityVersion);
    if (!stored.warnings.isEmpty())
        writer.record("about").object({{"warnings", QJsonArray::fromStringList(stored.warnings)}});
    for (const auto& quality : stored.stations) {
        writer.record("station").object(aboutQuality(*quality));
        writer.record("epochs").time(quality->period.from).time(quality->period.to);
        writer.number(quality->epochs).number(quality->missingEpochs);
        for (const ClockJump& jump : quality->clockJumps)
            writer.record("jump").time(jump.time).number(jump.codeMs).number(jump.phaseMs);
        writeBreakdown(writer, quality->tracking);
        for (const SignalQuality& each : quality->signals) {
            writer.record("signal").word(each.signal.toString());
            writeBreakdown(writer, each);
        }
    }
    writer.commit();
}

} // namespace skyglint
