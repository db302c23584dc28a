#include "core/quality/xtr_quality.h"

#include <algorithm>

namespace skyglint {
namespace {

QualityTally tallyOfSample(const XtrReport::Sample& sample) {
    QualityTally tally{.observed = 1, .rippleSquaresDb2 = notANumber};
    if (!std::isnan(sample.multipathM)) {
        tally.multipathCount = 1;
        tally.arcSquaresM2 = square(sample.multipathM);
        tally.movingSquaresM2 = notANumber;
    }
    if (!std::isnan(sample.snrDbHz)) {
        tally.snrCount = 1;
        tally.snrSumDbHz = sample.snrDbHz;
    }
    return tally;
}

void addSamples(const XtrReport& report, const SingleOptions& choice, std::map<Signal, SignalQuality>& bySignal) {
    const auto hasDirection = [](const XtrReport::Sample& sample) {
        return !std::isnan(sample.direction.azimuthDeg + sample.direction.elevationDeg);
    };
    const bool directed = std::ranges::any_of(report.samples, hasDirection);
    for (const XtrReport::Sample& sample : report.samples) {
        const bool visible = hasDirection(sample) && sample.direction.elevationDeg >= choice.cutoffDeg &&
                             !choice.mask.hides(sample.direction);
        if (choice.period.contains(sample.time) && choice.signals.accepts(sample.code) && (visible || !directed))
            bySignal[sample.code].add(sample.satellite, sample.time.day(),
                                      directed ? QualityGrid::cellOf(sample.direction) : -1, tallyOfSample(sample));
    }
}

void addWholeFile(Breakdown& breakdown, int day, const QualityTally& tally) {
    breakdown.total += tally;
    breakdown.days[day] += tally;
}

void addCounts(const XtrReport& report, std::map<Signal, SignalQuality>& bySignal, Breakdown& tracking) {
    const int day = report.period.from.day();
    addWholeFile(
        tracking, day,
        {.observed = report.total.observed, .expected = report.total.expected, .received = report.total.observed});
    for (const auto& [phase, counts] : report.phases) {
        const QualityTally slips{.phases = counts.observed, .detectedSlips = counts.slips};
        addWholeFile(tracking, day, slips);
        for (auto& [code, each] : bySignal)
            if (code.system() == phase.system() && code.code().substr(1) == phase.code().substr(1))
                addWholeFile(each, day, slips);
    }
}

} // namespace

StationQuality qualityFromXtr(std::span<const XtrReport* const> reports, const SingleOptions& choice) {
    StationQuality quality{.name = reports.front()->station,
                           .definition = MultipathDefinition::AnubisBlocks,
                           .cutoffDeg = choice.cutoffDeg,
                           .period = {GpsTime::distantFuture(), GpsTime::distantPast()}};
    std::map<Signal, SignalQuality> bySignal;
    for (const XtrReport* report : reports) {
        if (report->period.to <= choice.period.from || report->period.from >= choice.period.to)
            continue;
        addSamples(*report, choice, bySignal);
        addCounts(*report, bySignal, quality.tracking);
        quality.period = {std::min(quality.period.from, report->period.from),
                          std::max(quality.period.to, report->period.to)};
        quality.antenna = report->antenna;
        quality.receiver = report->receiver;
        quality.intervalS = report->intervalS;
    }
    for (auto& [signal, each] : bySignal) {
        each.signal = signal;
        if (!each.cells.empty())
            quality.tracking.cells.resize(QualityGrid::size);
        quality.signals.push_back(std::move(each));
    }
    quality.lacks << Text::tr(
        "These figures come from an Anubis report. Its short blocks give lower code multipath than "
        "whole arcs do. Its completeness and slips cover whole files down to its own cut-off, "
        "have no direction, and do not tell flagged slips from detected ones.");
    if (!quality.hasDirections())
        quality.lacks << Text::tr("The report has no directions by time step. Run Anubis with navigation files, and "
                                  "with sec_mpx, sec_snr and sec_ele of 2.");
    return quality;
}

} // namespace skyglint
