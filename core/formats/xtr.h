#pragma once

#include "core/base/job.h"
#include "core/formats/line_reader.h"
#include "core/gnss/frames.h"
#include "core/gnss/signal.h"
#include "core/gnss/time.h"

namespace skyglint {

/// What Skyglint uses of a G-Nut/Anubis quality report.
struct XtrReport {
    /// One code of one satellite at one of the report's time steps. What the report leaves out is NaN.
    struct Sample {
        GpsTime time;
        Satellite satellite;
        Signal code;
        SkyDirection direction{notANumber, notANumber};
        double multipathM = notANumber; ///< The RMS of a block of epochs.
        double snrDbHz = notANumber;
    };
    /// Over the whole file.
    struct Counts {
        std::size_t expected = 0;
        std::size_t observed = 0;
        std::size_t slips = 0;
    };

    QString station;
    QString antenna;
    QString receiver;
    Period period;
    double intervalS = notANumber;
    Counts total; ///< Of satellites at epochs, above the report's own cut-off.
    std::map<Signal, Counts> phases;
    /// A report without time steps gives each satellite's mean of the day as one sample.
    std::vector<Sample> samples;
};

bool isXtr(std::string_view head);
/// Throws InputError if it holds neither code multipath nor SNR.
XtrReport readXtr(LineReader& lines, Diagnostics& diagnostics, const Job& job);

} // namespace skyglint
