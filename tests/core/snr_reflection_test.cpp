#include "core/analyses/mask_choice.h"
#include "core/analyses/snr_corrector.h"
#include "core/formats/attachment.h"
#include "core/formats/snr_table.h"
#include "core/simulation/random.h"
#include "core/simulation/reflection.h"
#include "core/simulation/simulator.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

#include <complex>

using namespace skyglint;

class SnrReflectionTest : public QObject {
    Q_OBJECT

    static constexpr double l1M = 0.190293673;
    static constexpr Material sheetMetal{.permittivity = 1, .conductivity = 1e6};
    static constexpr Material paving{.permittivity = 6, .conductivity = 0.05, .roughnessM = 0.005};

    /// Eq. 2 of Rost and Wanninger under a sloping antenna gain, from 3 to 45°.
    static SnrArc arcOver(double heightM, double alpha, double stepDeg, double noiseDb = 0, std::uint64_t seed = 0) {
        SnrArc arc{.wavelengthM = l1M};
        Random random({seed});
        for (int index = 0; index * stepDeg < 42; ++index) {
            const double elevationDeg = 3 + index * stepDeg;
            const double sine = std::sin(radians(elevationDeg));
            const double power = 1 + 2 * alpha * std::cos(4 * pi * heightM * sine / l1M) + square(alpha);
            arc.samples.push_back(
                {GpsTime() + index, 90, static_cast<float>(elevationDeg),
                 static_cast<float>(38 + 12 * sine + 10 * std::log10(power) + noiseDb * random.normal())});
        }
        return arc;
    }

    static Dataset simulated(double heightM, const std::vector<Reflector>& reflectors, double hours = 6) {
        Scene scene = sceneNamed("demo");
        scene.stations[1].antennaHeightM = heightM;
        scene.stations[1].reflectors = reflectors;
        const QTemporaryDir folder;
        return loadDataset(simulateScene(scene, {.days = 1, .hoursPerDay = hours}, folder.path(), Job()).files, Job());
    }

    static std::shared_ptr<const Reflectors> reflectorsOf(const Dataset& dataset) {
        const auto arcs = std::make_shared<SnrArcs>(collectSnrArcs(dataset, *dataset.findStation("ROVR"), {}, Job()));
        return std::make_shared<Reflectors>(findReflectors(arcs, {}, Job()));
    }

private Q_SLOTS:
    void findsAnyHeightBelowTheSamplingLimit() {
        Random random({7});
        for (std::uint64_t trial = 0; trial < 40; ++trial) {
            const double heightM = random.uniform(1, 12);
            const ArcHeight found = measureHeight(arcOver(heightM, 0.3, 0.2, 0.1, trial), {.refraction = false});
            QVERIFY(found.clear());
            VERIFY_NEAR(found.heightM, heightM, 0.01);
            VERIFY_NEAR(found.strength(), 0.3, 0.03);
            VERIFY_NEAR(found.limitM, l1M / (4 * radians(0.2) * std::cos(radians(15))), 0.1);
        }
    }

    void noiseIsNoReflector() {
        int clear = 0;
        for (std::uint64_t seed = 0; seed < 300; ++seed)
            clear += measureHeight(arcOver(2, 0, 0.2, 1.5, seed), {}).clear() ? 1 : 0;
        VERIFY_AT_MOST(clear, 2);
    }

    void theCorrectionIsThePapersPhaseError() {
        for (const auto& [heightM, stepDeg] : {std::pair(2.0, 0.2), std::pair(2.0, 0.007), std::pair(7.0, 0.2)}) {
            const SnrArc arc = arcOver(heightM, 0.4, stepDeg);
            const PhaseSteps steps = phaseFromSnr(arc, heightM, {.refraction = false});
            Moments error;
            Moments left;
            for (std::size_t index = 0; index < arc.samples.size(); ++index) {
                const double elevationDeg = arc.samples[index].elevationDeg;
                const double lag = 4 * pi * heightM * std::sin(radians(elevationDeg)) / l1M;
                const double errorM = std::atan2(0.4 * std::sin(lag), 1 + 0.4 * std::cos(lag)) * l1M / (2 * pi);
                if (elevationDeg > 8 && elevationDeg < 38) {
                    error.add(errorM);
                    left.add(errorM - steps.correctionM[index]);
                }
            }
            VERIFY_AT_MOST(left.rms(), 0.1 * error.rms());
        }
    }

