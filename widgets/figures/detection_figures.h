#pragma once

#include "core/analyses/detection_analysis.h"
#include "widgets/figures/calibration_figures.h"
#include "widgets/forms/table_widget.h"

namespace skyglint {

/// One model of one system of a calibration.
struct ShownModel {
    QString name;
    std::size_t system = 0;
    std::size_t model = 0;
};

/// The models that test any counted record.
std::vector<ShownModel> modelsInUse(const Detection& detection);

/// The points of all four are in step, so selections carry over. Null where there is nothing to show.
struct FlagFigures {
    SharedFigure sky;
    SharedFigure overTime;
    SharedFigure overElevation;
    SharedFigure references;
    std::vector<std::vector<std::uint32_t>> passes;
};

/// Of one model, in dB. Without one, of all records, in units of t, and with no reference functions.
FlagFigures flagFigures(const Detection& detection, double threshold, const std::optional<ShownModel>& shown);

SharedFigure dayComparisonFigure(const Detection& detection, const DayComparison& day);
CoordinateFigures cleaningFigures(const CleaningEffect& effect);

struct DetectionTables {
    Table systems;
    Table satellites;
    Table models;
    Table power;
    Table days;
};

DetectionTables detectionTables(const Detection& detection, const DetectionFlags& flags);
Table cleaningTable(const QString& station, const CleaningEffect& effect);

/// Writes the figures of all records, of each model but those of single satellites, of each day and of the coordinates.
QStringList writeDetectionFigures(const Detection& detection, double threshold, const CleaningEffect& effect,
                                  const QString& folder, const QString& format, const Job& job);

} // namespace skyglint
