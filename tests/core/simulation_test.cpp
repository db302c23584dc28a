#include "core/analyses/dataset.h"
#include "core/models/broadcast_orbit.h"
#include "core/models/sighting.h"
#include "core/simulation/constellation.h"
#include "core/simulation/receiver.h"
#include "core/simulation/simulator.h"
#include "tests/support/harness.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

namespace {

/// The change of the difference between two carriers from one observation to the next, in metres.
double largestCarrierStepM(const Track& before, std::size_t i, const Track& after, std::size_t j) {
    const auto stepM = [&](std::size_t column) {
        return (after.columns[column].values[j] - before.columns[column].values[i]) *
               wavelength(after.columns[column].signal, after.satellite, {});
    };
    return std::max(std::abs(stepM(1) - stepM(4)), std::abs(stepM(1) - stepM(7)));
}

struct SimulatedSlips {
    int flagged = 0;
    int unflagged = 0;
};

SimulatedSlips slipsOf(const Station& station) {
    SimulatedSlips slips;
    for (const Track& track : station.tracks)
        for (std::size_t i = 1; i < track.epochs.size(); ++i)
            if (track.epochs[i] == track.epochs[i - 1] + 1 && largestCarrierStepM(track, i - 1, track, i) > 0.15)
                ++(track.columns[1].flags[i] != 0 ? slips.flagged : slips.unflagged);
    return slips;
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT
    Scene scene_ = sceneNamed("demo");
    std::vector<KeplerEphemeris> orbits_ = simulatedConstellation(scene_.start);

private Q_SLOTS:
    void tracksRepeatAsTheRealOnesDo() {
        Moments gpsAdvanceS;
        for (const KeplerEphemeris& orbit : orbits_) {
            const bool gps = orbit.satellite.system == System::Gps;
            const double repeatS = (gps ? 2 : 17) * 2 * pi / meanMotion(orbit);
            VERIFY_AT_MOST(
                (broadcastState(orbit, orbit.time + repeatS).position - broadcastState(orbit, orbit.time).position)
                    .norm(),
                10e3);
            if (gps)
                gpsAdvanceS.add(secondsPerDay - repeatS);
            else
                VERIFY_NEAR(repeatS / secondsPerDay, 9.97, 0.01);
        }
        VERIFY_NEAR(gpsAdvanceS.mean(), 245.6, 1.5);
    }

    void messagesJoinAcrossWeeks() {
        for (const KeplerEphemeris& orbit : orbits_) {
            const GpsTime time = orbit.time + 20 * secondsPerDay;
            const SatelliteState state = broadcastState(reissued(orbit, time), time - 3600.0);
            VERIFY_AT_MOST((state.position - broadcastState(orbit, time - 3600.0).position).norm(), 1e-4);
            VERIFY_NEAR(state.clockS, broadcastState(orbit, time - 3600.0).clockS, 1e-14);
        }
    }

    void daysJoinWithoutABreak() {
        Scene slipping = scene_;
        slipping.stations[1].slipsPerHour = 2;
        const Station joined = simulateReceiver(slipping, 1, orbits_, {30, 2000, 2881}, 1, Job());
        const Station apart = simulateReceiver(slipping, 1, orbits_, {30, 2880, 2881}, 1, Job());
        QVERIFY(apart.tracks.size() > 10);
        for (const Track& track : apart.tracks) {
            const Column& phase = joined.find(track.satellite)->columns[1];
            VERIFY_NEAR(track.columns[1].values[0], phase.values.back(), 0.1);
            QCOMPARE(track.columns[1].flags[0], phase.flags.back());
        }
    }

    void theRoverSlipsMoreThanTheBase() {
        const SimulatedSlips base = slipsOf(simulateReceiver(scene_, 0, orbits_, {30, 0, 2880}, 1, Job()));
        const SimulatedSlips rover = slipsOf(simulateReceiver(scene_, 1, orbits_, {30, 0, 2880}, 1, Job()));
        QVERIFY(rover.flagged > 10 && rover.unflagged > 10);
        QVERIFY(rover.flagged + rover.unflagged > 3 * (base.flagged + base.unflagged));
    }

    void theWallDisturbsTheSkyOppositeToIt() {
        Scene open = scene_;
        open.stations[1].reflectors.pop_back();
        const Station walled = simulateReceiver(scene_, 1, orbits_, {30, 0, 1440}, 1, Job());
        const Station unwalled = simulateReceiver(open, 1, orbits_, {30, 0, 1440}, 1, Job());
        OrbitRecords messages;
        for (const KeplerEphemeris& orbit : orbits_)
            messages.kepler.push_back(reissued(orbit, scene_.start + 6 * 3600.0));
        const auto directions = skyDirections(walled, Orbits({messages}), {}, Job());
        Moments oppositeDb;
        Moments highDb;
        for (std::size_t index = 0; index < walled.tracks.size(); ++index) {
            const Track& track = walled.tracks[index];
            const Track& other = *unwalled.find(track.satellite);
            for (std::size_t i = 0; i < track.epochs.size(); ++i) {
                const std::size_t j = std::ranges::lower_bound(other.epochs, track.epochs[i]) - other.epochs.begin();
                const double changeDb = track.columns[2].values[i] - other.columns[2].values.at(j);
                const auto [azimuthDeg, elevationDeg] = directions[index][i];
                QVERIFY(std::abs(wrapped(azimuthDeg - 20, 360)) > 30 || elevationDeg > 25);
                if (elevationDeg > 60)
                    highDb.add(changeDb);
                else if (std::abs(azimuthDeg - 200) < 30 && elevationDeg < 25)
                    oppositeDb.add(changeDb);
            }
        }
        VERIFY_AT_MOST(1.5, oppositeDb.rms());
        VERIFY_AT_MOST(highDb.rms(), 0.25);
    }

    void filesReadBackAsSimulated() {
        const QTemporaryDir folder;
        const SimulatedSite site = simulateSite({.days = 1, .hoursPerDay = 2}, folder.path(), Job());
        for (const QString& path : site.files)
            QVERIFY(readFile(path).left(400).contains("\nSIMULATED"));
        const Dataset dataset = loadDataset(site.files, Job());
        QCOMPARE(std::ranges::count(dataset.diagnostics, Severity::Warning, &Diagnostic::severity), 0);
        const Station* read = dataset.findStation(site.rover);
        QVERIFY(read && read->simulated && dataset.findStation(site.base));
        const Station made = simulateReceiver(scene_, 1, orbits_, {30, 0, 240}, 1, Job());
        QVERIFY(read->times == made.times);
        QCOMPARE(read->setups[0].antennaOffset.up, 1.8);
        VERIFY_NEAR((read->position.value() - scene_.markerOf(scene_.stations[1])).norm(), 1.5, 0.5);
        for (const Track& track : made.tracks) {
            const GpsTime time = made.times.back();
            const auto orbit = std::ranges::find(orbits_, track.satellite, &KeplerEphemeris::satellite);
            const Ecef position = dataset.orbits.state(track.satellite, time).value().position;
            VERIFY_AT_MOST((position - broadcastState(*orbit, time).position).norm(), 1e-4);
            for (const Column& column : track.columns) {
                const Column& found = *read->find(track.satellite)->find(column.signal);
                QVERIFY(found.flags == column.flags);
                for (std::size_t i = 0; i < column.values.size(); ++i)
                    VERIFY_NEAR(found.values.at(i), column.values[i], 0.000501);
            }
        }
    }

    void equalOptionsGiveEqualFiles() {
        const auto contents = [](std::uint64_t seed, int threads) {
            const QTemporaryDir folder;
            setThreadCount(threads);
            QByteArray all;
            for (const QString& path :
                 simulateSite({.days = 2, .hoursPerDay = 1, .seed = seed}, folder.path(), Job()).files)
                all += readFile(path).replace("seed 2", "seed 1");
            setThreadCount(0);
            return all;
        };
        QVERIFY(contents(1, 1) == contents(1, 4));
        QVERIFY(contents(1, 1) != contents(2, 1));
    }

    void wrongOptionsWriteNothing() {
        const QTemporaryDir folder;
        for (const SimulationOptions& options : {SimulationOptions{.scene = "moon"},
                                                 {.days = 0},
                                                 {.hoursPerDay = 25},
                                                 {.intervalS = 0},
                                                 {.intervalS = notANumber},
                                                 {.days = 60, .intervalS = 1}})
            QVERIFY_THROWS_EXCEPTION(UsageError, simulateSite(options, folder.path(), Job()));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void rtklibRecoversTheBaseline() {
        NEED_PROGRAM("rnx2rtkp");
        const QTemporaryDir folder;
        const SimulatedSite site = simulateSite({.days = 1, .hoursPerDay = 3}, folder.path(), Job());
        const QString settings = writeFile(folder.filePath("heights.conf"), "ant1-antdelu=1.8\nant2-antdelu=1.5\n");
        const auto number = [](double value) { return QString::number(value, 'f', 4); };
        QProcess process;
        process.start("rnx2rtkp", {"-k", settings, "-p", "3", "-f", "3", "-sys", "G,E", "-m", "10", "-a", "-r",
                                   number(site.basePosition.x), number(site.basePosition.y),
                                   number(site.basePosition.z), site.files[1], site.files[0], site.files[2]});
        QVERIFY(process.waitForFinished(120'000));
        const QByteArrayList last =
            process.readAllStandardOutput().trimmed().split('\n').last().simplified().split(' ');
        QVERIFY(last.size() > 5);
        QCOMPARE(last[5], "1"); // Ambiguities fixed.
        const Enu error = Enu{last[2].toDouble(), last[3].toDouble(), last[4].toDouble()} - site.baseline;
        qInfo("%.1f mm from the truth", error.norm() * 1000);
        VERIFY_AT_MOST(error.norm(), 0.005);
    }
};

SKYGLINT_TEST(SimulationTest)
#include "simulation_test.moc"