    /// The low-pass alone would leave all of the deeper surface's error.
    void aSecondDeeperSurfaceIsPartlyCorrected() {
        SnrArc arc = arcOver(2, 0, 0.1);
        const auto echo = [](const ArcSample& sample, double heightM, double alpha) {
            return std::polar(alpha, 4 * pi * heightM * std::sin(radians(sample.elevationDeg)) / l1M);
        };
        const auto sum = [&](const ArcSample& sample) { return 1.0 + echo(sample, 2, 0.3) + echo(sample, 7, 0.1); };
        for (ArcSample& sample : arc.samples)
            sample.snrDb += static_cast<float>(10 * std::log10(std::norm(sum(sample))));
        const PhaseSteps steps = phaseFromSnr(arc, 2, {.refraction = false});
        Moments deeperRad;
        Moments leftRad;
        for (std::size_t index = 50; index < 350; ++index) {
            const ArcSample& sample = arc.samples[index];
            deeperRad.add(std::arg(sum(sample) / (1.0 + echo(sample, 2, 0.3))));
            leftRad.add(std::arg(sum(sample)) - steps.correctionM[index] * 2 * pi / l1M);
        }
        VERIFY_AT_MOST(leftRad.rms(), 0.8 * deeperRad.rms());
    }

    void aFresnelZoneIsHalfAWavelengthLonger() {
        const SkyDirection direction{130, 12};
        for (const Enu& point : fresnelZone(3, direction, l1M))
            VERIFY_NEAR(point.norm() - point.dot(unitVector(direction)), 2 * 3 * std::sin(radians(12)) + l1M / 2, 1e-9);
    }

    void surfacesMayLieOverNorthAndSignalsMayDisagree() {
        std::vector<SnrArc> arcs;
        std::vector<ArcHeight> heights;
        for (const double azimuthDeg : {341, 355, 8, 19})
            for (const char* code : {"S1C", "S2L", "S5Q"}) {
                arcs.push_back({.signal = Signal(System::Gps, code), .leg = arcs.size() / 3});
                heights.push_back(
                    {.fault = ArcFault::None, .azimuthDeg = azimuthDeg, .heightM = code[1] == '2' ? 9 : 7.2});
            }
        QCOMPARE(surfaceText(findSurfaces(arcs, heights).at(0)), "7.20 m below the antenna, azimuth 340 to 20°");
        const std::vector<SignalAgreement> agreement = compareSignals(arcs, heights);
        QVERIFY(!agreement[0].disagrees() && agreement[1].disagrees() && !agreement[2].disagrees());
    }

    void simulatedPlanesAreFound() {
        for (const double heightM : {1.0, 2.5, 5.0, 10.0}) {
            const auto reflectors = reflectorsOf(simulated(heightM, {Reflector::ground(sheetMetal)}));
            QVERIFY(reflectors->finding.startsWith("Simulated"));
            for (const SignalAgreement& each : reflectors->signals)
                VERIFY_NEAR(each.medianHeightM, heightM, 0.01 * heightM);
        }
    }

    void simulatedGroundReflectionFallsBySeventyPercent() {
        const Reflector ground = Reflector::ground(paving);
        const auto reflectors = reflectorsOf(simulated(1.8, {ground}, 24));
        const SnrCorrectionAnalysis analysis = correctFromSnr(reflectors, {}, Job());
        Moments before;
        Moments after;
        for (const SnrArc& arc : reflectors->arcs()) {
            QCOMPARE(arc.snrStepDb, 0.25);
            for (const ArcSample& sample : arc.samples) {
                const SkyDirection direction{sample.azimuthDeg, sample.elevationDeg};
                const std::array echoes{echoFrom(ground, {0, 0, 1.8}, unitVector(direction), arc.wavelengthM)};
                const double errorM = disturbanceOf(echoes, arc.wavelengthM).phaseM;
                if (sample.elevationDeg < 10)
                    continue;
                before.add(errorM);
                const ObservationKey key{sample.time, arc.satellite, direction};
                after.add(errorM - analysis.correction.metres(phaseOf(arc.signal), {&key, 1})[0]);
            }
        }
        qInfo("RMS %.2f to %.2f mm", before.rms() * 1000, after.rms() * 1000);
        VERIFY_AT_MOST(after.rms(), 0.3 * before.rms());
    }

