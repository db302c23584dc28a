#pragma once

#include "core/analyses/series_source.h"
#include "core/series/step_trial.h"

namespace skyglint {

/// The slow stage.
struct SeriesAnalysis {
    QString name;
    bool simulated = false;
    FilteredSeries filtered;
    QString finding;
};

/// By parameters::ofSeriesFilter().
SeriesAnalysis filterCoordinates(const SeriesSource& source, const Settings& settings, const Job& job);

/// The quick stage.
struct SeriesMonitoring {
    TestOptions options;
    PerComponent<ComponentVerdicts> verdicts;
    std::vector<Alarm> alarms;      ///< Of all components, by time.
    std::optional<StepTrial> trial; ///< Nothing if no block is tested.
    QString finding;
    QString detail; ///< The reference, the test, and its false alarms on quiet blocks.
    Diagnostics diagnostics;
};

/// Tests for deformation and tries the simulated step, by parameters::ofDeformation().
SeriesMonitoring monitorSeries(const SeriesAnalysis& analysis, const Settings& settings);

/// "East", "North" or "Up".
QString componentName(std::size_t component);
/// "1 of 16".
QString rateText(const Rate& rate);

/// Writes each epoch after and before the filter, as a CSV that can be read back as a series.
void writeSeriesCsv(const FilteredSeries& filtered, const QString& path, const QStringList& inputs, const Job& job);

} // namespace skyglint
