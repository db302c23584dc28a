#pragma once

#include "core/analyses/snr_correction_analysis.h"

#include <map>
#include <mutex>

namespace skyglint {

/// Makes the SNR corrections of one dataset. It keeps the last result of each step for each station, so that new
/// settings repeat only the steps that read them. Safe to call from several threads.
class SnrCorrector {
public:
    /// Throws InputError, saying why, if the station's SNR allows no correction.
    std::shared_ptr<const Correction> correctionFor(const Dataset& dataset, const Station& station,
                                                    const Settings& settings, Diagnostics& diagnostics, const Job& job);

private:
    using Values = QMap<QString, QString>;
    template <typename Result>
    using Kept = std::map<QString, std::pair<Values, std::shared_ptr<const Result>>>; ///< By station.

    template <typename Result, typename Work>
    std::shared_ptr<const Result> keptOrMade(Kept<Result>& kept, const QString& station, const Values& values,
                                             Work work);

    std::mutex mutex_;
    Kept<SnrArcs> arcs_;
    Kept<Reflectors> reflectors_;
    Kept<SnrCorrectionAnalysis> corrections_;
};

} // namespace skyglint