    void withNoReflectorPhasesStay() {
        const Dataset dataset = simulated(1.8, {});
        const auto reflectors = reflectorsOf(dataset);
        QVERIFY(reflectors->surfaces.empty());
        for (const Settings& settings : {Settings(), Settings().set(parameters::height, "1.8")}) {
            Moments moved;
            for (const ArcCorrection& arc : correctFromSnr(reflectors, settings, Job()).arcs)
                moved.add(arc.corrected() ? arc.rmsM : 0);
            qInfo("RMS %.3f mm", moved.rms() * 1000);
            VERIFY_AT_MOST(moved.rms(), 0.0002);
        }
        Diagnostics diagnostics;
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 SnrCorrector().correctionFor(dataset, dataset.stations[1], {}, diagnostics, Job()));
    }

    void aCorrectorRepeatsWhatNewSettingsChange() {
        const Dataset dataset = simulated(1.8, {Reflector::ground(paving)});
        const Station& rover = dataset.stations[1];
        std::vector<ObservationKey> keys;
        for (const Track& track : rover.tracks)
            for (const std::uint32_t epoch : track.epochs)
                keys.push_back({rover.times[epoch], track.satellite});
        const auto valuesOf = [&](SnrCorrector& corrector, const Settings& settings) {
            Diagnostics diagnostics;
            return corrector.correctionFor(dataset, rover, settings, diagnostics, Job())
                ->metres(Signal(System::Gps, "L1C"), keys);
        };
        SnrCorrector kept;
        const std::vector<double> first = valuesOf(kept, {});
        for (const Settings& settings :
             {Settings().set(parameters::snrLowPass, "1.3"), Settings().set(parameters::reflectTo, "20"),
              Settings().set(parameters::mask, "0-360/8")}) {
            SnrCorrector fresh;
            const std::vector<double> changed = valuesOf(kept, settings);
            QVERIFY(changed != first && changed == valuesOf(fresh, settings));
            QVERIFY(valuesOf(kept, {}) == first);
        }
    }

    void coarseAndCodelessSnrStayUntouched() {
        Dataset dataset = simulated(3, {Reflector::ground(paving)});
        for (Track& track : dataset.stations[1].tracks)
            for (Column& column : track.columns)
                if (column.signal == Signal(System::Gps, "S2W"))
                    column.values = track.find(Signal(System::Gps, "S1C"))->values;
                else if (column.signal.code() == "S5Q")
                    std::ranges::transform(column.values, column.values.begin(),
                                           [](double db) { return std::rint(db); });
        const SnrCorrectionAnalysis analysis = correctFromSnr(reflectorsOf(dataset), {}, Job());
        QVERIFY(analysis.correction.covers(Signal(System::Gps, "L1C")));
        for (std::size_t index = 0; index < analysis.arcs.size(); ++index) {
            const std::string_view code = analysis.reflectors->arcs()[index].signal.code();
            QCOMPARE(analysis.arcs[index].fault == ArcFault::FollowsOtherBand, code == "S2W");
            QCOMPARE(analysis.arcs[index].fault == ArcFault::CoarseSnr, code == "S5Q");
        }
    }

    void readsSnrTables() {
        const QByteArray rows = "  5 10.5 200.0 30.0 0.005 0.00 41.25 38.00 0.00 0.00 0.00\r\n"
                                "211 12.0  20.0 30.0 0.004 44.0 40.00  0.00 43.0\r\n"
                                "  5 10.7 200.1 60.0 0.005 0.00 41.50 38.25 0.00 0.00 0.00\r\n";
        const AttachmentFormat format = snrTableFormats().front();
        QVERIFY(format.recognises(readLines(rows)->head()));
        QVERIFY(!format.recognises("1 2.5 3.5 4\n2 2.5 3.5 4\n3 2.5 3.5 4\n"));
        Diagnostics diagnostics;
        const SnrTable table = readSnrTable(*readLines(rows + "  5 10.9 200", "abcd0100.25.snr66"), diagnostics, Job());
        QCOMPARE(diagnostics.begin()->line, 4);
        const Station station = joinSnrTables({&table, &table}, {}).station;
        QCOMPARE(station.name, "ABCD");
        QCOMPARE(station.times.back().toString(), "2025-01-10T00:01:00");
        QCOMPARE(station.tracks.at(0).find(Signal(System::Gps, "S2"))->values, std::vector({38.0, 38.25}));
        QCOMPARE(station.tracks.at(1).satellite.toString(), "E11");
        QCOMPARE(station.tracks.at(1).columns.size(), 3);
    }
};

SKYGLINT_TEST(SnrReflectionTest)
#include "snr_reflection_test.moc"
