#include "core/snr/reflection/snr_arcs.h"

#include "core/snr/reflection/trend.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr double longestGapS = 600;
constexpr std::size_t fewestArcSamples = 10;

Signal withMeasurement(const Signal& signal, char letter) {
    std::string code(signal.code());
    if (signal.band() > 0)
        code.front() = letter;
    return {signal.system(), code};
}

/// The rows of each stretch over which the satellite only rises or only sets.
std::vector<std::vector<std::size_t>> legsOf(const Station& station, const Track& track,
                                             const std::vector<SkyDirection>& directions, const SkyMask& mask) {
    std::vector<std::vector<std::size_t>> legs;
    double climb = 0;
    for (std::size_t row = 0; row < directions.size(); ++row) {
        if (!(directions[row].elevationDeg > 0) || (!mask.empty() && mask.hides(directions[row])))
            continue;
        const std::size_t last = legs.empty() ? row : legs.back().back();
        const double step = directions[row].elevationDeg - directions[last].elevationDeg;
        const double gapS = station.times[track.epochs[row]] - station.times[track.epochs[last]];
        if (legs.empty() || gapS > longestGapS || step * climb < 0) {
            legs.emplace_back();
            climb = 0;
        } else if (step != 0) {
            climb = step;
        }
        legs.back().push_back(row);
    }
    return legs;
}

std::vector<SnrArc> arcsOfTrack(const Station& station, const Track& track, const std::vector<SkyDirection>& directions,
                                const SkyMask& mask) {
    std::vector<SnrArc> arcs;
    std::size_t leg = 0;
    for (std::vector<std::size_t>& rows : legsOf(station, track, directions, mask)) {
        const bool rising = directions[rows.back()].elevationDeg >= directions[rows.front()].elevationDeg;
        if (!rising)
            std::ranges::reverse(rows);
        for (const Column& column : track.columns) {
            SnrArc arc{track.satellite, column.signal, leg,
                       wavelength(column.signal, track.satellite, station.glonassChannels), rising};
            if (column.signal.measurement() != Measurement::Snr || std::isnan(arc.wavelengthM))
                continue;
            for (const std::size_t row : rows)
                if (column.values[row] > 0 && column.values[row] < 100)
                    arc.samples.push_back(
                        {station.times[track.epochs[row]], static_cast<float>(directions[row].azimuthDeg),
                         static_cast<float>(directions[row].elevationDeg), static_cast<float>(column.values[row])});
            if (arc.samples.size() >= fewestArcSamples)
                arcs.push_back(std::move(arc));
        }
        ++leg;
    }
    return arcs;
}

/// NaN if the SNR never changes.
double smallestStepDb(const SnrArc& arc) {
    std::vector<float> levels;
    for (const ArcSample& sample : arc.samples)
        levels.push_back(sample.snrDb);
    std::ranges::sort(levels);
    double smallest = notANumber;
    for (std::size_t index = 1; index < levels.size(); ++index)
        if (levels[index] > levels[index - 1])
            smallest = std::fmin(smallest, levels[index] - levels[index - 1]);
    return std::rint(smallest * 1000) / 1000;
}

/// GPS's encrypted code is tracked with help from the other carrier. RINEX 2 does not say which code L2 used.
bool mayBeCodeless(const Signal& signal) {
    const char mode = signal.attribute();
    return signal.system() == System::Gps && signal.band() <= 2 &&
           (mode == 0 ? signal.band() == 2 : std::string_view("PWDN").find(mode) != std::string_view::npos);
}

/// The arc of the same leg that a codeless arc may follow: the open L1 for L2, the codeless L2 for L1.
const SnrArc* leaderOf(const SnrArc& arc, const std::vector<SnrArc>& arcs) {
    for (const std::size_t index : arcsOfLeg(arcs, arc.leg))
        if (const Signal& other = arcs[index].signal;
            other.band() == 3 - arc.signal.band() && mayBeCodeless(other) == (arc.signal.band() == 1))
            return &arcs[index];
    return nullptr;
}

