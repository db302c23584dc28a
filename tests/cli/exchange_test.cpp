#include "core/analyses/dataset.h"
#include "core/base/numeric.h"
#include "tests/cli/cli_runner.h"

#include <QTemporaryDir>

#include <map>

using namespace skyglint;
using namespace skyglint::testing;

class ExchangeTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return folder_.filePath(name); }
    static QString pair(const QString& name = {}) { return realData("herstmonceux/" + name); }

    /// RTKLIB's static baseline over four hours of the afternoon. Returns its status file.
    QString solve(const QString& name, const QString& antennaFile = {}) {
        QByteArray options = "pos1-posmode=static\npos1-frequency=l1+l2\npos1-elmask=10\npos1-navsys=1\n"
                             "pos2-armode=fix-and-hold\nant2-postype=rinexhead\nout-outstat=residual\n";
        if (!antennaFile.isEmpty())
            options +=
                "pos1-posopt2=on\nant1-anttype=*\nant2-anttype=*\nfile-rcvantfile=" + antennaFile.toUtf8() + '\n';
        runProgram("rnx2rtkp", {"-k", writeFile(at(name + ".conf"), options), "-ts", "2018/01/01", "12:00:00", "-te",
                                "2018/01/01", "16:00:00", "-o", at(name + ".pos"), pair("hert0010.18O"),
                                pair("hers0010.18O"), pair("brdc0010.18n")});
        return at(name + ".pos.stat");
    }

    static std::vector<Residual> pointsOf(const QString& path) {
        return loadDataset({path}, Job()).residuals.at(0).signals.front().points;
    }

    /// The rows of an mhm file, without its header.
    static QByteArray cellsOf(const QString& path) {
        const QByteArray text = readFile(path);
        return text.mid(text.indexOf("END OF HEADER")).replace("-0.0000", " 0.0000");
    }

    /// Two days of a sky whose multipath is a constant on each of these signals.
    QString constantMap(const QString& name, const std::map<QString, double>& valuesM) {
        QString text = "time,station,satellite,signal,azimuth_deg,elevation_deg,residual_m\n";
        for (const auto& [signal, valueM] : valuesM)
            for (int index = 0; index < 2000; ++index)
                text += (GpsTime::fromWeek(2303, 0) + 80.0 * index).toString() + ",../x,G01," + signal +
                        QString::asprintf(",%.1f,%.1f,%f\n", 10.5 + index % 5, 20.5 + index % 4, valueM);
        const Run run = runJson(
            {"calibrate", writeFile(at(name + ".csv"), text.toLatin1()), "--estimator", "cells", "--out", at(name)});
        return run.json["map"].toString();
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void rtklibResidualsAgreeWithOurs() {
        NEED_REAL_DATA();
        NEED_PROGRAM("rnx2rtkp");
        VERIFY_DONE(runCli({"residuals", pair(), "--station", "HERT", "--from", "2018-01-01T12:00:00", "--to",
                            "2018-01-01T16:00:00", "--out", at("ours.csv")}));
        std::map<std::pair<GpsTime, Satellite>, double> ours;
        for (const Residual& point : pointsOf(at("ours.csv")))
            ours[{point.time, point.satellite}] = point.valueM;
        Moments own;
        Moments difference;
        for (const Residual& point : pointsOf(solve("plain")))
            if (const auto found = ours.find({point.time, point.satellite}); found != ours.end()) {
                own.add(found->second);
                difference.add(point.valueM - found->second);
            }
        qInfo("%zu residuals of %.2f mm differ by %.2f mm", own.count(), 1000 * own.rms(), 1000 * difference.rms());
        QVERIFY(own.count() > 3000);
        VERIFY_AT_MOST(difference.rms(), 0.4 * own.rms()); // With the sign reversed it would be twice as much.
    }

    void rtklibGainsFromTheAntexEntry() {
        NEED_REAL_DATA();
        NEED_PROGRAM("rnx2rtkp");
        VERIFY_DONE(runCli({"calibrate", pair(), "--station", "HERT", "--to", "2018-01-01T12:00:00", "--estimator",
                            "cells", "--out", at("morning")}));
        const Run run = runJson({"export", at("morning/HERT.skymap"), "--out", at("hert.atx")});
        VERIFY_DONE(run);
        QVERIFY(run.says("warning", "No antenna file holds"));
        const QJsonObject before = runJson({"residuals", solve("before")}).signal("G:L1");
        const QJsonObject after = runJson({"residuals", solve("after", at("hert.atx"))}).signal("G:L1");
        qInfo("RTKLIB's residuals: %.2f mm, then %.2f mm", 1000 * number(before["rms_m"]),
              1000 * number(after["rms_m"]));
        QCOMPARE(after["count"], before["count"]);
        VERIFY_AT_MOST(number(after["rms_m"]), 0.9 * number(before["rms_m"]));
    }

    void theEntryIsTheAntennaPlusTheMap() {
        NEED_REAL_DATA();
        const QString map = constantMap("phase", {{"G:L1C", 0.004}});
        const QString antennas = realData("antennas/ROULAR25.24__LEIT_2020_09_24.atx");
        QCOMPARE(runCli({"export", map, antennas, "--out", at("x.atx")}).status, 1);
        const QByteArray text = readFile(antennas);
        const QString name = text.mid(text.indexOf("TYPE / SERIAL NO") - 60, 40);
        const QString typeMean = writeFile(
            at("own.atx"), QByteArray(text).replace(name.toLatin1(), name.left(20).leftJustified(40).toLatin1()));
        VERIFY_DONE(runCli({"export", map, typeMean, "--antex-antenna", name.left(20), "--out", at("x.atx")}));
        const auto delayM = [&](const QString& path, const char* code) {
            const Dataset dataset = loadDataset({path}, Job());
            const AntennaCalibration* antenna = dataset.antennas.findReceiver({.antennaType = name.left(20)});
            return antenna ? phaseCentreDelayM(*antenna, Signal(System::Gps, code), {12.5, 22.5}) : notANumber;
        };
        VERIFY_NEAR(delayM(at("x.atx"), "L1") - delayM(typeMean, "L1"), 0.004, 0.0004);
        VERIFY_NEAR(delayM(at("x.atx"), "L2") - delayM(typeMean, "L2"), 0, 0.00001);
    }

    void anEntryNeitherTakesAMapTwiceNorReplacesAnAntennaFile() {
        const QString map = constantMap("twice", {{"G:L1C", 0.004}});
        const QStringList arguments{"export", map, "--antex-antenna", "TRM59800.00 SCIS", "--out"};
        VERIFY_DONE(runCli(arguments + QStringList{at("once.atx")}));
        VERIFY_DONE(runCli(arguments + QStringList{at("once.atx")}));
        QVERIFY(runJson(arguments + QStringList{at("twice.atx"), at("once.atx")}).says("error", "holds a map already"));

        const QByteArray foreign = readFile(at("once.atx")).replace("Skyglint", "Somebody");
        QVERIFY(runJson(arguments + QStringList{writeFile(at("igs.atx"), foreign)}).says("error", "lose its"));
        QCOMPARE(readFile(at("igs.atx")), foreign);
    }

    void prideMapIsWrittenBackEqual() {
        NEED_REAL_DATA();
        const QString original = realData("solutions/mhm_wuh2");
        VERIFY_DONE(runCli({"export", original, "--out", at("wuh2.skymap")}));
        VERIFY_DONE(runCli({"export", at("wuh2.skymap"), "--map-format", "mhm", "--out", at("pride/")}));
        QCOMPARE(cellsOf(at("pride/mhm_wuh2")), cellsOf(original));
    }

    void twoCarriersGiveAGridAndAnIonosphereFreeMap() {
        const QString map = constantMap("two", {{"G:L1C", 0.004}, {"G:L2W", 0.002}});
        VERIFY_DONE(runCli({"export", map, "--out", at("grid.csv")}));
        const QByteArray grid = readFile(at("grid.csv"));
        QCOMPARE(grid.count('\n'), 1 + 2 * 360 * 90);
        QVERIFY(grid.contains("\nG:L1C,12.500,21.500,0.004000,"));
        QVERIFY(grid.contains("\nG:L2W,0.500,0.500,,,\n"));

        const Run run = runJson({"export", map, "--map-format", "mhm", "--out", at("mhm/")});
        VERIFY_DONE(run);
        QCOMPARE(QFileInfo(run.files().at(0)).path(), at("mhm"));
        const SkyMap back = loadDataset(run.files(), Job()).maps.at(0).map;
        VERIFY_NEAR(back.layers.at(0).field->at({12.5, 21.5}).valueM, 2.5457 * 0.004 - 1.5457 * 0.002, 0.00005);
    }

    void whatAFormatCannotHoldIsRefused() {
        const QString map = constantMap("code", {{"G:C1C", 0.3}});
        const QByteArray content = readFile(map);
        QVERIFY(runJson({"export", map, "--out", at("code.atx")}).says("error", "holds phase"));
        QVERIFY(runJson({"export", map, "--out", at("mhm_code")}).says("error", "ionosphere-free"));
        QVERIFY(!QFile::exists(at("code.atx")) && !QFile::exists(at("mhm_code")));
        QCOMPARE(runCli({"export", map, "--out", at("code.txt")}).status, 2);
        QCOMPARE(runCli({"export", map, "--map-format", "csv", "--out", map}).status, 1);
        QCOMPARE(readFile(map), content);
    }
};

SKYGLINT_TEST(ExchangeTest)
#include "exchange_test.moc"
