#include "core/analyses/quality_joining.h"

#include "core/formats/stored_quality.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace skyglint {
namespace {

std::vector<QualityPart> qualityPartsWithin(const std::vector<QualityPart>& all, const QString& station,
                                            const Period& chosen, Diagnostics& diagnostics) {
    std::vector<QualityPart> parts;
    for (const QualityPart& part : all) {
        if (chosen.from <= part.period.from && part.period.to <= chosen.to)
            parts.push_back(part);
        else if (chosen.from < part.period.to && part.period.from < chosen.to)
            diagnostics.warn(Text::tr("%1 is left out of this file, since stored counts cannot be cut to the chosen "
                                      "period. Choose whole days.")
                                 .arg(station),
                             part.file);
    }
    return withoutOverlaps(std::move(parts), station, diagnostics);
}

void addBreakdown(Breakdown& sum, const Breakdown& part) {
    sum.total += part.total;
    sum.cells.resize(std::max(sum.cells.size(), part.cells.size()));
    for (std::size_t cell = 0; cell < part.cells.size(); ++cell)
        sum.cells[cell] += part.cells[cell];
    for (const auto& [satellite, tally] : part.satellites)
        sum.satellites[satellite] += tally;
    for (const auto& [day, tally] : part.days)
        sum.days[day] += tally;
}

void addLaterQuality(StationQuality& sum, const StationQuality& later) {
    if (std::abs(later.intervalS - sum.intervalS) > 0.2 * sum.intervalS)
        sum.lacks << Text::tr("The interval changes, but slips per hour and missing epochs are counted as if it "
                              "were always %1 s. Choose a period with one interval.")
                         .arg(numberText(sum.intervalS));
    sum.antenna = later.antenna;
    sum.receiver = later.receiver;
    sum.simulated = sum.simulated || later.simulated;
    sum.period.to = later.period.to;
    sum.epochs += later.epochs;
    sum.missingEpochs += later.missingEpochs;
    sum.clockJumps.insert(sum.clockJumps.end(), later.clockJumps.begin(), later.clockJumps.end());
    addBreakdown(sum.tracking, later.tracking);
    for (const SignalQuality& each : later.signals) {
        const auto place = std::ranges::lower_bound(sum.signals, each.signal, {}, &SignalQuality::signal);
        if (place != sum.signals.end() && place->signal == each.signal)
            addBreakdown(*place, each);
        else
            sum.signals.insert(place, each);
    }
}

/// What all parts lack is said once; the rest with its day.
QStringList lacksOfParts(const std::vector<QualityPart>& parts) {
    const auto isShared = [&](const QString& lack) {
        return std::ranges::all_of(parts, [&](const QualityPart& part) { return part.stored->lacks.contains(lack); });
    };
    QStringList shared;
    std::ranges::copy_if(parts.front().stored->lacks, std::back_inserter(shared), isShared);
    QStringList lacks;
    for (const QualityPart& part : parts)
        for (const QString& lack : part.stored->lacks)
            lacks << (shared.contains(lack) ? lack : part.period.from.dateString() + ": " + lack);
    return lacks;
}

} // namespace

void saveQuality(const std::vector<std::shared_ptr<const StationQuality>>& stations, const Dataset& dataset,
                 const QString& path, const QStringList& inputs) {
    QStringList names;
    for (const auto& station : stations)
        names << station->name;
    writeStoredQuality({stations, warningsOfFiles(dataset, names)}, path, inputs);
}

std::map<QString, std::vector<QualityPart>> storedQualityByStation(const Dataset& dataset) {
    std::map<QString, std::vector<QualityPart>> parts;
    for (const InputFile& file : dataset.files)
        if (const auto* stored = std::any_cast<StoredQuality>(&file.content))
            for (const auto& quality : stored->stations)
                parts[quality->name].push_back({file.name, quality->period, quality.get()});
    return parts;
}

QStringList storedQualityStations(const Dataset& dataset) {
    QStringList names;
    for (const auto& [name, parts] : storedQualityByStation(dataset))
        names << name;
    return names;
}

StationQuality joinStoredQuality(const std::vector<QualityPart>& all, const QString& station,
                                 const InspectionOptions& options, Diagnostics& diagnostics) {
    const std::vector<QualityPart> parts = qualityPartsWithin(all, station, options.choice.period, diagnostics);
    if (parts.empty())
        return {.name = station};
    const auto isAnubis = [](const StationQuality& each) {
        return each.definition == MultipathDefinition::AnubisBlocks;
    };
    StationQuality sum = *parts.front().stored;
    sum.lacks = lacksOfParts(parts);
    for (const QualityPart& part : std::span(parts).subspan(1)) {
        const StationQuality& later = *part.stored;
        if (later.cutoffDeg != sum.cutoffDeg || later.windowEpochs != sum.windowEpochs ||
            isAnubis(later) != isAnubis(sum))
            throw InputError(Text::tr("This file was counted with another cut-off, moving average or program than %1. "
                                      "Make all days alike.")
                                 .arg(parts.front().file),
                             part.file);
        addLaterQuality(sum, later);
    }
    sum.lacks.removeDuplicates();
    if (isAnubis(sum))
        return sum;
    sum.definition = options.definition; // The sums of both definitions are stored.
    if (sum.cutoffDeg != options.choice.cutoffDeg || sum.windowEpochs != options.windowEpochs ||
        !options.choice.signals.chosen.empty() || !options.choice.mask.empty())
        diagnostics.warn(Text::tr("The stored quality of %1 keeps the cut-off (%2°), signals, mask and moving average "
                                  "that it was counted with. To change them, use the observations.")
                             .arg(station, numberText(sum.cutoffDeg)));
    return sum;
}

} // namespace skyglint
