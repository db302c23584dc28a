#include "core/analyses/mask_proposal.h"

#include "core/analyses/parameters.h"
#include "core/analyses/quality_analysis.h"
#include "core/analyses/station_choice.h"

namespace skyglint {

const ParameterList& parameters::ofMaskProposal() {
    static const ParameterList list{&from, &to, &signalList, &badMissing, &badMultipath, &badSlips, &badWeakness};
    return list;
}

MaskProposal proposeMask(const Dataset& dataset, const QString& station, const Settings& settings, const Job& job) {
    requireObservations(dataset);
    Settings wholeSky;
    for (const Parameter* parameter : parameters::ofMaskProposal())
        wholeSky.set(*parameter, settings.text(*parameter));
    wholeSky.set(parameters::station, station).set(parameters::cutoff, "0");
    Diagnostics ofChoice;
    MaskProposal proposal{troubleMapOf(dataset, chooseStation(dataset, wholeSky, ofChoice), wholeSky, job)};
    proposal.mask = maskOfTrouble(proposal.trouble);
    return proposal;
}

} // namespace skyglint
