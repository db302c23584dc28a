#include "core/analyses/parameters.h"
#include "core/analyses/planner.h"
#include "core/corrections/sidereal_filter.h"
#include "core/formats/orbit_files.h"
#include "core/simulation/simulator.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

#include <random>

using namespace skyglint;
using namespace skyglint::testing;

class RemediesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    SimulatedSite site;
    Dataset dataset;
    const Signal l1{System::Gps, "L1C"};
    const Satellite g01{System::Gps, 1};

    static OrbitRecords navigationOf(const QString& path) {
        Diagnostics diagnostics;
        return readRinexNavigation(*readLines(readFile(path)), diagnostics);
    }

    /// Every half hour of the day after `start`, for each GPS satellite.
    static std::map<Satellite, std::vector<GpsTime>> nextDay(GpsTime start, int steps = 96) {
        std::map<Satellite, std::vector<GpsTime>> times;
        for (std::uint8_t number = 1; number <= 32; ++number)
            for (int step = 49; step < steps; ++step)
                times[{System::Gps, number}].push_back(start + step * 1800.0);
        return times;
    }

    /// The gain on the second day, for a satellite whose residuals are given by the day and the time along its track.
    double siderealGain(const std::function<double(int day, double timeS)>& valueM) const {
        const RepeatTime repeat{.satellite = g01, .offsetS = 246};
        Residuals earlier{.signals = {{l1, {}}}};
        for (int epoch = 0; epoch < 2000; ++epoch)
            earlier.signals[0].points.push_back(
                {GpsTime() + epoch * 10.0, 0, 45, static_cast<float>(valueM(0, epoch * 10)), 0.19F, g01});
        const SiderealFilter filter(earlier, {repeat}, {}, Job());
        Moments before;
        Moments after;
        for (int epoch = 0; epoch < 1900; ++epoch) {
            const double observedM = valueM(1, epoch * 10 + 246);
            before.add(wrapped(observedM, 0.19));
            const ObservationKey key{GpsTime() + (secondsPerDay + epoch * 10), g01};
            after.add(wrapped(observedM - filter.metres(l1, {&key, 1})[0], 0.19));
        }
        return 1 - after.rms() / before.rms();
    }

private Q_SLOTS:
    void initTestCase() {
        site = simulateSite({.days = 1, .hoursPerDay = 4}, folder.path(), Job());
        dataset = loadDataset(site.files, Job());
    }

    void repeatTimesAgreeWithWanningersFormula() {
        NEED_REAL_DATA();
        const Dataset forest = loadDataset(
            {realData("forest/Brdc0020.25n"), realData("forest/COD0MGXFIN_20250010000_01D_05M_ORB.SP3.gz")}, Job());
        const OrbitRecords records = navigationOf(realData("forest/Brdc0020.25n"));
        const auto repeats =
            repeatTimes(nextDay(*GpsTime::parse("2025-01-01")), forest.orbits, {4127832, 1207193, 4695247});
        QVERIFY(repeats.size() > 28);
        for (const RepeatTime& repeat : repeats) {
            Moments offsetS;
            for (const KeplerEphemeris& message : records.kepler)
                if (message.satellite == repeat.satellite)
                    offsetS.add(86400 - 4 * pi /
                                            (std::sqrt(3.986005e14) / std::pow(message.rootOfAxis, 3) +
                                             message.meanMotionCorrection));
            if (!repeat.manoeuvred)
                VERIFY_NEAR(repeat.offsetS, offsetS.mean(), 6);
        }
    }

    void aSatelliteOnAHigherOrbitIsLeftOut() {
        OrbitRecords records = navigationOf(site.files[2]);
        const GpsTime start = dataset.stations[0].times.front();
        std::vector<KeplerEphemeris> messages;
        std::erase_if(records.kepler, [&](const KeplerEphemeris& message) { return message.time - start > 4 * 3600; });
        for (const KeplerEphemeris& message : records.kepler)
            for (const double day : {0, 1}) {
                // The same place one repeat later: after 246 s less than a day, but for G01 only 206 s less.
                KeplerEphemeris later = message;
                const double shiftS = day * (secondsPerDay - (message.satellite == g01 ? 206 : 246));
                later.time = later.time + shiftS;
                later.node += 7.2921151467e-5 * (later.time.secondOfWeek() - message.time.secondOfWeek());
                messages.push_back(later);
            }
        records.kepler = messages;
        const auto repeats = repeatTimes(nextDay(start, 56), Orbits({records}), site.basePosition);
        QVERIFY(repeats.size() > 20);
        for (const RepeatTime& repeat : repeats) {
            VERIFY_NEAR(repeat.offsetS, repeat.satellite == g01 ? 206 : 246, 0.5);
            QCOMPARE(repeat.manoeuvred, repeat.satellite == g01);
        }
    }

    void theSiderealFilterRemovesWhatRepeatsAndPassesOnNoNoise() {
        std::mt19937 random(1);
        std::normal_distribution<double> noise(0, 0.002);
        VERIFY_AT_MOST(0.68,
                       siderealGain([&](int, double timeS) { return 0.01 * std::sin(timeS / 60) + noise(random); }));
        VERIFY_AT_MOST(-0.005, siderealGain([&](int, double) { return noise(random); }));
        VERIFY_AT_MOST(0.9, siderealGain([&](int, double timeS) { return wrapped(timeS * 4e-4, 0.19); }));
    }

    void plannedPeriodsFollowTheClosedForm() {
        // A satellite's elevation changes by 1.46e-4 rad/s at most, times 1.3 when it is overhead.
        const auto planFor = [&](const Settings& settings) { return planReflection(dataset, settings, Job()); };
        const ReflectionPlan low = planFor({});
        const double shortestS = 0.190294 / (2 * 2.0 * 1.46e-4 * std::cos(radians(15)));
        QVERIFY(low.bands[0].shortS > 0.9 * shortestS && low.bands[0].shortS < 1.4 * shortestS);
        VERIFY_NEAR(planFor(Settings().set(parameters::antennaHeight, "8")).bands[0].medianS, low.bands[0].medianS / 4,
                    0.01);
        // Zhang and Schwieger's eq. 1: a wall's period is the ground's over the tangent of the elevation.
        const ReflectionPlan wall = planFor(Settings().set(parameters::wallDistance, "2"));
        const PlannedPoint& point = low.points[100];
        VERIFY_NEAR(wall.points[100].periodS * std::tan(radians(point.direction.elevationDeg)) / point.periodS, 1,
                    0.002);
    }

    void plannedErrorsReachThePapersLimits() {
        const ReflectionPlan plan = planReflection(dataset, Settings().set(parameters::attenuation, "1"), Job());
        VERIFY_NEAR(plan.largestErrorsM[0].second, 0.0476, 1e-4);
        VERIFY_NEAR(plan.largestErrorsM[1].second, 0.0611, 1e-4);
        const ReflectionPlan usual = planReflection(dataset, {}, Job());
        VERIFY_NEAR(std::ranges::max(usual.points, {}, &PlannedPoint::errorM).errorM, usual.largestErrorsM[0].second,
                    1e-5);
    }

    void aWallDisturbsOnlyTheSkyOppositeIt() {
        const ReflectionPlan plan = planReflection(
            dataset, Settings().set(parameters::wallDistance, "5").set(parameters::wallAzimuth, "0"), Job());
        for (const PlannedPoint& point : plan.points)
            QVERIFY(point.direction.azimuthDeg > 90 && point.direction.azimuthDeg < 270);
    }
};

SKYGLINT_TEST(RemediesTest)
#include "remedies_test.moc"
