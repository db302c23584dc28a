#pragma once

#include "core/base/job.h"
#include "core/gnss/frames.h"

#include <QStringList>

namespace skyglint {

struct SimulationOptions {
    QString scene = "demo";
    int days = 3;
    double hoursPerDay = 24;
    double intervalS = 30;
    std::uint64_t seed = 1;
};

struct SimulatedSite {
    QStringList files;
    QString base;
    QString rover;
    Ecef basePosition; ///< The marker.
    Enu baseline;      ///< The truth, marker to marker, in the local frame of the base.
};

/// Writes a simulated site into a folder as RINEX observation and navigation files. Equal options give equal files.
SimulatedSite simulateSite(const SimulationOptions& options, const QString& folder, const Job& job);

} // namespace skyglint
