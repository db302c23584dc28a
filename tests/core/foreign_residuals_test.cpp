#include "core/analyses/dph_source.h"
#include "core/analyses/imported_source.h"
#include "core/gnss/carrier_pairs.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class ForeignResidualsTest : public QObject {
    Q_OBJECT

    QString put(const QString& name, const QByteArray& content) { return writeFile(folder_->filePath(name), content); }

    ResidualAnalysis imported(const Settings& settings = {}) {
        const Dataset dataset = loadDataset({folder_->path()}, Job());
        ResidualAnalysis result = analyseImport(dataset, settings, Job());
        result.diagnostics.append(dataset.diagnostics);
        return result;
    }

    /// One epoch of G01, G02 and so on, all at 40°. A phase of zero marks the reference, as RTKLIB writes it.
    static QByteArray statusEpoch(int second, int quality, const std::vector<double>& phasesM) {
        QString text = QString::asprintf("$POS,2303,%d.000,%d,4000000.0,1000000.0,4850000.0,0,0,0\n", second, quality);
        for (int index = 0; index < std::ssize(phasesM); ++index)
            text += QString::asprintf("$SAT,2303,%d.000,G%02d,1,%d.0,40.0,%.4f,%.4f,1,45,2,0,9,0,0,0\n", second,
                                      index + 1, 100 * index, 50 * phasesM[index], phasesM[index]);
        return text.toLatin1();
    }

    /// Rows in the columns of autcln's format statement, with LC in cycles.
    static QByteArray dphOf(int number, double cycles) {
        QString text = QString::asprintf("* Clock information for site ABCD receiver TRM . PRN %02d\n", number) +
                       "* Epoch  L1 cyc  L2 cyc  P1 cyc  P2 cyc  LC cyc  LG cyc  PC cyc  WL cyc  N cyc LSV  Azimuth  "
                       "Elev PF  data_flag\n";
        for (int epoch = 1; epoch <= 3; ++epoch)
            text += QString::asprintf("%5d %9.2f%9.2f%9.2f%9.2f%9.3f%9.2f%9.2f%9.2f%9.2f %3d %10.4f%10.4f %d %12o\n",
                                      epoch, 1.0, 2.0, 3.0, 4.0, cycles, 5.0, 6.0, 7.0, 8.0, 1, 123.5, 45.25,
                                      epoch == 2 ? 1 : 0, 0U);
        return text.toLatin1();
    }

    static Settings dphSettings() {
        return Settings()
            .set(parameters::dphStart, "2024-03-01T00:00:00")
            .set(parameters::dphInterval, "30")
            .set(parameters::dphSystem, "G");
    }

    std::optional<QTemporaryDir> folder_;

