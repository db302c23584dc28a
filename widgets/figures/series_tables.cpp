#include "widgets/figures/series_tables.h"

#include "core/analyses/series_parameters.h"
#include "core/analyses/wording.h"
#include "core/formats/fields.h"

namespace skyglint {
namespace {

constexpr std::size_t previewRows = 30;

QString verdictText(const BlockVerdict& verdict) {
    if (!verdict.isTested())
        return verdict.isReference ? Text::tr("reference") : Text::tr("not tested");
    return verdict.exceeds() ? Text::tr("exceeds") : Text::tr("quiet");
}

} // namespace

Table seriesBlockTable(const SeriesAnalysis& analysis, const SeriesMonitoring& monitoring) {
    Table table{"series-blocks",
                Text::tr("Blocks; the SD after is in-sample"),
                {{Text::tr("Block start")},
                 {Text::tr("Component")},
                 {Text::tr("Epochs")},
                 {Text::tr("Outliers")},
                 {Text::tr("Waves")},
                 {Text::tr("Steps")},
                 {Text::tr("SD before (mm)"), 2},
                 {Text::tr("SD after (mm)"), 2},
                 {Text::tr("Shift (mm)"), 2},
                 {Text::tr("Limit (mm)"), 2},
                 {Text::tr("Verdict")}}};
    for (std::size_t index = 0; index < analysis.filtered.blocks.size(); ++index) {
        const SeriesBlock& block = analysis.filtered.blocks[index];
        for (std::size_t component = 0; component < componentCount; ++component) {
            const BlockComponent& values = block.components[component];
            const BlockVerdict& verdict = monitoring.verdicts[component].blocks[index];
            table.rows.push_back({block.period.from.toString(), componentName(component),
                                  static_cast<double>(block.size()), static_cast<double>(values.outliers.size()),
                                  static_cast<double>(values.waves.size()), static_cast<double>(values.steps.size()),
                                  1000 * values.sdBeforeM, 1000 * values.sdAfterM, 1000 * verdict.shiftM,
                                  1000 * verdict.limitM, verdictText(verdict)});
        }
    }
    return table;
}

Table seriesWaveTable(std::span<const SeriesBlock> blocks) {
    Table table{"series-waves",
                Text::tr("Waves; a reflector's distance is only an order of magnitude"),
                {{Text::tr("Block start")},
                 {Text::tr("Component")},
                 {Text::tr("Period (s)"), 1},
                 {Text::tr("Amplitude (mm)"), 2},
                 {Text::tr("Reflector distance (m)"), 1},
                 {Text::tr("Treatment")}}};
    for (const SeriesBlock& block : blocks) {
        const QString start = block.period.from.toString();
        for (std::size_t component = 0; component < componentCount; ++component)
            for (const Wave& wave : block.components[component].waves)
                table.rows.push_back({start, componentName(component), wave.periodS(), 1000 * wave.amplitudeM(),
                                      wave.reflectorDistanceM(),
                                      wave.isProtected ? Text::tr("protected") : Text::tr("removed")});
    }
    return table;
}

Table seriesAlarmTable(const SeriesMonitoring& monitoring) {
    Table table{"series-alarms",
                Text::tr("Alarms, with the false ones measured on the reference"),
                {{Text::tr("Confirmed")},
                 {Text::tr("Component")},
                 {Text::tr("Shift (mm)"), 1},
                 {Text::tr("Delay (s)")},
                 {Text::tr("False, blocks")},
                 {Text::tr("False, pairs")}}};
    for (const Alarm& alarm : monitoring.alarms) {
        const ComponentVerdicts& verdicts = monitoring.verdicts[alarm.component];
        table.rows.push_back({alarm.time.toString(), componentName(alarm.component), 1000 * alarm.shiftM,
                              alarm.time - alarm.onset, rateText(verdicts.quietBlocks), rateText(verdicts.quietPairs)});
    }
    return table;
}

Table stepTrialTable(const SeriesMonitoring& monitoring) {
    Table table{"series-step-trial",
                Text::tr("A simulated step needs blocks after the reference"),
                {{Text::tr("Test")},
                 {Text::tr("Filter")},
                 {Text::tr("Detected E (%)"), 1},
                 {Text::tr("N (%)"), 1},
                 {Text::tr("U (%)"), 1},
                 {Text::tr("All (%)"), 1},
                 {Text::tr("False (%)"), 1},
                 {Text::tr("False, confirmed (%)"), 1},
                 {Text::tr("Delay (s)")}}};
    if (!monitoring.trial)
        return table;
    const StepTrial& trial = *monitoring.trial;
    table.title = Text::tr("Simulated step of %1, %2 and %3 at %4, the series taken as quiet")
                      .arg(lengthText(trial.sizesM[0]), lengthText(trial.sizesM[1]), lengthText(trial.sizesM[2]),
                           trial.time.toString());
    for (const TrialOutcome& outcome : trial.outcomes) {
        QVariantList row{testName(outcome.test), outcome.filtered ? Text::tr("with") : Text::tr("without")};
        for (const TrialRates& rates : outcome.components)
            row << 100 * rates.detected.share();
        const TrialRates& all = outcome.overall;
        table.rows.push_back(row << 100 * all.detected.share() << 100 * all.falseAlarms.share()
                                 << 100 * all.confirmedFalseAlarms.share() << all.delayS);
    }
    return table;
}

Table coordinatePreview(const CoordinateTable& table, const ColumnChoice& columns) {
    Table preview{"series-table", Text::tr("The first rows of %1").arg(table.file)};
    for (int column = 0; column < table.names.size(); ++column) {
        const QString role = columns.roleOf(column);
        preview.columns.push_back(
            {QString::number(column + 1) + ' ' + table.names[column] + (role.isEmpty() ? role : " → " + role)});
    }
    for (const std::vector<std::string>& cells : table.sample(previewRows)) {
        QVariantList& row = preview.rows.emplace_back();
        for (std::size_t column = 0; column < preview.columns.size(); ++column)
            row << toText(cells[column]);
    }
    return preview;
}

Table seriesPreview(const SeriesSource& source) {
    const CoordinateSeries& series = source.series;
    Table preview{
        "series-input",
        Text::tr("As read: %1 epochs, %2 s apart").arg(series.times.size()).arg(series.intervalS),
        {{Text::tr("GPS time")}, {Text::tr("East (m)"), 4}, {Text::tr("North (m)"), 4}, {Text::tr("Up (m)"), 4}}};
    for (std::size_t index = 0; index < std::min(previewRows, series.times.size()); ++index)
        preview.rows.push_back({series.times[index].toString(), series.valuesM[0][index], series.valuesM[1][index],
                                series.valuesM[2][index]});
    return preview;
}

} // namespace skyglint
