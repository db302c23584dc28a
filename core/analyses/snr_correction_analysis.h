#pragma once

#include "core/analyses/calibration.h"
#include "core/analyses/reflection_analysis.h"
#include "core/analyses/snr_correction_parameters.h"
#include "core/snr/reflection/phase_from_snr.h"
#include "core/snr/reflection/snr_correction.h"

namespace skyglint {

/// What became of one arc.
struct ArcCorrection {
    ArcFault fault = ArcFault::None; ///< Why it stays untouched.
    double heightM = notANumber;     ///< The height used.
    double rmsM = notANumber;        ///< Of the correction.

    bool corrected() const { return fault == ArcFault::None; }
};

struct SnrCorrectionAnalysis {
    std::shared_ptr<const Reflectors> reflectors;
    PhaseOptions options;
    std::vector<ArcCorrection> arcs; ///< In step with the reflectors' arcs.
    SnrCorrection correction;
    std::size_t correctedCount = 0;
    QString summary; ///< How many arcs are corrected, and why the others are not.
};

/// The method of Rost and Wanninger on every arc that qualifies, which may be none.
SnrCorrectionAnalysis correctFromSnr(std::shared_ptr<const Reflectors> reflectors, const Settings& settings,
                                     const Job& job);

/// What marks a file as corrected from SNR, in Station::appliedCorrections.
QString snrCorrectionIdentifier();
/// Throws InputError if the station's phases are corrected from SNR already.
void refuseIfSnrCorrected(const Station& station);

/// Writes a corrected copy of each of the station's observation files into a folder. Throws InputError, before it
/// writes anything, if they are corrected so already, or if the SNR is that of a table.
CorrectedFiles writeSnrCorrected(const Dataset& dataset, const SnrCorrectionAnalysis& analysis, const QString& folder,
                                 const Job& job);

} // namespace skyglint
