#include "core/corrections/pair_corrections.h"

#include "core/residuals/carrier_combinations.h"

#include <map>
#include <set>

namespace skyglint {
namespace {

/// For each further signal, the signals of the original correction that it is a sum of, with their weights.
using SignalSums = std::map<Signal, std::vector<std::pair<Signal, double>>>;

class ExtendedCorrection final : public Correction {
public:
    ExtendedCorrection(std::shared_ptr<const Correction> original, SignalSums sums)
        : original_(std::move(original)), sums_(std::move(sums)) {}

    bool covers(const Signal& signal) const override { return sums_.contains(signal) || original_->covers(signal); }

    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override {
        const auto sum = sums_.find(signal);
        if (sum == sums_.end())
            return original_->metres(signal, observations);
        std::vector<double> sumsM(observations.size());
        for (const auto& [term, weight] : sum->second)
            addMultiple(sumsM, weight, original_->metres(term, observations));
        return sumsM;
    }

private:
    std::shared_ptr<const Correction> original_;
    SignalSums sums_;
};

std::vector<CarrierPair> pairsOnOffer(const std::map<Signal, std::size_t>& offered) {
    std::set<System> systems;
    for (const auto& entry : offered)
        systems.insert(entry.first.system());
    std::vector<CarrierPair> pairs;
    for (const System system : systems)
        if (const std::optional<CarrierPair> pair = chooseCarrierPair(system, offered))
            pairs.push_back(*pair);
    return pairs;
}

} // namespace

std::shared_ptr<const Correction> withCombinations(const std::shared_ptr<const Correction>& ofPhases,
                                                   const Station& station) {
    SignalSums sums;
    for (const CarrierPair& pair : pairsOnOffer(station.signalCounts()))
        for (const Signal& combination : carrierCombinations(pair.first.system()))
            if (!ofPhases->covers(combination) && (ofPhases->covers(pair.first) || ofPhases->covers(pair.second))) {
                const std::array<double, 2> weights = combinationWeights(pair, combination);
                sums[combination] = {{pair.first, weights[0]}, {pair.second, weights[1]}};
            }
    return std::make_shared<ExtendedCorrection>(ofPhases, std::move(sums));
}

std::shared_ptr<const Correction> withCarriers(const std::shared_ptr<const Correction>& ofCombination,
                                               const Station& station) {
    const std::map<Signal, std::size_t> offered = station.signalCounts();
    SignalSums sums;
    for (const CarrierPair& pair : pairsOnOffer(offered)) {
        const Signal combination = ionosphereFreeSignal(pair.first.system());
        if (!ofCombination->covers(combination) || ofCombination->covers(pair.first) ||
            ofCombination->covers(pair.second))
            continue;
        for (const auto& entry : offered)
            if (pair.covers(entry.first))
                sums[entry.first] = {{combination, 1}};
    }
    return std::make_shared<ExtendedCorrection>(ofCombination, std::move(sums));
}

std::vector<Signal> phasesBehind(const std::vector<Signal>& chosen, const Station& station) {
    const std::map<Signal, std::size_t> offered = station.signalCounts();
    std::set<Signal> phases;
    for (const Signal& signal : chosen) {
        const std::optional<CarrierPair> pair = chooseCarrierPair(signal.system(), offered);
        if (!pair || !isCarrierCombination(signal)) {
            phases.insert(signal);
            continue;
        }
        for (const auto& entry : offered)
            if (pair->covers(entry.first))
                phases.insert(entry.first);
    }
    return {phases.begin(), phases.end()};
}

} // namespace skyglint
