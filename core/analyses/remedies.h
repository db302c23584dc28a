#pragma once

#include "core/analyses/calibration.h"
#include "core/corrections/repeat_times.h"

namespace skyglint {

namespace parameters {
extern const Parameter siderealLowPass;
extern const Parameter siderealShare;
/// All that a Workshop reads beyond those of the residuals.
const ParameterList& ofRemedies();
} // namespace parameters

enum class Remedy { None, Cells, Auto, Sidereal, Snr, SnrThenMap, Mask };
inline constexpr std::array allRemedies{Remedy::None, Remedy::Cells,      Remedy::Auto, Remedy::Sidereal,
                                        Remedy::Snr,  Remedy::SnrThenMap, Remedy::Mask};

/// As on the command line, and as for people.
QString remedyKey(Remedy remedy);
QString remedyName(Remedy remedy);

/// The residuals that remedies are judged by: the best that the files allow and, where those are of code and neither
/// kind nor signals are chosen, those of the triple combination too. The mask is a remedy, so it is not applied.
std::vector<ResidualAnalysis> residualsToCompare(const Dataset& dataset, Settings settings, const Job& job);

/// The settings with the station's phases chosen in place of their combinations, since files hold only those.
Settings withPhasesChosen(Settings settings, const Station& station);

void noteManoeuvres(const std::vector<RepeatTime>& repeats, Diagnostics& diagnostics);

/// What a remedy subtracts from the observations of each receiver. Either may be null.
struct RemedyCorrections {
    std::shared_ptr<const Correction> atStation;
    std::shared_ptr<const Correction> atBase;
};

class SnrCorrector;

/// Makes the corrections of one site from training residuals.
class Workshop {
public:
    /// The dataset must outlive it. Workshops of one dataset may share a corrector, and so the work on its SNR.
    Workshop(const Dataset& dataset, Site site, Settings settings, std::shared_ptr<SnrCorrector> snr = {});

    /// `target` is what will be corrected: it says which satellites must repeat, and when.
    /// Throws InputError, saying why, if the files do not allow the remedy.
    RemedyCorrections make(Remedy remedy, const Residuals& training, const Residuals& target, const Job& job);

    /// What the corrections do to residuals of this kind.
    std::shared_ptr<const Correction> effectOn(ResidualKind kind, const RemedyCorrections& corrections) const;

    std::vector<RepeatTime> repeatTimesOf(const Residuals& target) const;
    const Diagnostics& diagnostics() const { return diagnostics_; }

private:
    std::shared_ptr<const Correction> makeMap(const char* estimator, const Residuals& training, const Job& job) const;
    std::shared_ptr<const Correction> makeSidereal(const Residuals& training, const Residuals& target,
                                                   const Job& job) const;
    RemedyCorrections fromSnr(const Residuals& target, const Job& job);

    const Dataset& dataset_;
    Site site_;
    Settings settings_;
    std::shared_ptr<SnrCorrector> snr_;
    Diagnostics diagnostics_;
};

} // namespace skyglint
