#include "tests/cli/cli_runner.h"

#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

/// The main job on real files, with default settings, against the values of RTKLIB and of an independent solution.
class RealBaselinesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    const QString antennas = realData("antennas/igs08_1648.atx.gz");

    /// The standard deviations of the fixed epochs of rnx2rtkp's kinematic solution for the afternoon.
    static Enu kinematicScatter(const QString& rover) {
        const Run run =
            runProgram("rnx2rtkp", {"-p", "2", "-a", "-m", "10", "-ts", "2018/01/01", "12:00:00", "-r", "4033469.9276",
                                    "23673.1031", "4924301.4359", rover, realData("herstmonceux/hers0010.18O"),
                                    realData("herstmonceux/brdc0010.18n")});
        std::array<Moments, 3> axes;
        for (const QByteArray& line : run.output.split('\n'))
            if (const auto fields = line.simplified().split(' '); !line.startsWith('%') && fields.value(5) == "1")
                for (int axis = 0; axis < 3; ++axis)
                    axes[axis].add(fields[2 + axis].toDouble());
        const Enu scatter{axes[0].standardDeviation(), axes[1].standardDeviation(), axes[2].standardDeviation()};
        qInfo("%zu fixed epochs, SD %.2f %.2f %.2f mm", axes[0].count(), scatter.east * 1e3, scatter.north * 1e3,
              scatter.up * 1e3);
        return axes[0].count() > 1200 ? scatter : Enu{notANumber, notANumber, notANumber};
    }

