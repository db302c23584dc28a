#include "core/formats/orbit_files.h"
#include "core/models/broadcast_orbit.h"
#include "core/models/orbits.h"
#include "core/simulation/constellation.h"
#include "tests/support/harness.h"

#include <QRegularExpression>

using namespace skyglint;
using namespace skyglint::testing;

namespace {

GpsTime orbitTestStart() {
    return GpsTime::fromWeek(2356, 0);
}

KeplerEphemeris testOrbit() {
    return simulatedConstellation(orbitTestStart())[0];
}

/// A day of the orbit as an SP3 file would give it, to the millimetre.
OrbitRecords sampledDay(const KeplerEphemeris& orbit, int day, double intervalS = 900) {
    OrbitRecords records{.preciseIntervalS = intervalS};
    const auto rounded = [](double metres) { return std::rint(metres * 1000) / 1000; };
    for (int index = 0; index * intervalS < secondsPerDay; ++index) {
        const GpsTime time = orbitTestStart() + day * secondsPerDay + index * intervalS;
        const Ecef at = broadcastState(orbit, time).position;
        records.precise[orbit.satellite].push_back({time,
                                                    {rounded(at.x), rounded(at.y), rounded(at.z)},
                                                    orbit.clockBiasS + orbit.clockDrift * (time - orbit.time)});
    }
    return records;
}

OrbitRecords realOrbitFile(const QString& name) {
    Diagnostics diagnostics;
    OrbitRecords records;
    forEachText(realData(name), diagnostics, [&](LineReader& lines) {
        records = (lines.head().starts_with('#') ? readSp3 : readRinexNavigation)(lines, diagnostics);
    });
    return records;
}

struct OrbitDifferences {
    std::vector<double> positionsM;
    std::vector<double> velocities;
    std::vector<double> clocksS;
};

/// Compares some time after each healthy message of the satellites whose names match.
OrbitDifferences broadcastAgainstPrecise(const OrbitRecords& navigation, const OrbitRecords& sp3,
                                         const QString& pattern) {
    const Orbits broadcast({navigation});
    const Orbits precise({sp3});
    const QRegularExpression names(pattern);
    OrbitDifferences differences;
    const auto compare = [&](const auto& messages, double afterS) {
        for (const auto& message : messages) {
            const auto truth = precise.state(message.satellite, message.time + afterS);
            if (!truth || !message.healthy || !message.satellite.toString().contains(names))
                continue;
            const SatelliteState state = broadcast.state(message.satellite, message.time + afterS).value();
            differences.positionsM.push_back((state.position - truth->position).norm());
            differences.velocities.push_back((state.velocity - truth->velocity).norm());
            if (!std::isnan(truth->clockS))
                differences.clocksS.push_back(std::abs(state.clockS - truth->clockS));
        }
    };
    compare(navigation.kepler, 1700);
    compare(navigation.glonass, 850);
    return differences;
}

} // namespace

class OrbitsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// GLONASS ICD, General Description of CDMA Signals (2016), J.2. Its result leaves out the Sun and the Moon.
    void glonassMatchesThePublishedExample() {
        const GlonassEphemeris message{.position = {7003008.789, -12206626.953, 21280765.625},
                                       .velocity = {783.5417, 2804.2530, 1352.5150}};
        const SatelliteState state = broadcastState(message, message.time + 600.0);
        VERIFY_AT_MOST((state.position - Ecef{7523174.853, -10506962.176, 21999239.866}).norm(), 0.05);
        VERIFY_AT_MOST((state.velocity - Ecef{950.12609, 2855.68710, 1040.68137}).norm(), 1e-3);
    }

    void velocityIsTheRateOfPosition() {
        KeplerEphemeris orbit = testOrbit();
        orbit.eccentricity = 0.16;
        orbit.cuc = orbit.cus = orbit.cic = orbit.cis = 2e-5;
        orbit.crc = orbit.crs = 500;
        orbit.inclinationRate = 1e-9;
        for (const Satellite satellite : {Satellite{System::Galileo, 14}, Satellite{System::BeiDou, 3}}) {
            orbit.satellite = satellite;
            for (int hour = -6; hour <= 6; ++hour) {
                const GpsTime time = orbit.time + hour * 3600.0;
                const Ecef step =
                    broadcastState(orbit, time + 0.05).position - broadcastState(orbit, time - 0.05).position;
                VERIFY_AT_MOST((broadcastState(orbit, time).velocity - step * 10).norm(), 1e-5);
            }
        }
    }

    void interpolationRecoversTheOrbitAndCoversTheDay() {
        const KeplerEphemeris orbit = testOrbit();
        const Orbits orbits({sampledDay(orbit, 0)});
        for (int second = 0; second <= 86400; second += 100) {
            const GpsTime time = orbit.time + static_cast<double>(second);
            const SatelliteState truth = broadcastState(orbit, time);
            const SatelliteState state = orbits.state(orbit.satellite, time).value();
            const bool inner = second > 3600 && second < 81900;
            VERIFY_AT_MOST((state.position - truth.position).norm(), inner ? 0.002 : second <= 85500 ? 0.03 : 3);
            VERIFY_AT_MOST((state.velocity - truth.velocity).norm(), inner ? 1e-5 : 0.01);
            VERIFY_NEAR(state.clockS, truth.clockS, 1e-11);
        }
        QVERIFY(!orbits.state(orbit.satellite, orbit.time + 86500.0));
        QVERIFY(!orbits.state(orbit.satellite, orbit.time - 100.0));
        QVERIFY(!orbits.state({System::Gps, 2}, orbit.time));
    }

    void broadcastFillsWhatPreciseOrbitsLack() {
        KeplerEphemeris orbit = testOrbit();
        orbit.healthy = false;
        OrbitRecords sp3 = sampledDay(orbit, 0);
        std::vector<PreciseSample>& samples = sp3.precise[orbit.satellite];
        samples[3].clockS = samples[4].clockS = notANumber;
        samples.erase(samples.begin() + 12, samples.begin() + 20);
        const GpsTime inGap = orbit.time + 4 * 3600.0;
        QVERIFY(!Orbits({sp3}).state(orbit.satellite, inGap));

        const Orbits both({sp3, OrbitRecords{.kepler = {orbit}}});
        QVERIFY(both.state(orbit.satellite, inGap).value().position == broadcastState(orbit, inGap).position);
        const SatelliteState state = both.state(orbit.satellite, orbit.time + 3000.0).value();
        QCOMPARE(state.clockS, broadcastState(orbit, orbit.time + 3000.0).clockS);
        QVERIFY(!state.healthy);
    }

    void noPolynomialCrossesAManoeuvre() {
        const KeplerEphemeris orbit = testOrbit();
        OrbitRecords sp3 = sampledDay(orbit, 0);
        std::vector<PreciseSample>& samples = sp3.precise[orbit.satellite];
        samples[40].manoeuvred = true;
        for (std::size_t index = 40; index < samples.size(); ++index)
            samples[index].position.x += 5000;
        const GpsTime time = samples[38].time + 450.0;
        const Ecef found = Orbits({sp3}).state(orbit.satellite, time).value().position;
        VERIFY_AT_MOST((found - broadcastState(orbit, time).position).norm(), 0.03);
    }

    void messagesExpire() {
        const KeplerEphemeris orbit = testOrbit();
        const Orbits orbits({OrbitRecords{.kepler = {orbit}}});
        QVERIFY(orbits.state(orbit.satellite, orbit.time + Orbits::longestKeplerAgeS));
        QVERIFY(!orbits.state(orbit.satellite, orbit.time + Orbits::longestKeplerAgeS + 1.0));
        QVERIFY(!orbits.empty() && Orbits().empty() && Orbits({OrbitRecords()}).empty());
        QVERIFY(!Orbits().state(orbit.satellite, orbit.time));
    }

    void channelsAreThoseOfTheTime() {
        const Satellite satellite{System::Glonass, 9};
        const GpsTime later = orbitTestStart() + 1e7;
        const Orbits orbits(
            {OrbitRecords{.glonass = {{satellite, later, true, 6}, {satellite, orbitTestStart(), true, -2}}}});
        QCOMPARE(orbits.glonassChannels(orbitTestStart() + 1e6).at(9), -2);
        QCOMPARE(orbits.glonassChannels(later).at(9), 6);
    }

    void theOrderOfFilesDoesNotMatter() {
        const KeplerEphemeris orbit = testOrbit();
        KeplerEphemeris rival = orbit;
        rival.meanAnomaly += 1e-7;
        const GpsTime third = orbit.time + 2 * secondsPerDay;
        std::vector<OrbitRecords> files{sampledDay(orbit, 0),
                                        sampledDay(rival, 0),
                                        sampledDay(orbit, 1),
                                        sampledDay(rival, 1, 300),
                                        {.kepler = {reissued(orbit, third)}},
                                        {.kepler = {reissued(rival, third)}}};
        const Orbits forward(files);
        std::ranges::reverse(files);
        const Orbits backward(files);
        for (GpsTime time = orbit.time; time < third + 7200.0; time = time + 1000.0)
            QVERIFY(forward.state(orbit.satellite, time).value().position ==
                    backward.state(orbit.satellite, time).value().position);
    }

    void broadcastAgreesWithPrecise_data() {
        QTest::addColumn<QString>("navigation");
        QTest::addColumn<QString>("sp3");
        QTest::addColumn<QString>("satellites");
        QTest::addColumn<double>("limitM");
        const QString esbjerg = "esbjerg/ESBC00DNK_R_20201770000_01D_MN.rnx.gz";
        const QString sameDay = "formats/Sta21114.sp3.gz";
        const QString code = "jaslovske/COD0MGXFIN_20190800000_01D_05M_ORB.SP3.gz";
        QTest::newRow("GPS") << esbjerg << sameDay << "G" << 4.0;
        QTest::newRow("GLONASS") << esbjerg << sameDay << "R" << 8.0;
        QTest::newRow("Galileo") << esbjerg << sameDay << "E" << 3.0;
        QTest::newRow("BeiDou") << esbjerg << sameDay << "C(?!05)" << 10.0;
        QTest::newRow("BeiDou geostationary") << esbjerg << sameDay << "C05" << 25.0;
        QTest::newRow("QZSS") << esbjerg << sameDay << "J" << 6.0;
        QTest::newRow("GPS, RINEX 2") << "jaslovske/brdc0800.19n" << code << "G" << 4.0;
        QTest::newRow("GLONASS, RINEX 2") << "jaslovske/brdc0800.19g" << code << "R" << 8.0;
        QTest::newRow("Galileo, 2019") << "jaslovske/brdc0800.19l" << code << "E" << 3.0;
        QTest::newRow("BeiDou, 2019") << "jaslovske/brdc0800.19c" << code << "C" << 10.0;
    }

    /// Part of the difference is real: messages give the antenna, and SP3 the centre of mass.
    void broadcastAgreesWithPrecise() {
        NEED_REAL_DATA();
        QFETCH(QString, navigation);
        QFETCH(QString, sp3);
        QFETCH(QString, satellites);
        QFETCH(double, limitM);
        const OrbitDifferences found =
            broadcastAgainstPrecise(realOrbitFile(navigation), realOrbitFile(sp3), satellites);
        qInfo("%zu positions: median %.2f m, 95%% within %.2f m, largest %.2f m", found.positionsM.size(),
              median(found.positionsM), quantile(found.positionsM, 0.95), quantile(found.positionsM, 1));
        QVERIFY(found.positionsM.size() >= 10);
        VERIFY_AT_MOST(quantile(found.positionsM, 0.95), limitM);
        VERIFY_AT_MOST(quantile(found.velocities, 0.95), 0.005);
        VERIFY_AT_MOST(median(found.clocksS), satellites == "G" ? 2e-9 : 1e-7); // The systems' times differ.
    }
};

SKYGLINT_TEST(OrbitsTest)
#include "orbits_test.moc"
