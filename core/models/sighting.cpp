#include "core/models/sighting.h"

#include "core/models/broadcast_orbit.h"

namespace skyglint {

SignalPath signalPath(const SatelliteState& state, const Ecef& antenna, double offsetS) {
    const Ecef halfAcceleration = orbitalAcceleration(state.position, state.velocity) * 0.5;
    Ecef path = state.position + state.velocity * offsetS - antenna;
    double rangeM = path.norm();
    // Each round shrinks the error, at first up to 100 m, by the satellite's speed over that of light.
    for (int round = 0; round < 2; ++round) {
        const double travelS = rangeM * (1 / speedOfLight);
        const double sentS = offsetS - travelS;
        const Ecef sent = state.position + (state.velocity + halfAcceleration * sentS) * sentS;
        const double turn = earthRotationRate * travelS;
        const double cosine = 1 - turn * turn / 2;
        path = Ecef{cosine * sent.x + turn * sent.y, cosine * sent.y - turn * sent.x, sent.z} - antenna;
        rangeM = path.norm();
    }
    return {rangeM, path * (1 / rangeM)};
}

std::vector<std::vector<SkyDirection>> skyDirections(const Station& station, const Orbits& orbits, const Period& period,
                                                     const Job& job) {
    // Metres of antenna height and milliseconds of clock turn a direction by under 0.0001°.
    const Ecef& place = station.position.value();
    const LocalFrame frame(place);
    std::vector<std::vector<SkyDirection>> directions(station.tracks.size());
    parallelFor(station.tracks.size(), job, [&](std::size_t index) {
        const Track& track = station.tracks[index];
        directions[index].assign(track.epochs.size(), {notANumber, notANumber});
        for (std::size_t i = 0; i < track.epochs.size(); ++i) {
            const GpsTime time = station.times[track.epochs[i]];
            if (!period.contains(time))
                continue;
            if (const std::optional<SatelliteState> state = orbits.state(track.satellite, time))
                directions[index][i] = directionOf(frame.toLocal(signalPath(*state, place, 0).toSatellite));
        }
    });
    return directions;
}

} // namespace skyglint
