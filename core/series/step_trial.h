#pragma once

#include "core/series/deformation.h"

namespace skyglint {

/// How one test fares on one component, or on all three together.
struct TrialRates {
    Rate detected;              ///< Tested blocks that start at or after the step and exceed their limit.
    Rate falseAlarms;           ///< Tested blocks that exceed it without the step.
    Rate confirmedFalseAlarms;  ///< Tested blocks that confirm an alarm without the step.
    double delayS = notANumber; ///< From the step to the first block that confirms it; of three, the longest.
};

struct TrialOutcome {
    DeformationTest test = DeformationTest::Correlated;
    bool filtered = false;
    PerComponent<TrialRates> components;
    TrialRates overall;
};

/// A simulated step added to a series that is taken to be quiet, as in the paper's evaluation.
struct StepTrial {
    GpsTime time;
    PerComponent<double> sizesM{};
    std::vector<TrialOutcome> outcomes; ///< Each test, without and with the filter.
};

StepTrial tryStep(const FilteredSeries& filtered, TestOptions options, GpsTime time,
                  const PerComponent<double>& sizesM);

} // namespace skyglint
