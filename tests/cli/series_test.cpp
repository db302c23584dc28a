#include "core/gnss/time.h"
#include "core/simulation/random.h"
#include "tests/cli/cli_runner.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class SeriesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// A wave of 20 s in each component, and 30 mm of settlement from second 1050 on.
    static QByteArray settlingRows(int from, int to) {
        QByteArray rows = from == 0 ? "time,east_mm,north_mm,up_mm\n" : "";
        for (int second = from; second < to; ++second) {
            Random random{static_cast<std::uint64_t>(second)};
            rows += GpsTime::fromWeek(2300, second).toString().toLatin1();
            for (const double shift : {0.0, 0.0, second >= 1050 ? -30.0 : 0.0})
                rows += ',' + QByteArray::number(shift + 4 * std::sin(2 * pi * second / 20) + random.normal());
            rows += '\n';
        }
        return rows;
    }

private Q_SLOTS:
    void aSettlementRaisesAnAlarmAndTheOutputReadsBack() {
        const QString input = writeFile(folder_.filePath("pier.csv"), settlingRows(0, 2000));
        const QString out = folder_.filePath("out/filtered.csv");
        const Run run =
            runJson({"series", input, "--block", "100", "--out", out, "--out-folder", folder_.filePath("out")});
        VERIFY_DONE(run);
        QCOMPARE(run.json["blocks"].toArray().size(), 20);
        const QJsonValue up = run.json["blocks"][0]["up"];
        VERIFY_NEAR(number(up["waves"][0]["period_s"]), 20, 0.2);
        VERIFY_NEAR(number(up["waves"][0]["amplitude_m"]), 0.004, 0.0005);
        QCOMPARE(run.entry("alarms", "component", "up")["time"].toString(), GpsTime::fromWeek(2300, 1200).toString());
        QCOMPARE(run.json["figures"].toArray().size(), 11);
        QCOMPARE(run.files(), QStringList{out});
        QVERIFY(QFile::exists(run.json["tables"][0].toString()));

        const Run again = runJson({"series", folder_.filePath("out"), "--block", "100", "--outlier-limit", "0"});
        VERIFY_NEAR(number(again.json["blocks"][0]["up"]["sd_before_m"]), number(up["sd_after_m"]), 1e-6);
        QCOMPARE(runJson({"series", input, "--out", input}).status, 1);
        QVERIFY(runJson({"series", input, "--block", "3"}).says("error", "--block"));
    }

    void aGrowingFileIsFollowedBlockByBlock() {
        const QString input = writeFile(folder_.filePath("growing.csv"), settlingRows(0, 1150).chopped(30));
        constexpr int patienceMs = 300'000;
        QProcess process;
        process.start(QCoreApplication::applicationDirPath() + "/skyglint-cli",
                      {"series", input, "--follow", "--block", "100", "--reference-blocks", "8"});
        QByteArray printed;
        const auto awaitLines = [&](qsizetype count) {
            while (printed.count('\n') < count && process.waitForReadyRead(patienceMs))
                printed += process.readAllStandardOutput();
            return printed.count('\n');
        };
        QCOMPARE(awaitLines(11), 11);
        QVERIFY(!printed.contains("ALARM Up"));
        writeFile(input, settlingRows(0, 1200));
        QCOMPARE(awaitLines(12), 12);
        QVERIFY(printed.contains("ALARM Up"));
        process.terminate();
        QVERIFY(process.waitForFinished(patienceMs));
        QCOMPARE(process.exitCode(), 0);
        QCOMPARE(runJson({"series", input, "--follow", "--follow-idle", "0", "--block", "500"})
                     .json["blocks"]
                     .toArray()
                     .size(),
                 2);
    }

    void followingKeepsTheEditsOfAStation() {
        const QString site = folder_.filePath("site");
        QCOMPARE(runCli({"simulate", "--out", site, "--days", "1", "--hours", "1"}).status, 0);
        const Run run = runJson({"series", site, "--follow", "--follow-idle", "0", "--station-name", "ROVR: ROOF",
                                 "--mask", "GONE: 0-10/20"});
        VERIFY_DONE(run);
        QVERIFY(run.says("warning", "The mask of GONE"));
        QVERIFY(run.json["name"].toString().contains("ROOF"));
    }

    void twoReceiversGiveTheirOwnCoordinates() {
        NEED_REAL_DATA();
        const Run run = runJson({"series", realData("seattle")});
        VERIFY_DONE(run);
        QCOMPARE(run.json["blocks"].toArray().size(), 4);
        // RTKLIB's single-epoch heights scatter by 5.6 to 7.3 mm in these blocks.
        VERIFY_NEAR(enuOf(run.json["sd_before_m"]).up, 0.0065, 0.003);
    }
};

SKYGLINT_TEST(SeriesTest)
#include "series_test.moc"
