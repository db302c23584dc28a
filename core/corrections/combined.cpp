#include "core/corrections/combined.h"

#include "core/residuals/single/carriers.h"

#include <algorithm>

namespace skyglint {

CombinedCorrection& CombinedCorrection::add(std::shared_ptr<const Correction> term, double factor) {
    if (term)
        terms_.emplace_back(std::move(term), factor);
    return *this;
}

bool CombinedCorrection::covers(const Signal& signal) const {
    return std::ranges::any_of(terms_, [&](const auto& term) { return term.first->covers(signal); });
}

std::vector<double> CombinedCorrection::metres(const Signal& signal,
                                               std::span<const ObservationKey> observations) const {
    std::vector<double> sumsM(observations.size());
    for (const auto& [term, factor] : terms_)
        addMultiple(sumsM, factor, term->metres(signal, observations));
    return sumsM;
}

TriplePhases triplePhasesOf(const Station& station) {
    TriplePhases phases;
    for (const Track& track : station.tracks)
        if (const std::optional<Triple> triple = tripleOf(track, station.glonassChannels))
            for (std::size_t index = 0; index < 3; ++index)
                phases[track.satellite][index] = {triple->carriers[index].column->signal, triple->weights[index]};
    return phases;
}

TripleOfCorrection::TripleOfCorrection(std::shared_ptr<const Correction> ofPhases, const Station& station)
    : TripleOfCorrection(std::move(ofPhases), triplePhasesOf(station)) {}

TripleOfCorrection::TripleOfCorrection(std::shared_ptr<const Correction> ofPhases, TriplePhases weights)
    : ofPhases_(std::move(ofPhases)), weights_(std::move(weights)) {}

std::vector<double> TripleOfCorrection::metres(const Signal& /*signal*/,
                                               std::span<const ObservationKey> observations) const {
    std::map<Satellite, std::vector<std::size_t>> placesOf;
    for (std::size_t place = 0; place < observations.size(); ++place)
        placesOf[observations[place].satellite].push_back(place);
    std::vector<double> sumsM(observations.size());
    for (const auto& [satellite, places] : placesOf) {
        const auto phases = weights_.find(satellite);
        if (phases == weights_.end())
            continue;
        std::vector<ObservationKey> ofSatellite;
        ofSatellite.reserve(places.size());
        for (const std::size_t place : places)
            ofSatellite.push_back(observations[place]);
        for (const auto& [phase, weight] : phases->second) {
            const std::vector<double> termsM = ofPhases_->metres(phase, ofSatellite);
            for (std::size_t index = 0; index < places.size(); ++index)
                sumsM[places[index]] += weight * termsM[index];
        }
    }
    return sumsM;
}

} // namespace skyglint
