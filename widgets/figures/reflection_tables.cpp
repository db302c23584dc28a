#include "widgets/figures/reflection_tables.h"

#include "core/base/output_file.h"
#include "widgets/figures/residual_figures.h"

#include <QDir>

namespace skyglint {
namespace {

Table startSnrTable(const Reflectors& reflectors, const QString& kind, const QString& title,
                    std::vector<Table::Heading> columns) {
    const Figure heading = Caption{reflectors.source->site}.figure(kind, title);
    return {heading.name, heading.note.isEmpty() ? heading.title : heading.title + " (" + heading.note + ')',
            std::move(columns)};
}

/// One row for each arc, which names it; the caller adds the cells of its own columns.
Table startArcTable(const Reflectors& reflectors, const QString& kind, const QString& title,
                    const std::vector<Table::Heading>& columns) {
    Table table = startSnrTable(
        reflectors, kind, title,
        {{Text::tr("Satellite")}, {Text::tr("Signal")}, {Text::tr("Start")}, {Text::tr("Azimuth (°)"), 1}});
    table.columns.insert(table.columns.end(), columns.begin(), columns.end());
    for (std::size_t index = 0; index < reflectors.heights.size(); ++index) {
        const SnrArc& arc = reflectors.arcs()[index];
        table.rows.push_back({arc.satellite.toString(), arc.signal.toString(), arc.start().toString(),
                              reflectors.heights[index].azimuthDeg});
    }
    return table;
}

} // namespace

std::vector<Table> reflectorTables(const Reflectors& reflectors) {
    Table surfaces = startSnrTable(
        reflectors, "surfaces", Text::tr("surfaces"),
        {{Text::tr("Surface")}, {Text::tr("Height (m)"), 3}, {Text::tr("Spread (m)"), 3}, {Text::tr("Arcs")}});
    for (const Surface& each : reflectors.surfaces)
        surfaces.rows.push_back({surfaceText(each), each.heightM, each.spreadM, static_cast<double>(each.arcCount)});

    Table signals = startSnrTable(reflectors, "heights-by-signal", Text::tr("heights by signal"),
                                  {{Text::tr("Signal")},
                                   {Text::tr("Arcs")},
                                   {Text::tr("Clear")},
                                   {Text::tr("Median (m)"), 3},
                                   {Text::tr("Less other carriers (m)"), 3}});
    for (const SignalAgreement& each : reflectors.signals)
        signals.rows.push_back({each.signal.toString(), static_cast<double>(each.arcCount),
                                static_cast<double>(each.clearCount), each.medianHeightM, each.medianOffsetM});

    Table arcs = startArcTable(reflectors, "arc-heights", Text::tr("heights by arc"),
                               {{Text::tr("Height (m)"), 3},
                                {Text::tr("Limit (m)"), 1},
                                {Text::tr("Amplitude"), 1},
                                {Text::tr("Peak to noise"), 1},
                                {Text::tr("Rejected because")}});
    for (std::size_t index = 0; index < arcs.rows.size(); ++index) {
        const ArcHeight& each = reflectors.heights[index];
        arcs.rows[index] +=
            QVariantList{each.heightM, each.limitM, each.amplitude, each.peakToNoise(), faultText(each.fault)};
    }
    return {surfaces, signals, arcs};
}

std::vector<Table> snrCorrectionTables(const SnrCorrectionAnalysis& analysis, const SnrCheck& check) {
    Table gains = startSnrTable(*analysis.reflectors, "snr-gain", Text::tr("RMS before and after the SNR correction"),
                                {{Text::tr("Signal")},
                                 {Text::tr("Residuals")},
                                 {Text::tr("Count")},
                                 {Text::tr("Before (mm)"), 2},
                                 {Text::tr("After (mm)"), 2},
                                 {Text::tr("Gain (%)"), 1}});
    const auto add = [&](const Signal& signal, const QString& residuals, const Gain& gain) {
        if (gain.count > 0)
            gains.rows.push_back({signal.toString(), residuals, static_cast<double>(gain.count), gain.beforeM * 1000,
                                  gain.afterM * 1000, gain.share() * 100});
    };
    for (const SignalGain& each : check.baselineGains)
        add(each.signal, Text::tr("baseline"), each.gain);
    for (const TripleGain& each : check.tripleGains) {
        add(each.signal, Text::tr("5 to 30°, %1 clear arcs").arg(each.clearArcCount), each.clear);
        add(each.signal, Text::tr("5 to 30°, all arcs"), each.all);
    }

    Table arcs =
        startArcTable(*analysis.reflectors, "arc-corrections", Text::tr("SNR correction by arc"),
                      {{Text::tr("Height used (m)"), 3}, {Text::tr("RMS (mm)"), 2}, {Text::tr("Untouched because")}});
    for (std::size_t index = 0; index < arcs.rows.size(); ++index) {
        const ArcCorrection& each = analysis.arcs[index];
        arcs.rows[index] += QVariantList{each.heightM, each.rmsM * 1000, faultText(each.fault)};
    }
    return {gains, arcs};
}

} // namespace skyglint
