#include "core/analyses/snr_check.h"
#include "core/simulation/scene.h"
#include "core/simulation/simulator.h"
#include "tests/cli/cli_runner.h"

#include <QDir>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class ReflectTest : public QObject {
    Q_OBJECT

    static QStringList esbjergOrbits() { return {realData("esbjerg/ESBC00DNK_R_20201770000_01D_MN.rnx.gz")}; }
    static QString esbjergDay() { return realData("esbjerg/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz"); }

    /// The triple combination of a file as the check forms it, whether or not the file is corrected.
    static Residuals lowTripleOf(const QStringList& files) {
        Dataset dataset = loadDataset(files, Job());
        dataset.stations.front().appliedCorrections.clear();
        return gatherSnrEvidence(dataset, collectSnrArcs(dataset, {}, Job()), {}, Job()).triple.value();
    }

    /// The RMS at the observations of `wanted`, which must all be there.
    static double rmsAt(const SignalResiduals& series, const std::vector<Residual>& wanted) {
        const auto key = [](const Residual& point) { return std::pair(point.time, point.satellite); };
        Moments moments;
        for (const Residual& point : wanted)
            if (const auto found = std::ranges::lower_bound(series.points, key(point), {}, key);
                found != series.points.end() && key(*found) == key(point))
                moments.add(found->valueM);
        return 100 * moments.count() >= 99 * wanted.size() ? moments.rms() : notANumber;
    }

    /// The points of the arcs on which `reflect` finds a clear reflector on all three carriers.
    static std::vector<Residual> onClearArcs(const SignalResiduals& series, const Run& run, const QStringList& codes) {
        std::map<QString, std::vector<Period>> clear;
        for (const auto& entry : run.json["arcs"].toArray()) {
            const QJsonObject arc = entry.toObject();
            clear[arc["satellite"].toString() + arc["signal"].toString().mid(2)].push_back(
                {*GpsTime::parse(arc["first"].toString()), *GpsTime::parse(arc["last"].toString()) + 1});
        }
        std::vector<Residual> points = series.points;
        for (const QString& code : codes)
            std::erase_if(points, [&](const Residual& point) {
                return std::ranges::none_of(clear[point.satellite.toString() + code],
                                            [&](const Period& period) { return period.contains(point.time); });
            });
        return points;
    }