/// The correlation of two arcs' SNR about their trends, where ground reflections are strong; NaN if too short.
double fadingCorrelation(const SnrArc& first, const SnrArc& second) {
    std::vector<double> elevations;
    std::array<std::vector<double>, 2> levels;
    auto other = second.samples.begin();
    for (const ArcSample& sample : first.samples) {
        while (other != second.samples.end() && (first.rising ? other->time < sample.time : other->time > sample.time))
            ++other;
        if (other == second.samples.end() || other->time != sample.time || sample.elevationDeg < 5 ||
            sample.elevationDeg > 30)
            continue;
        elevations.push_back(sample.elevationDeg);
        levels[0].push_back(sample.snrDb);
        levels[1].push_back(other->snrDb);
    }
    if (elevations.size() < 2 * fewestArcSamples || elevations.back() - elevations.front() < 10)
        return notANumber;
    const PolynomialTrend trend(elevations, 3);
    for (std::vector<double>& values : levels)
        values = trend.removedFrom(std::move(values));
    return dotProduct(levels[0], levels[1]) /
           std::sqrt(dotProduct(levels[0], levels[0]) * dotProduct(levels[1], levels[1]));
}

/// Resolution and codeless tracking belong to the receiver, so each is judged over all arcs of a signal.
void judgeSignals(std::vector<SnrArc>& arcs, const Job& job) {
    constexpr double followingCorrelation = 0.35;
    std::vector<std::array<double, 2>> ofArcs(arcs.size());
    parallelFor(arcs.size(), job, [&](std::size_t index) {
        const SnrArc* leader = mayBeCodeless(arcs[index].signal) ? leaderOf(arcs[index], arcs) : nullptr;
        ofArcs[index] = {smallestStepDb(arcs[index]),
                         leader != nullptr ? fadingCorrelation(arcs[index], *leader) : notANumber};
    });
    std::map<Signal, std::array<std::vector<double>, 2>> ofSignals;
    for (std::size_t index = 0; index < arcs.size(); ++index)
        for (std::size_t kind = 0; kind < 2; ++kind)
            if (!std::isnan(ofArcs[index][kind]))
                ofSignals[arcs[index].signal][kind].push_back(ofArcs[index][kind]);
    for (const auto& [signal, values] : ofSignals) {
        const double stepDb = median(values[0]);
        const bool follows = median(values[1]) > followingCorrelation;
        for (SnrArc& arc : arcs)
            if (arc.signal == signal) {
                arc.snrStepDb = stepDb;
                arc.followsOtherBand = follows;
            }
    }
}

} // namespace

std::vector<SnrArc> cutIntoArcs(const Station& station, const std::vector<std::vector<SkyDirection>>& directions,
                                const SkyMask& mask, const Job& job) {
    std::vector<std::vector<SnrArc>> ofTracks(station.tracks.size());
    parallelFor(ofTracks.size(), job, [&](std::size_t index) {
        ofTracks[index] = arcsOfTrack(station, station.tracks[index], directions[index], mask);
    });
    std::vector<SnrArc> arcs;
    for (std::vector<SnrArc>& ofTrack : ofTracks) {
        const std::size_t firstLeg = arcs.empty() ? 0 : arcs.back().leg + 1;
        for (SnrArc& arc : ofTrack) {
            arc.leg += firstLeg;
            arcs.push_back(std::move(arc));
        }
    }
    judgeSignals(arcs, job);
    return arcs;
}

std::vector<std::size_t> arcsOfLeg(const std::vector<SnrArc>& arcs, std::size_t leg) {
    std::vector<std::size_t> indices;
    for (auto arc = std::ranges::lower_bound(arcs, leg, {}, &SnrArc::leg); arc != arcs.end() && arc->leg == leg; ++arc)
        indices.push_back(static_cast<std::size_t>(arc - arcs.begin()));
    return indices;
}

double sineOfArrival(double elevationDeg, bool refraction) {
    const double bendingDeg = refraction ? 1 / (60 * std::tan(radians(elevationDeg + 7.31 / (elevationDeg + 4.4)))) : 0;
    return std::sin(radians(elevationDeg + bendingDeg));
}

double amplitudeOfSnr(double snrDb) {
    return std::exp(snrDb * (std::numbers::ln10 / 20));
}

Signal phaseOf(const Signal& signal) {
    return withMeasurement(signal, 'L');
}

Signal snrOf(const Signal& signal) {
    return withMeasurement(signal, 'S');
}

} // namespace skyglint
