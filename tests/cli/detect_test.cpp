#include "tests/cli/cli_runner.h"

#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class DetectTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    const QString site = folder.filePath("site");
    QStringList files;

    /// The wall stands at azimuth 20°, and so reflects the satellites opposite.
    static bool pointsAtTheWall(const Run& run) {
        double widthDeg = 0;
        for (const QJsonValue sector : run.json["sectors"].toArray()) {
            const double from = number(sector["from_azimuth_deg"]);
            const double to = number(sector["to_azimuth_deg"]);
            if (!(from >= 130 && from < to && to <= 270))
                return false;
            widthDeg += to - from;
        }
        return widthDeg >= 70;
    }

    /// The rover's file, with some SNR declared as Doppler.
    QString roverWithout(const QByteArrayList& codes) const {
        QByteArray text = readFile(files[1]);
        for (const QByteArray& code : codes)
            text.replace(" S" + code, " D" + code);
        return writeFile(folder.filePath(codes.join() + ".rnx"), text);
    }

private Q_SLOTS:
    void initTestCase() { files = runJson({"simulate", "--out", site, "--days", "1", "--interval", "60"}).files(); }

    void aBlockTableMayHaveATitle() {
        const QString table =
            writeFile(folder.filePath("blocks.csv"), "sep=;\nBlocks, as of March\n\nsatellite;block\nG01;IIF\n");
        const Run run = runJson({"detect", site, table, "--detector-mode", "block"});
        VERIFY_DONE(run);
        QVERIFY(run.says("warning", "G02") && !run.says("warning", "G01"));
    }

    void flagsPointAtTheWall() {
        const Run run = runJson({"detect", site, "--calibrate-on", "BASE", "--out", folder.filePath("out")});
        VERIFY_DONE(run);
        QCOMPARE(run.json["held_out"], true);
        QVERIFY2(pointsAtTheWall(run), qPrintable(run.json["finding"].toString()));
        QCOMPARE(run.entry("systems", "system", "G")["flagged_share"].toArray().size(), 3);
        QCOMPARE(number(run.json["coordinates"]["count"]) + number(run.json["coordinates"]["epochs_lost"]), 1440);
        for (const QString& path : {run.files().value(0), run.json["calibration"].toString(),
                                    run.json["tables"][0].toString(), run.json["figures"][0].toString()})
            QVERIFY(!readFile(path).isEmpty());
    }

    void withNoCleanDataItSaysInSample() {
        const Run run = runJson({"detect", files[1], files[2]});
        QCOMPARE(run.json["held_out"], false);
        QVERIFY(run.json["finding"].toString().contains("in-sample"));
        QVERIFY2(pointsAtTheWall(run), qPrintable(run.json["finding"].toString()));
        QVERIFY(runJson({"detect", files[0], files[2]}).json["finding"].toString().contains("No sector"));
    }

    void oneFrequencyIsNamed() {
        const Run run = runJson({"detect", roverWithout({"2W", "5Q", "7Q"}), files[2]});
        QCOMPARE(run.status, 1);
        QVERIFY(run.says("error", "only one frequency"));
    }

    void withoutSnrTheMaskStillCleans() {
        const Run run = runJson({"detect", roverWithout({"1C", "2W", "5Q", "7Q"}), files[2], "--mask", "150-250/40",
                                 "--out", folder.filePath("masked")});
        VERIFY_DONE(run);
        QVERIFY(run.says("warning", "no SNR"));
        QVERIFY(number(run.json["cleaning"]["masked"]) > 1000);
        QVERIFY(readFile(run.files().value(0)).contains("behind the sky mask"));
    }

    void thePhoneGivesWhatItCan() {
        NEED_REAL_DATA();
        const Run run =
            runJson({"detect", realData("oslo/NMBUS_SAMSUNG_S20.20o"), realData("oslo/NMBUS_SAMSUNG_S20.20n")});
        VERIFY_DONE(run);
        QVERIFY(number(run.entry("systems", "system", "G")["count"]) > 0);
        QVERIFY(run.says("note", "only one frequency"));
    }
};

SKYGLINT_TEST(DetectTest)
#include "detect_test.moc"
