#include "tests/cli/cli_runner.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

/// Station-days run one by one through GNU parallel, on this machine, and merged. All data are simulated.
class BatchesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    const QString site = folder.filePath("a site's files");
    QStringList files; ///< For each of five days: BASE, ROVR, navigation.

    Run batch(const QStringList& words) const {
        const QString path = QCoreApplication::applicationDirPath() + ':' + qEnvironmentVariable("PATH");
        return runProgram("env", QStringList{"PATH=" + path, "HOME=" + folder.path(), "PARALLEL=--jobs 2",
                                             sample("../../resources/skyglint-batch")} +
                                     words);
    }

    QString listOf(const std::vector<QStringList>& days) const {
        QString text = "# name, files\r\n";
        for (std::size_t index = 0; index < days.size(); ++index)
            text += QString("day%1\t%2\r\n").arg(index + 1).arg(days[index].join('\t'));
        return writeFile(folder.filePath("list of days.tsv"), text.toUtf8());
    }

    static QStringList resultsIn(const QString& path) {
        QStringList paths;
        for (const QFileInfo& file : QDir(path).entryInfoList({"*.skyres", "*.skyqc"}))
            paths << file.filePath();
        return paths;
    }

    QJsonObject mapOf(const QStringList& words) const {
        const Run run = runJson(QStringList{"calibrate", "--figures", "none", "--out", folder.filePath("map")} + words);
        QJsonObject map = QJsonDocument::fromJson(readFile(run.json["map"].toString())).object();
        map["gains"] = run.json["signals"];
        return map;
    }

    void compareMaps(const std::vector<QStringList>& days, const QString& all, const QStringList& options) const {
        const QString out = folder.filePath(options[1]);
        const Run run = batch(QStringList{"residuals", listOf(days), out} + options);
        VERIFY_DONE(run);
        const QJsonObject merged = mapOf(resultsIn(out) + options);
        const QJsonObject whole = mapOf(QStringList{all} + options);
        QVERIFY(!whole["layers"].toArray().isEmpty());
        QCOMPARE(merged["gains"], whole["gains"]);
        QCOMPARE(merged["about"], whole["about"]);
        QVERIFY(merged["layers"] == whole["layers"]);
    }

