#include "core/quality/lacks.h"

namespace skyglint {

QStringList listLacks(const StationQuality& quality, const SkyView& view, const OmissionTally& omitted,
                      bool lacksPosition, const Diagnostics& ofSnrUnits) {
    QualityTally all;
    for (const SignalQuality& each : quality.signals)
        all += each.total;
    QStringList systems;
    for (const System system : view.undirectedSystems)
        systems << systemName(system);

    QStringList lacks;
    if (lacksPosition)
        lacks << Text::tr(
            "The station's position is not in the header and cannot be solved, so no direction is known.");
    if (!quality.hasDirections())
        lacks << Text::tr(
            "Without orbits no cut-off or mask applies. A navigation or SP3 file for these days would add "
            "completeness, the figures by elevation and direction, and the bad sectors.");
    else if (!systems.isEmpty())
        lacks << Text::tr("Orbits are missing for %1, on all days or some. Their signals are listed without cut-off, "
                          "mask or direction. Add their navigation or SP3 files.")
                     .arg(systems.join(", "));
    if (const std::size_t count = omitted.total(Omission::NoOrbit); count > all.observed / 20)
        lacks << Text::tr("%1 code observations are left out for want of an orbit.").arg(count);
    if (all.phases == 0)
        lacks << Text::tr("There is no carrier phase, which code multipath and slips need.");
    else if (all.multipathCount == 0 && omitted.total(Omission::ShortArc) > 0)
        lacks << Text::tr("There is no code multipath: no arc with two carriers lasts %1 epochs and %2 s.")
                     .arg(fewestArcPoints)
                     .arg(shortestArcS);
    else if (all.multipathCount == 0)
        lacks << Text::tr("There is no code multipath, which needs code, and phase on two carriers. With one carrier, "
                          "only flagged slips and those over 10 m are found.");
    else if (omitted.total(Omission::NoPartnerPhase) + omitted.total(Omission::ShortArc) > all.multipathCount)
        lacks << Text::tr("Code multipath rests on %1 of %2 observations. The others lack a second carrier, or an arc "
                          "of %3 epochs and %4 s without a slip.")
                     .arg(all.multipathCount)
                     .arg(all.observed)
                     .arg(fewestArcPoints)
                     .arg(shortestArcS);
    if (omitted.total(Omission::NoChannel) > all.observed / 100)
        lacks << Text::tr("Some GLONASS channels are unknown, and code multipath needs them. "
                          "Add a GLONASS navigation file.");
    for (const Diagnostic& diagnostic : ofSnrUnits)
        lacks << diagnostic.message;
    if (ofSnrUnits.empty() && all.snrCount == 0)
        lacks << Text::tr("There is no SNR. Export it with the observations to have weak signals found.");
    return lacks;
}

} // namespace skyglint