private Q_SLOTS:
    void initTestCase() { NEED_REAL_DATA(); }

    void forestMapCorrectsTheNextDay() {
        const QString forest = realData("forest");
        const Run first =
            runJson({"calibrate", forest, "--to", "2025-01-02", "--out", folder.path(), "--figures=none"});
        VERIFY_DONE(first);
        QCOMPARE(first.json["base"], "RREF");
        VERIFY_AT_MOST((enuOf(first.json["baseline_enu_m"]) - Enu{-159.298, 530.052, -87.039}).norm(), 0.015);
        QCOMPARE(first.json["solution"]["doubtful"], false);

        const QString map = first.json["map"].toString();
        const QStringList rest{forest + "/rref002a.25o.gz", forest + "/Brdc0020.25n"};
        const QStringList second = rest + QStringList{forest + "/ract002a.25o.gz"};
        const Run corrected = runJson(QStringList{"correct", map, "--out", folder.filePath("forest")} + second);
        VERIFY_DONE(corrected);
        const Run before = runJson(QStringList{"residuals", "--base", "RREF"} + second);
        const Run after = runJson(QStringList{"residuals", "--base", "RREF"} + rest + corrected.files());
        const Run validated = runJson(QStringList{"validate", map} + second);
        QCOMPARE(validated.json["held_out"], true);
        for (const auto& [signal, least] : {std::pair("G:L1C", 0.55), std::pair("G:L2W", 0.38)}) {
            const double gain = 1 - number(after.signal(signal)["rms_m"]) / number(before.signal(signal)["rms_m"]);
            qInfo("%s read back: %.1f%%", signal, 100 * gain);
            VERIFY_AT_MOST(least, gain);
            QCOMPARE(after.signal(signal)["count"], before.signal(signal)["count"]);
            VERIFY_NEAR(gainOf(validated.signal(signal)), gain, 0.005);
        }
        for (int axis = 0; axis < 3; ++axis)
            VERIFY_AT_MOST(number(validated.json["coordinates"]["after_m"][axis]),
                           0.55 * number(validated.json["coordinates"]["before_m"][axis]));
    }

    void herstmonceuxAgreesWithRtklib() {
        const Run run = runJson({"residuals", realData("herstmonceux"), antennas});
        const Enu error = enuOf(run.json["baseline_enu_m"]) - Enu{-135.0308, 18.4314, 6.8478};
        VERIFY_AT_MOST(std::hypot(error.east, error.north), 0.003);
        VERIFY_NEAR(error.up, 0, 0.006);
        VERIFY_NEAR(number(run.signal("G:L1")["rms_m"]), 0.0032, 0.0002);
    }

    void herstmonceuxMorningCorrectsTheAfternoon() {
        const QString site = realData("herstmonceux");
        const QString noon = "2018-01-01T12:00:00";
        const Run morning = runJson({"calibrate", site, "--to", noon, "--out", folder.path(), "--figures=none"});
        const QString map = morning.json["map"].toString();
        const Run afternoon = runJson({"validate", site, map, "--from", noon});
        // An independent collocation gains 38% where the baseline is solved from L1 alone. Solved from both carriers,
        // the residuals start lower and end the same.
        const Run ofL1 = runJson(
            {"calibrate", site, "--to", noon, "--signals=G:L1", "--out", folder.filePath("l1"), "--figures=none"});
        VERIFY_AT_MOST(0.38,
                       gainOf(runJson({"validate", site, ofL1.json["map"].toString(), "--from", noon, "--signals=G:L1"})
                                  .signal("G:L1")));
        VERIFY_AT_MOST(number(afternoon.signal("G:L1")["after_m"]), 0.00315);
        VERIFY_AT_MOST(0.335, gainOf(afternoon.signal("G:L1")));

        NEED_PROGRAM("rnx2rtkp");
        const Run corrected = runJson({"correct", site, map, "--out", folder.filePath("hert")});
        QCOMPARE(corrected.files().size(), 1);
        const Enu before = kinematicScatter(site + "/hert0010.18O");
        const Enu after = kinematicScatter(corrected.files().front());
        VERIFY_AT_MOST(after.east, before.east);
        VERIFY_AT_MOST(after.north, 0.9 * before.north);
        VERIFY_AT_MOST(after.up, 0.9 * before.up);
    }

    void seattleAgreesWithRtklibAndIsCalledLong() {
        const Run run = runJson({"residuals", realData("seattle"), antennas});
        VERIFY_AT_MOST((enuOf(run.json["baseline_enu_m"]) - Enu{-427.138, 3149.088, 29.134}).norm(), 0.015);
        QVERIFY(run.says("warning", "baseline is long"));
    }

    void eachSystemAloneFindsTheRosaliaBaseline_data() {
        QTest::addColumn<QString>("chosen");
        for (const char* list : {"G:L1C,G:L2W", "R:L1C,R:L2C", "E:L1C,E:L5Q", "C:L2I,C:L6I", "E:L1C"})
            QTest::newRow(list) << list;
    }

    void eachSystemAloneFindsTheRosaliaBaseline() {
        QFETCH(QString, chosen);
        const Run run = runJson({"residuals", realData("rosalia"), "--signals", chosen});
        QCOMPARE(run.json["station"], "RACT");
        VERIFY_AT_MOST((enuOf(run.json["baseline_enu_m"]) - Enu{-159.298, 530.052, -87.039}).norm(), 0.04);
        // Random phases would give 55 mm.
        VERIFY_AT_MOST(number(run.signal(chosen.left(5))["rms_m"]), 0.03);
    }

    void everyPhaseOfRosaliaIsUsedOrLeftOutWithAReason() {
        const Run info = runJson({"info", realData("rosalia")});
        QCOMPARE(info.json["stations"].toArray().size(), 2);
        const Run run = runJson({"residuals", realData("rosalia")});
        QMap<QString, int> accounted;
        for (const char* list : {"signals", "left_out"})
            for (const auto& entry : run.json[list].toArray())
                accounted[entry.toObject()["signal"].toString()] += entry.toObject()["count"].toInt();
        for (const auto& entry : info.entry("stations", "name", "RACT")["signals"].toArray())
            if (const QString name = entry.toObject()["signal"].toString(); name[2] == 'L')
                QCOMPARE(accounted[name], entry.toObject()["count"].toInt());
        for (const char* signal : {"G:L1C", "R:L1C", "E:L1C", "C:L2I"})
            VERIFY_AT_MOST(5000, number(run.signal(signal)["count"]));
    }

    void refusesStationsFarApart() {
        const Run run = runJson({"residuals", realData("netherlands"), "--kind", "baseline"});
        QCOMPARE(run.status, 1);
        QVERIFY(run.says("error", "too long a baseline"));
    }
};

SKYGLINT_TEST(RealBaselinesTest)
#include "real_baselines_test.moc"
