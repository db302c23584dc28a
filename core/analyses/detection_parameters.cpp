#include "core/analyses/detection_analysis.h"
#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"

namespace skyglint::parameters {

const Parameter calibrateOn{
    .key = "calibrate-on",
    .type = Parameter::Type::Station,
    .label = QT_TRANSLATE_NOOP("Text", "Calibrate on"),
    .help = QT_TRANSLATE_NOOP("Text", "A clean site with the same type of receiver and antenna. By default a saved "
                                      "calibration among the files, or else the station itself.")};

const Parameter calibrateFrom{
    .key = "calibrate-from",
    .type = Parameter::Type::Time,
    .label = QT_TRANSLATE_NOOP("Text", "Calibrate from"),
    .help = QT_TRANSLATE_NOOP("Text", "The first GPS time to calibrate on. Given alone, flags are counted before it.")};

const Parameter calibrateUntil{
    .key = "calibrate-until",
    .type = Parameter::Type::Time,
    .label = QT_TRANSLATE_NOOP("Text", "Calibrate until"),
    .help = QT_TRANSLATE_NOOP("Text", "The GPS time at which the calibration ends. Flags are counted from then on.")};

const Parameter detectorFrequencies{
    .key = "detector-frequencies",
    .type = Parameter::Type::Choice,
    .label = QT_TRANSLATE_NOOP("Text", "Frequencies"),
    .help = QT_TRANSLATE_NOOP("Text", "How many carriers to compare. With 3, a satellite that has only two is tested "
                                      "on those."),
    .defaultValue = "3",
    .choices = "3|2"};

const Parameter detectorMode{
    .key = "detector-mode",
    .type = Parameter::Type::Choice,
    .label = QT_TRANSLATE_NOOP("Text", "Mode"),
    .help = QT_TRANSLATE_NOOP("Text", "Calibrate all satellites of a system together, each block apart, or each "
                                      "satellite apart. Blocks come from an ANTEX file or a table."),
    .defaultValue = "all",
    .choices = "all|block|individual"};

const Parameter detectorCurve{
    .key = "detector-curve",
    .type = Parameter::Type::Choice,
    .label = QT_TRANSLATE_NOOP("Text", "Curve"),
    .help = QT_TRANSLATE_NOOP("Text", "The reference function: how the difference of two SNRs depends on elevation. "
                                      "A spline has a knot every 10°."),
    .defaultValue = "polynomial",
    .choices = "polynomial|spline"};

const Parameter detectorOrder{.key = "detector-order",
                              .type = Parameter::Type::Integer,
                              .label = QT_TRANSLATE_NOOP("Text", "Order"),
                              .help = QT_TRANSLATE_NOOP("Text", "The order of a polynomial reference function."),
                              .defaultValue = "3",
                              .minimum = 0,
                              .maximum = 8};

const Parameter detectorThreshold{
    .key = "detector-threshold",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Threshold t"),
    .help = QT_TRANSLATE_NOOP("Text", "Records above this threshold are flagged, and left out of cleaned RINEX. "
                                      "At 3, one in a thousand of the calibration is; lower values flag more."),
    .defaultValue = "3",
    .minimum = 0.5,
    .maximum = 6,
    .step = 0.1};

const ParameterList& ofSnrGathering() {
    static const ParameterList list{
        &station, &base, &calibrateOn, &calibrateFrom, &calibrateUntil, &detectorFrequencies, &cutoff,
        &from,    &to,   &signalList,  &mask};
    return list;
}

const ParameterList& ofDetector() {
    static const ParameterList list{&detectorMode, &detectorCurve, &detectorOrder, &cutoff};
    return list;
}

const ParameterList& ofDetection() {
    static const ParameterList list{&detectorThreshold,
                                    &detectorMode,
                                    &detectorFrequencies,
                                    &detectorCurve,
                                    &detectorOrder,
                                    &station,
                                    &calibrateOn,
                                    &calibrateFrom,
                                    &calibrateUntil,
                                    &cutoff,
                                    &from,
                                    &to,
                                    &signalList,
                                    &mask,
                                    &base,
                                    &baseline};
    return list;
}

} // namespace skyglint::parameters