private Q_SLOTS:
    void mitchellAgreesWithGnssrefl() {
        NEED_REAL_DATA();
        std::vector<double> theirsM;
        for (const QByteArray& line : readFile(realData("mitchell/mchl_phaseRH_L2.txt")).split('\n'))
            if (!line.startsWith('%') && !line.trimmed().isEmpty())
                theirsM.push_back(line.simplified().split(' ').at(1).toDouble());
        const Run run = runJson({"reflect", realData("mitchell/mchl0100.25.snr66.gz"), "--signals", "G:S2"});
        VERIFY_DONE(run);
        QVERIFY(run.json["arcs"].toArray().size() >= 30);
        VERIFY_NEAR(number(run.signal("G:S2")["median_height_m"]), median(theirsM), 0.02);
    }

    void heightsUnderTreesAreCalledDoubtful() {
        NEED_REAL_DATA();
        QVERIFY(runJson({"reflect", realData("forest"), "--station", "RACT"})
                    .json["finding"]
                    .toString()
                    .contains("doubtful"));
    }

    void esbjergHasThreeSurfaces() {
        NEED_REAL_DATA();
        const Run run = runJson(QStringList{"reflect", esbjergDay()} + esbjergOrbits());
        VERIFY_DONE(run);
        QVERIFY(!run.json["finding"].toString().contains("doubtful"));
        for (const auto& [heightM, azimuthDeg] : {std::pair(7.2, 60), std::pair(3.2, 190), std::pair(1.5, 310)}) {
            double foundM = notANumber;
            for (const auto& entry : run.json["surfaces"].toArray())
                if (const QJsonObject surface = entry.toObject();
                    std::isnan(foundM) &&
                    Sector{number(surface["from_azimuth_deg"]), number(surface["to_azimuth_deg"])}.contains(azimuthDeg))
                    foundM = number(surface["height_m"]);
            VERIFY_NEAR(foundM, heightM, 0.15);
        }
    }

    void esbjergsTripleFallsInTheFileWritten() {
        NEED_REAL_DATA();
        const QTemporaryDir out;
        const Run run = runJson(QStringList{"snr-correct", esbjergDay(), "--out", out.path(), "--figures", "none"} +
                                esbjergOrbits());
        VERIFY_DONE(run);
        const Run found = runJson(QStringList{"reflect", esbjergDay()} + esbjergOrbits());
        const Residuals before = lowTripleOf(esbjergOrbits() << esbjergDay());
        const Residuals after = lowTripleOf(esbjergOrbits() + run.files());
        for (const SignalResiduals& series : before.signals)
            VERIFY_AT_MOST(rmsAt(*after.find(series.signal), series.points), series.rmsM());
        for (const auto& [system, codes, fewestArcs, leastGain] :
             {std::tuple(System::Galileo, QStringList{"S1C", "S5Q", "S7Q"}, 25, 0.32),
              std::tuple(System::Gps, QStringList{"S1C", "S2L", "S5Q"}, 18, 0.32)}) {
            const Signal signal(system, "TRIPLE");
            const SignalResiduals clear{signal, onClearArcs(*before.find(signal), found, codes)};
            const double afterM = rmsAt(*after.find(signal), clear.points);
            qInfo("%zu arcs, %.2f to %.2f mm", splitIntoPasses(clear).size(), clear.rmsM() * 1000, afterM * 1000);
            VERIFY_AT_MOST(fewestArcs, splitIntoPasses(clear).size());
            VERIFY_AT_MOST(afterM, (1 - leastGain) * clear.rmsM());
        }
    }

    void nyAlesundsTripleDoesNotRise() {
        NEED_REAL_DATA();
        const QString day = realData("ny-alesund/NYA100NOR_S_20241270000_01D_");
        const QStringList orbits{day + "EN.rnx.gz", day + "GN.rnx.gz"};
        const QTemporaryDir out;
        const Run run = runJson(
            QStringList{"snr-correct", day + "30S_MO.crx.gz", "--out", out.path(), "--figures", "none"} + orbits);
        VERIFY_DONE(run);
        const Residuals after = lowTripleOf(orbits + run.files());
        for (const SignalResiduals& series : lowTripleOf(orbits + QStringList{day + "30S_MO.crx.gz"}).signals)
            VERIFY_AT_MOST(rmsAt(*after.find(series.signal), series.points), series.rmsM());
    }

    void theTripleOfGpsTakesTheOpenL2() {
        NEED_REAL_DATA();
        const Dataset dataset = loadDataset({esbjergDay()}, Job());
        QCOMPARE(triplePhasesOf(dataset.stations.front()).at({System::Gps, 1})[1].first.toString(), "G:L2L");
    }

    void harmBesideAWallIsSaidFirstAndByBothCommands() {
        const QTemporaryDir folder;
        const QStringList site =
            simulateScene(sceneNamed("demo"), {.days = 1, .hoursPerDay = 8}, folder.filePath("site"), Job()).files;
        const Run run = runJson(QStringList{"snr-correct", "--station", "ROVR"} + site);
        QVERIFY(run.json["makes_worse"].toBool());
        QVERIFY(run.json["finding"].toString().startsWith("Simulated data. The SNR correction makes"));
        const QStringList named{"correct", "--method", "snr", "--station", "ROVR", "--out", folder.filePath("out")};
        QVERIFY(runJson(named + site).says("warning", "worse"));
    }

    void aSimulatedSiteIsCorrectedOnceAndCheckedByItsBase() {
        const QTemporaryDir folder;
        Scene scene = sceneNamed("demo");
        scene.stations[1].reflectors.resize(1); // The ground, without the wall.
        const SimulatedSite site = simulateScene(scene, {.days = 1, .hoursPerDay = 8}, folder.filePath("site"), Job());
        const QStringList command = QStringList{"snr-correct", "--station", "ROVR"} + site.files;
        const Run run = runJson(command + QStringList{"--height", "1.8", "--out", folder.filePath("out")});
        VERIFY_DONE(run);
        for (const char* signal : {"G:L1C", "G:L2W", "G:IF"})
            VERIFY_AT_MOST(0.1, gainOf(run.signal(signal)));
        QCOMPARE(run.json["figures"].toArray().size(), 4);
        QCOMPARE(run.json["tables"].toArray().size(), 2);

        const Run again = runJson({"snr-correct", run.files().at(0), site.files.last(), "--out", folder.filePath("2")});
        QCOMPARE(again.status, 1);
        QVERIFY(again.says("error", "already corrected"));
        QVERIFY(!QDir(folder.filePath("2")).exists());

        const Run half = runJson(command + QStringList{"--sector-heights", "270-90:1.8"});
        for (const auto& entry : half.json["arcs"].toArray()) {
            const QJsonObject arc = entry.toObject();
            QCOMPARE(arc["reason"].toString().contains("sectors"), std::abs(number(arc["azimuth_deg"]) - 180) < 90);
        }
        QVERIFY(half.json["arcs_corrected"].toInt() > 0);
        QCOMPARE(runCli(command + QStringList{"--sector-heights", "north:2"}).status, 2);
    }
};

SKYGLINT_TEST(ReflectTest)
#include "reflect_test.moc"