private Q_SLOTS:
    void initTestCase() {
        files = runJson({"simulate", "--out", site, "--days", "5", "--hours", "1.5"}).files();
        QCOMPARE(files.size(), 15);
    }

    void mergedBaselinesAndCodeGiveTheMapOfOneRun() {
        NEED_PROGRAM("parallel");
        std::vector<QStringList> days(5);
        for (int day = 0; day < 5; ++day)
            days[day] = files.mid(qsizetype{3} * day, 2) + files.filter("BRDC");
        compareMaps(days, site, {"--kind", "baseline", "--station", "ROVR", "--signals", "G:L1C,G:L2W"});
        compareMaps(days, site, {"--kind", "code", "--station", "ROVR", "--signals", "G:C1C"});
    }

    void mergedPppGivesTheMapOfOneRun() {
        NEED_PROGRAM("parallel");
        const QString lone = folder.filePath("lone");
        const QStringList made =
            runJson({"simulate", "--scene", "lone", "--days", "3", "--hours", "3", "--out", lone}).files();
        QCOMPARE(made.size(), 13);
        // Orbits are interpolated across midnight, so each day is given those of its neighbours too.
        const QStringList products = made.filter("/SIM") + made.filter("/BRDC");
        compareMaps({QStringList{made[0]} + products, QStringList{made[4]} + products, QStringList{made[8]} + products},
                    lone, {"--kind", "ppp", "--signals", "G:IF"});
    }

    void mergedQualityGivesTheRankingOfOneRun() {
        NEED_PROGRAM("parallel");
        const QString out = folder.filePath("quality");
        const Run run = batch(
            {"quality",
             listOf({{files[0], files[2]}, {files[1], files[2]}, {files[3], files[5]}, {files[4], files[5]}}), out});
        VERIFY_DONE(run);
        for (const char* definition : {"arc", "teqc"}) {
            const QStringList command{"quality", "--multipath-definition", definition};
            const Run merged = runJson(command + resultsIn(out));
            const Run whole = runJson(command + files.mid(0, 6));
            QCOMPARE(merged.json["stations"].toArray().size(), 2);
            QCOMPARE(merged.json["finding"], whole.json["finding"]);
            for (const int place : {0, 1}) {
                const QJsonValue one = merged.json["stations"][place];
                const QJsonValue other = whole.json["stations"][place];
                for (const char* key : {"name", "grade", "finding", "count", "slips", "epochs", "antenna",
                                        "completeness_share", "bad_sky_share", "multipath_definition"})
                    QCOMPARE(one[key], other[key]);
                VERIFY_NEAR(number(one["multipath_rms_m"]), number(other["multipath_rms_m"]), 1e-9);
            }
        }
    }

    void aCutWithinUnbrokenDataChangesCodeMultipathALittle() {
        const QStringList all =
            runJson({"simulate", "--out", folder.filePath("long"), "--days", "2", "--interval", "120"}).files();
        const QStringList command{"quality", "--station", "ROVR", "--signals", "G:C1C"};
        QStringList stored;
        for (const int first : {0, 3}) {
            stored << folder.filePath(QString("long%1.skyqc").arg(first));
            QCOMPARE(runCli(command + all.mid(first, 3) + QStringList{"--out", stored.back()}).status, 0);
        }
        const Run merged = runJson(command + stored);
        const Run whole = runJson(command + all);
        const QJsonValue one = merged.json["stations"][0];
        const QJsonValue other = whole.json["stations"][0];
        QCOMPARE(one["count"], other["count"]);
        QCOMPARE(one["grade"], other["grade"]);
        VERIFY_NEAR(number(one["multipath_rms_m"]) / number(other["multipath_rms_m"]), 1, 0.01);
    }

    void anubisReportsAreStoredWithoutLoss() {
        NEED_REAL_DATA();
        const QString path = folder.filePath("anubis.skyqc");
        QStringList words{"quality", "--out", path};
        for (const QFileInfo& report : QDir(realData("jaslovske")).entryInfoList({"*.xtr"}))
            words << report.filePath();
        const Run direct = runJson(words);
        VERIFY_DONE(direct);
        QCOMPARE(runJson({"quality", path}).json["stations"], direct.json["stations"]);
    }

    void aFailedDayIsNamedStopsNoOtherAndRunsAgainAlone() {
        NEED_PROGRAM("parallel");
        const QString late = folder.filePath("late; $(orbits).rnx");
        const QString out = folder.filePath("gapped");
        const QStringList words{"residuals", listOf({files.mid(0, 3), {files[3], files[4], late}, files.mid(6, 3)}),
                                out, "--signals", "G:L1C"};
        const Run first = batch(words);
        QCOMPARE(first.status, 1);
        QVERIFY2(first.errors.contains("day2 failed") && first.errors.contains("--only day2"),
                 first.errors.constData());
        QCOMPARE(resultsIn(out), QStringList({out + "/day1.skyres", out + "/day3.skyres"}));

        writeFile(late, readFile(files[5]));
        QCOMPARE(batch(QStringList{"--only", "day2"} + words).status, 0);
        QVERIFY(batch(words).output.contains("0 done, 3 kept from before, 0 failed"));
        QVERIFY(QFile::remove(out + "/day3.skyres"));
        QCOMPARE(batch(QStringList{"--number", "3"} + words).status, 0);
        QCOMPARE(resultsIn(out).size(), 3);
        QCOMPARE(batch(QStringList{"--number", "4"} + words).status, 2);

        writeFile(late, "<html><body>Not found</body></html>");
        const Run again = batch(QStringList{"--only", "day2"} + words);
        QVERIFY2(again.status == 1 && again.errors.contains("web page") && again.errors.contains("error: "),
                 again.errors);
        QVERIFY(!QFile::exists(out + "/day2.skyres") && QFile::exists(out + "/day2.skyres.old"));
        writeFile(late, readFile(files[5]).chopped(100));
        const Run damaged = batch(words);
        QVERIFY2(damaged.status == 0 && damaged.errors.contains("With warnings in their logs: day2\n"), damaged.errors);
    }

    void aMergeTellsOfADamagedDay() {
        const QByteArray whole = readFile(files[1]);
        const QString cut = writeFile(folder.filePath("cut.rnx"), whole.left(whole.lastIndexOf("\n>") + 60));
        const auto merged = [&](const QString& command, const QString& station, const QString& suffix) {
            const QString damaged = folder.filePath("damaged" + suffix);
            const QString sound = folder.filePath("sound" + suffix);
            runCli({command, files[0], cut, files[2], "--station", station, "--out", damaged});
            runCli(QStringList{command, "--station", station, "--out", sound} + files.mid(3, 3));
            return runJson({command, damaged, sound});
        };
        QVERIFY(merged("residuals", "ROVR", ".skyres").says("warning", ": cut.rnx:"));
        QVERIFY(merged("quality", "ROVR", ".skyqc").says("warning", "cut.rnx:"));
        const Run ofBase = merged("quality", "BASE", ".skyqc");
        VERIFY_DONE(ofBase);
        QVERIFY(!ofBase.output.contains("cut.rnx"));
    }

    void daysThatDoNotBelongTogetherAreNamed() {
        const auto store = [&](const QString& name, int day, const QStringList& words) {
            const QString path = folder.filePath(name);
            runCli(words + files.mid(qsizetype{3} * day, 3) + QStringList{"--station", "ROVR", "--out", path});
            return path;
        };
        const QString phase = store("phase.skyres", 0, {"residuals"});
        const QString high = store("high.skyres", 1, {"residuals", "--cutoff", "20"});
        QVERIFY(runJson({"residuals", phase, store("code.skyres", 1, {"residuals", "--kind", "code"})})
                    .says("error", "differ"));
        QVERIFY(runJson({"residuals", phase, high}).says("warning", "another --cutoff"));
        QVERIFY(runJson({"residuals", high}).says("warning", "--cutoff 20"));
        const Run twice = runJson({"residuals", phase, writeFile(folder.filePath("copy"), readFile(phase))});
        QVERIFY(twice.says("warning", "overlaps"));
        QCOMPARE(twice.json["signals"], runJson({"residuals", phase}).json["signals"]);

        const QString counts = store("counts.skyqc", 0, {"quality"});
        QVERIFY(runJson({"quality", counts, store("high.skyqc", 1, {"quality", "--cutoff", "20"})})
                    .says("error", "another cut-off"));
        QVERIFY(runJson({"quality", counts, "--cutoff", "20"}).says("warning", "keeps the cut-off"));
        QVERIFY(runJson({"quality", counts, writeFile(folder.filePath("copy"), readFile(counts))})
                    .says("warning", "overlaps"));
    }

    void samplesOfVersionOneAreReadAndDamageIsNamed() {
        for (const auto& [command, name] :
             {std::pair("residuals", "residuals-v1.skyres"), {"quality", "quality-v1.skyqc"}}) {
            const QByteArray text = readFile(sample(name));
            const QString again = folder.filePath(name);
            QCOMPARE(runCli({command, sample(name), "--out", again}).status, 0);
            QCOMPARE(readFile(again).split('\n').mid(2), text.split('\n').mid(2));

            const auto warningOf = [&, run = QString(command)](const QByteArray& content, const QString& cause) {
                return runJson({run, writeFile(folder.filePath("changed"), content)}).says("warning", cause);
            };
            QByteArrayList lines = text.split('\n');
            QVERIFY(warningOf(lines.mid(0, 9).join('\n'), "cut short"));
            lines.removeAt(lines.size() - 3);
            QVERIFY(warningOf(lines.join('\n'), "damaged"));
            QVERIFY(warningOf(text + text, "after its end"));
            QVERIFY(warningOf(QByteArray(text).replace(text.indexOf('\n') - 1, 1, "2"), "newer Skyglint"));
        }
    }
};

SKYGLINT_TEST(BatchesTest)
#include "batches_test.moc"
