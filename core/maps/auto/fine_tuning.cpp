#include "core/maps/auto/fine_tuning.h"

namespace skyglint {
namespace {

constexpr std::size_t probesAlongTracks = 6000;
constexpr std::size_t probesOnOtherDays = 20'000; // More, since less of them can be predicted.
constexpr std::size_t probesForCrossings = 60'000;
constexpr double probeRadiusDeg = 12;

/// Values to predict, and the support to predict them from.
class Trial {
public:
    /// Held-out samples, from the rest.
    Trial(const TrainingSplit& split, double cycleM, std::size_t probes) : support_(split.fit, cycleM) {
        for (std::size_t index = 0; index < split.test.size(); index += 1 + split.test.size() / probes)
            probes_.push_back({split.test[index].direction(), support_.sineOf(split.test[index].valueM), 1});
    }

    /// Each point of a support, from the others.
    explicit Trial(Support support) : support_(std::move(support)), leaveOneOut_(true) {
        for (std::size_t index = 0; index < support_.count.size();
             index += 1 + support_.count.size() / probesAlongTracks)
            probes_.push_back({support_.directions[index], support_.sineM[index], support_.count[index]});
    }

    const Support& support() const { return support_; }

    const NeighbourIndex& indexFor(double stretch) {
        return indices_.try_emplace(stretch, support_.directions, stretch).first->second;
    }

    /// Calls visit(probe, prediction).
    template <typename Visit>
    void predictAll(const Kernel& kernel, Visit visit) {
        std::vector<Neighbourhood>& neighbourhoods = neighbourhoods_[kernel.stretch];
        while (neighbourhoods.size() < probes_.size())
            neighbourhoods.emplace_back(indexFor(kernel.stretch), probes_[neighbourhoods.size()].direction,
                                        probeRadiusDeg, leaveOneOut_);
        for (std::size_t index = 0; index < probes_.size(); ++index)
            visit(probes_[index], collocate(neighbourhoods[index], support_, kernel));
    }

    struct Probe {
        SkyDirection direction;
        double sineM = 0;
        double count = 1;
    };

private:
    Support support_;
    bool leaveOneOut_ = false;
    std::vector<Probe> probes_;
    std::map<double, NeighbourIndex> indices_;
    std::map<double, std::vector<Neighbourhood>> neighbourhoods_;
};

Kernel bestKernel(const std::function<double(const Kernel&)>& cost, const Job& job) {
    const auto kernelOf = [](const std::vector<double>& setting) {
        return Kernel{setting[0], setting[1], setting[2], setting[3] > 0, setting[4] > 0};
    };
    return kernelOf(minimiseOverAxes({{{0.07, 0.1, 0.15, 0.22, 0.33, 0.5, 0.75, 1.1, 1.7, 2.5}, 4},
                                      {{0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4, 13, 30}, 4},
                                      {{1, 3, 10}, 0},
                                      {{0, 1}, 0},
                                      {{0, 1}, 0}},
                                     [&](const std::vector<double>& setting) {
                                         job.throwIfCancelled();
                                         return cost(kernelOf(setting));
                                     }));
}

/// The held-out sum of squares that is left when the predictions are given their best scale.
double misfitOnOtherDays(std::vector<Trial>& trials, const Kernel& kernel) {
    double product = 0;
    double power = 1e-30;
    for (Trial& trial : trials)
        trial.predictAll(kernel, [&](const Trial::Probe& probe, const Prediction& prediction) {
            product += probe.sineM * prediction.sineM;
            power += square(prediction.sineM);
        });
    const double scale = std::clamp(product / power, 0.0, 1.0);
    return scale * (scale * power - 2 * product);
}

/// Minus twice the log likelihood of each point given its neighbours. Tying the kernel's variance to that of the data
/// keeps its length true, which matters off the tracks, and which the sum of squares alone hardly feels.
double misfitAlongTracks(Trial& trial, const Kernel& kernel, const ScatterProfile& sines) {
    double sum = 0;
    trial.predictAll(kernel, [&](const Trial::Probe& probe, const Prediction& prediction) {
        const double noise = kernel.noiseAt(probe.direction.elevationDeg);
        const double share = (1 - prediction.explained + noise / probe.count) / (1 + noise);
        sum += square((probe.sineM - prediction.sineM) / sines.rmsM(probe.direction.elevationDeg)) / share +
               std::log(share);
    });
    return sum;
}

ScatterProfile scatterOfSines(std::vector<TrainingSample> samples, const Support& support) {
    for (TrainingSample& sample : samples)
        sample.valueM = static_cast<float>(support.sineOf(sample.valueM));
    return ScatterProfile(samples);
}

RepeatShare measureRepeatShare(const TrainingData& data, std::vector<Trial>& trials, const Kernel& kernel,
                               const Job& job) {
    SlopeEvidence onTrack;
    SlopeEvidence offTrack;
    for (std::size_t split = 0; split < trials.size(); ++split) {
        job.throwIfCancelled();
        const std::vector<TrainingSample>& test = data.splits[split].test;
        const Support& support = trials[split].support();
        const NeighbourIndex& index = trials[split].indexFor(kernel.stretch);
        const std::size_t probes = (data.splitsAreDays ? probesOnOtherDays : probesForCrossings) / trials.size();
        for (std::size_t sample = 0; sample < test.size(); sample += 1 + test.size() / probes) {
            const Neighbourhood neighbourhood(index, test[sample].direction(), reachDeg(kernel));
            const Prediction prediction = collocate(neighbourhood, support, kernel);
            if (prediction.explained == 0)
                continue;
            const double observedM = support.sineOf(test[sample].valueM);
            const double near = RepeatShare::nearness(prediction.explained);
            onTrack.add(test[sample].stretch, near * prediction.sineM, near * observedM);
            offTrack.add(test[sample].stretch, (1 - near) * prediction.sineM, (1 - near) * observedM);
        }
    }
    // What came in with the epoch's mean differs between crossing tracks, but repeats with the constellation.
    const double attenuation = data.splitsAreDays ? 1 : data.ownShare;
    return {onTrack.trustedSlope(attenuation) / attenuation, offTrack.trustedSlope(1)};
}

} // namespace

std::unique_ptr<FineField> fitFineField(const TrainingData& data, const Job& job) {
    std::vector<Trial> trials;
    trials.reserve(data.splits.size());
    for (const TrainingSplit& split : data.splits)
        trials.emplace_back(split, data.cycleM, probesOnOtherDays / data.splits.size());
    Support support(data.all, data.cycleM);

    Kernel kernel;
    if (data.splitsAreDays) {
        kernel = bestKernel([&](const Kernel& candidate) { return misfitOnOtherDays(trials, candidate); }, job);
    } else {
        Trial trial(support);
        const ScatterProfile sines = scatterOfSines(data.all, support);
        kernel = bestKernel([&](const Kernel& candidate) { return misfitAlongTracks(trial, candidate, sines); }, job);
    }
    const RepeatShare repeatShare = measureRepeatShare(data, trials, kernel, job);
    if (repeatShare.onTrack == 0)
        return nullptr;
    return std::make_unique<FineField>(std::move(support), kernel, repeatShare, ScatterProfile(data.all));
}

} // namespace skyglint
