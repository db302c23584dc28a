#include "core/corrections/repeat_times.h"

namespace skyglint {
namespace {

constexpr double siderealLeadS = 235.909; // A solar day less a sidereal one.
constexpr double synchronousRadiusM = 35e6;

int cycleDays(System system, const Ecef& position) {
    if (system == System::Gps || position.norm() > synchronousRadiusM)
        return 1;
    return system == System::Galileo ? 10 : (system == System::Glonass ? 8 : 7);
}

struct Match {
    double offsetS = 0;
    double missDeg = 0;
};

/// By Newton's method, along the earlier track.
std::optional<Match> matchEarlierTrack(Satellite satellite, GpsTime time, const Ecef& sight, int days,
                                       const Orbits& orbits, const Ecef& station) {
    // A geostationary satellite hardly moves, so this holds it at the sidereal day. Others move 1e-4 rad/s.
    constexpr double slowRate = 2e-6;
    Match match{days * siderealLeadS};
    for (int round = 0; round < 4; ++round) {
        const auto earlier = orbits.state(satellite, time - (days * secondsPerDay - match.offsetS));
        if (!earlier)
            return std::nullopt;
        const double rangeM = (earlier->position - station).norm();
        const Ecef earlierSight = (earlier->position - station) * (1 / rangeM);
        const Ecef rate = (earlier->velocity - earlierSight * earlierSight.dot(earlier->velocity)) * (1 / rangeM);
        match.missDeg = degrees((sight - earlierSight).norm());
        match.offsetS += std::clamp((sight - earlierSight).dot(rate) / (rate.dot(rate) + square(slowRate)), -3e3, 3e3);
    }
    return match;
}

/// Wanninger and May saw manoeuvres move the offset by 30 and 90 s; satellites on station keep within about 12 s.
void markManoeuvres(std::vector<RepeatTime>& repeats) {
    constexpr double usualSpreadS = 20;
    constexpr double usualMissDeg = 0.25;
    for (RepeatTime& repeat : repeats) {
        std::vector<double> offsets;
        for (const RepeatTime& other : repeats)
            if (other.satellite.system == repeat.satellite.system && other.days == repeat.days)
                offsets.push_back(other.offsetS);
        // The high orbits of QZSS and BeiDou differ too much from each other to be judged by their offsets.
        const bool comparable = offsets.size() >= 5 && (repeat.days > 1 || repeat.satellite.system == System::Gps);
        repeat.manoeuvred = repeat.missDeg > usualMissDeg * std::sqrt(repeat.days) ||
                            (comparable && std::abs(repeat.offsetS - median(offsets)) > usualSpreadS * repeat.days);
    }
}

} // namespace

std::vector<RepeatTime> repeatTimes(const std::map<Satellite, std::vector<GpsTime>>& timesInView, const Orbits& orbits,
                                    const Ecef& station) {
    constexpr std::size_t mostSamples = 100;
    std::vector<RepeatTime> repeats;
    for (const auto& [satellite, times] : timesInView) {
        RepeatTime repeat{satellite};
        std::vector<double> offsets;
        std::vector<double> misses;
        for (std::size_t index = 0; index < times.size(); index += 1 + times.size() / mostSamples) {
            const auto state = orbits.state(satellite, times[index]);
            if (!state)
                continue;
            repeat.days = cycleDays(satellite.system, state->position);
            const Ecef sight = (state->position - station) * (1 / (state->position - station).norm());
            if (const auto match = matchEarlierTrack(satellite, times[index], sight, repeat.days, orbits, station)) {
                offsets.push_back(match->offsetS);
                misses.push_back(match->missDeg);
            }
        }
        if (offsets.empty())
            continue;
        repeat.offsetS = median(std::move(offsets));
        repeat.missDeg = median(std::move(misses));
        repeats.push_back(repeat);
    }
    markManoeuvres(repeats);
    return repeats;
}

} // namespace skyglint
