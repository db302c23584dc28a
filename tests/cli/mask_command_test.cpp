#include "core/gnss/horizon_line.h"
#include "core/masks/mask_text.h"
#include "core/simulation/simulator.h"
#include "tests/cli/cli_runner.h"

#include <QDir>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class MaskCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString site_ = folder_.filePath("site");

    static SkyMask maskOf(const Run& run) { return parseMasks(run.json["mask"].toString()).at(0).mask; }
    static double hiddenOf(const Run& run) { return number(run.json["observations"]["hidden"]); }

private Q_SLOTS:
    void initTestCase() { simulateSite({.days = 1}, site_, Job()); }

    /// The wall stands 4 m away at azimuth 20°, and rises 3.2 m above the antenna: 38.7°.
    void theProposalFindsTheWall() {
        const Run run = runJson({"mask", site_, "--station", "ROVR", "--propose"});
        VERIFY_DONE(run);
        const SkyMask mask = maskOf(run);
        for (const double azimuthDeg : {45, 55, 65})
            VERIFY_NEAR(horizonElevation(mask.horizon, azimuthDeg),
                        degrees(std::atan(3.2 / 4 * std::cos(radians(azimuthDeg - 20)))), 4);
        QVERIFY(!mask.hides({100, 60}) && !mask.hides({290, 30}));
        const Run open = runJson({"mask", site_, "--station", "BASE", "--propose"});
        VERIFY_DONE(open);
        QCOMPARE(number(open.json["observations"]["hidden_above_cutoff"]), 0);
    }

    void aMaskThatHidesMostIsCalledOut() {
        const auto warns = [this](const QString& mask) {
            return runJson({"mask", site_, "--mask", mask}).json["finding"].toString().contains("too few satellites");
        };
        QVERIFY(warns("55"));
        QVERIFY(!warns("150-250/30"));
    }

    void savedMasksRuleLaterRunsOfTheirStationAlone() {
        const QString out = folder_.filePath("saved");
        const Run typed = runJson({"mask", site_, "--station", "ROVR", "--mask", "150-250/30", "--out", out});
        VERIFY_DONE(typed);
        QVERIFY(hiddenOf(typed) > 100);
        for (const QString& file : {out + "/ROVR.skymask", out + "/ROVR-elmask.txt", out}) {
            const Run run = runJson({"mask", site_, file, "--station", "ROVR"});
            QCOMPARE(hiddenOf(run), hiddenOf(typed));
        }
        QCOMPARE(hiddenOf(runJson({"mask", site_, out, "--station", "BASE"})), 0);
        QCOMPARE(hiddenOf(runJson({"mask", site_, out, "--mask", "none"})), 0);
        QCOMPARE(runJson({"mask", out, "--out", out}).status, 1);
        QVERIFY(runJson({"mask", out, "--trace"}).says("error", "no picture")); // A figure is no photograph.
    }

    void cleanedFilesHoldNothingHidden() {
        const QString out = folder_.filePath("cleaned");
        const QStringList options{"--station", "ROVR", "--mask", "ROVR: 150-250/30", "--to", "2025-03-03T04:00:00"};
        const Run run = runJson(
            QStringList{"mask", site_, "--clean", "--mask-coordinates", "--figures", "none", "--out", out} + options);
        VERIFY_DONE(run);
        QVERIFY(number(run.json["coordinates"]["count"]) > 100);
        QStringList files = run.files();
        for (const QFileInfo& file : QDir(site_).entryInfoList(QDir::Files))
            if (!file.fileName().startsWith("ROVR", Qt::CaseInsensitive))
                files << file.filePath();
        const Run again = runJson(QStringList{"mask"} + files + options);
        VERIFY_DONE(again);
        QCOMPARE(hiddenOf(again), 0);
        QCOMPARE(number(again.json["observations"]["count"]),
                 number(run.json["observations"]["count"]) - hiddenOf(run));
    }

    void wrongUseIsExplained() {
        QCOMPARE(runJson({"mask", site_, "--clean"}).status, 2);
        QVERIFY(runJson({"mask", site_, "--mask", "0/5 90:15/3 x"}).says("error", "azimuth/elevation"));
        const QString broken = writeFile(folder_.filePath("broken.png"), "\x89PNG\r\n\x1a\nnothing");
        QVERIFY(runJson({"mask", broken, "--trace"}).says("error", "cannot be read"));
    }

    /// The picture is 500 pixels wide; the places are those of its corners and of its overhang.
    void aRealPictureIsTraced() {
        NEED_REAL_DATA();
        const Run run = runJson({"mask", realData("jaslovske/skyplotTestBackground.png"), "--trace"});
        VERIFY_DONE(run);
        const SkyMask mask = maskOf(run);
        const auto hides = [&](double x, double y) {
            return mask.hides({degrees(std::atan2(x - 250, 250 - y)), 90 - 90 * std::hypot(x - 250, y - 250) / 250});
        };
        QVERIFY(hides(287, 74) && !hides(287, 86));
        QVERIFY(hides(167, 308) && !hides(167, 294));
        QVERIFY(hides(392, 210) && !hides(425, 190) && !hides(250, 250));
        for (int step = 0; step <= 200; ++step) // No seam between the line and the overhang.
            QVERIFY(mask.hides({228 + step * 0.025, 45}));
    }
};

SKYGLINT_TEST(MaskCommandTest)
#include "mask_command_test.moc"