private Q_SLOTS:
    void init() { folder_.emplace(); }

    /// The errors are +6, -3 and -3 mm, and RTKLIB writes the reference's error less each.
    void doubleDifferencesGiveEachSatelliteItsOwnError() {
        put("rovr.stat", statusEpoch(0, 1, {0, 0.009, 0.009}) + statusEpoch(30, 1, {-0.009, 0, 0}) +
                             "$SAT,2303,30.000,G09,1,10.0,40.0,0.0000,0.0000,0,45,0,0,0,0,0,0\n" +
                             statusEpoch(60, 5, {0, 0, 0}));
        const Residuals residuals = imported().residuals;
        QCOMPARE(residuals.site.station, "ROVR");
        QCOMPARE(residuals.mainSignal().signal.toString(), "G:L1");
        QCOMPARE(residuals.mainSignal().points.size(), 6);
        for (const Residual& point : residuals.mainSignal().points)
            VERIFY_NEAR(point.valueM, point.satellite.number == 1 ? 0.006 : -0.003, 1e-7);
    }

    void pppResidualsKeepTheirSign() {
        put("rovr.stat", statusEpoch(0, 6, {0.004, -0.002, 0.007}));
        const Residuals residuals = imported().residuals;
        QVERIFY(isIonosphereFree(residuals.mainSignal().signal));
        VERIFY_NEAR(residuals.mainSignal().points[2].valueM, 0.007, 1e-7);
    }

    void daysOfOneRoverAreJoined() {
        put("day1.stat", statusEpoch(0, 1, {0, 0.009, 0.009}));
        put("day2.stat", statusEpoch(86400, 1, {0, 0.009, 0.009}) + "$SAT,2303,86400.000,G04,1,x\n");
        const ResidualAnalysis result = imported();
        QCOMPARE(result.residuals.mainSignal().points.size(), 6);
        QVERIFY(result.diagnostics.toString().contains("day2.stat:5: This record is damaged"));
    }

    void aStatusFileWithoutResidualsSaysHowToGetThem() {
        const Dataset dataset = loadDataset({put("a.stat", statusEpoch(0, 1, {}))}, Job());
        QVERIFY(!hasResidualFiles(dataset));
        QVERIFY(dataset.diagnostics.toString().contains("-y 2"));
    }

    void prideResidualsAreReadAsWritten() {
        NEED_REAL_DATA();
        const Dataset dataset = loadDataset({realData("solutions/res_2023002_wuh2")}, Job());
        QCOMPARE(dataset.diagnostics.toString(), "");
        QCOMPARE(dataset.residuals.at(0).site.station, "WUH2");
        QCOMPARE(dataset.residuals[0].mainSignal().signal.toString(), "G:IF");
        const Residual& second = dataset.residuals[0].mainSignal().points.at(1);
        QCOMPARE(second.time.toString() + second.satellite.toString(), "2023-01-02T00:00:00G10");
        VERIFY_NEAR(second.valueM, 0.0099, 1e-8);
        VERIFY_NEAR(second.elevationDeg, 40.875, 1e-4);
        VERIFY_NEAR(second.azimuthDeg, 360 - 36.669, 1e-4);
    }

    void twoPlacesInOneStatusFileAreNamed() {
        const QByteArray here = statusEpoch(0, 1, {0, 0.009, 0.009});
        put("a.stat", here + statusEpoch(30, 1, {0, 0.009, 0.009}).replace("4000000.0", "4000010.0"));
        QVERIFY(!imported().diagnostics.toString().contains("rover moves"));
        put("a.stat", here + statusEpoch(30, 1, {0, 0.009, 0.009}).replace("4000000.0", "4005000.0"));
        QVERIFY(imported().diagnostics.toString().contains("rover moves"));
    }

    void joinedPrideFilesMustBeOfOneStation() {
        NEED_REAL_DATA();
        const QByteArray day = readFile(realData("solutions/res_2023002_wuh2"));
        const auto joinedWith = [&](const QByteArray& next) { return loadDataset({put("res", day + next)}, Job()); };
        const Dataset same = joinedWith(QByteArray(day).replace("TIM 2023", "TIM 2024"));
        QCOMPARE(same.diagnostics.toString(), "");
        QCOMPARE(same.residuals.at(0).mainSignal().points.size(),
                 2 * joinedWith({}).residuals.at(0).mainSignal().points.size());
        const Dataset other = joinedWith(QByteArray(day).replace("wuh2", "abmf").replace("WUH2", "ABMF"));
        QVERIFY(other.residuals.empty() && other.diagnostics.toString().contains("holds both"));
    }

    void gamitCyclesBecomeMetres() {
        put("DPH.ABCD.PRNAL", dphOf(5, 0.1) + dphOf(17, -0.05));
        QVERIFY_THROWS_EXCEPTION(InputError, imported());
        const Residuals residuals = imported(dphSettings()).residuals;
        const std::vector<Residual>& points = residuals.mainSignal().points;
        QCOMPARE(residuals.site.station, "ABCD");
        QCOMPARE(points.size(), 4);
        QCOMPARE(points[3].time.toString() + points[3].satellite.toString(), "2024-03-01T00:01:00G17");
        VERIFY_NEAR(points[0].valueM, 0.0190294, 1e-7);
        VERIFY_NEAR(points[0].azimuthDeg, 123.5, 1e-6);
        VERIFY_NEAR(points[0].elevationDeg, 45.25, 1e-6);
    }

    void gamitDaysComeFromTheirFolders() {
        put("061/DPH.ABCD.PRN05", dphOf(5, 0.1));
        put("063/DPH.ABCD.PRN05", dphOf(5, 0.1));
        QCOMPARE(imported(dphSettings()).residuals.mainSignal().points.back().time.toString(), "2024-03-03T00:01:00");
        put("other/DPH.ABCD.PRN05", dphOf(5, 0.1));
        QVERIFY_THROWS_EXCEPTION(InputError, imported(dphSettings()));
    }
};

SKYGLINT_TEST(ForeignResidualsTest)
#include "foreign_residuals_test.moc"
