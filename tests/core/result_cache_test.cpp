#include "core/analyses/calibration.h"
#include "core/analyses/network_analysis.h"
#include "core/analyses/parameters.h"
#include "core/analyses/quality_analysis.h"
#include "core/analyses/recalled.h"
#include "core/base/result_cache.h"
#include "core/formats/sky_map_file.h"
#include "core/simulation/simulator.h"
#include "tests/core/made_residuals.h"
#include "tests/support/harness.h"

#include <QDir>
#include <QTemporaryDir>
#include <QThread>

using namespace skyglint;
using namespace skyglint::testing;

class ResultCacheTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    QString cache;
    QStringList site;

    QStringList kept() const { return QDir(cache).entryList(QDir::Files); }

    /// Files that have only just changed are not trusted.
    static Dataset loadSettled(const QStringList& paths) {
        QThread::msleep(40);
        return loadDataset(paths, Job());
    }

    /// Work that is recalled does not look at its job once the files are checked, and all other work reports to it.
    template <typename Work>
    static bool isComputed(Work work) {
        std::atomic<bool> reported = false;
        work(Job([&](double, const QString&) { reported = true; }));
        return reported;
    }

private Q_SLOTS:
    void initTestCase() { site = simulateSite({.days = 1, .hoursPerDay = 1}, folder.filePath("site"), Job()).files; }

    void init() {
        cache = folder.filePath(QTest::currentTestFunction());
        useResultCache({cache, 0});
    }

    void cleanup() { useResultCache({}); }

    void aRecalledMapIsTheFittedOne() {
        const Residuals residuals = madeResiduals(2, 4, ripple);
        for (const char* estimator : {"auto", "cells", "congruent"}) {
            const Settings settings = Settings().set(parameters::estimator, estimator);
            const Calibration fitted = calibrate(residuals, settings, Job());

            std::atomic<bool> fits = false;
            const Calibration recalled =
                calibrate(residuals, settings,
                          Job([&](double, const QString& activity) { fits = fits || activity.contains("Fitting"); }));
            QVERIFY(!fits);
            QVERIFY(serialiseSkyMap(recalled.map) == serialiseSkyMap(fitted.map));
            QCOMPARE(recalled.validation.signals[0].gain.afterM, fitted.validation.signals[0].gain.afterM);
            QCOMPARE(recalled.map.layers[0].field->at({47, 60}).valueM,
                     fitted.map.layers[0].field->at({47, 60}).valueM);
        }
        QCOMPARE(kept().size(), 3);
        Residuals changed = residuals;
        changed.signals[0].points[100].valueM += 1e-6F;
        calibrate(changed, {}, Job());
        QCOMPARE(kept().size(), 4);
    }

    void residualsAreRecalledByContentAndSettings() {
        const Dataset dataset = loadSettled(site);
        const ResidualAnalysis first = recalledResiduals(dataset, {}, Job());
        ResidualAnalysis second;
        QVERIFY(!isComputed([&](const Job& job) { second = recalledResiduals(dataset, {}, job); }));
        QVERIFY(second.finding == first.finding && second.diagnostics.toString() == first.diagnostics.toString());
        QCOMPARE(second.residuals.mainSignal().rmsM(), first.residuals.mainSignal().rmsM());
        QCOMPARE(second.residuals.site.base, first.residuals.site.base);
        QCOMPARE(second.tables.front().rows, first.tables.front().rows);
        const Settings higher = Settings().set(parameters::cutoff, "20");
        QVERIFY(isComputed([&](const Job& job) { recalledResiduals(dataset, higher, job); }));

        const QByteArray content = readFile(site[1]);
        writeFile(site[1], content);
        QVERIFY(isComputed([&](const Job& job) { recalledResiduals(dataset, {}, job); }));
        QVERIFY(!isComputed([&](const Job& job) { recalledResiduals(loadSettled(site), {}, job); }));
        writeFile(site[1], content.left(content.lastIndexOf("\n>") + 1));
        QVERIFY(isComputed([&](const Job& job) { recalledResiduals(loadSettled(site), {}, job); }));
    }

    void aFolderSwappedAfterReadingLeavesNothingFalse() {
        const QString path = folder.filePath("present");
        simulateSite({.days = 1, .hoursPerDay = 1, .seed = 1}, path, Job());
        simulateSite({.days = 1, .hoursPerDay = 1, .seed = 2}, folder.filePath("next"), Job());
        const Dataset before = loadSettled({path});
        QVERIFY(QDir().rename(path, folder.filePath("former")) && QDir().rename(folder.filePath("next"), path));
        const double formerM = recalledResiduals(before, {}, Job()).residuals.mainSignal().rmsM();
        QCOMPARE(formerM, analyseResiduals(before, {}, Job()).residuals.mainSignal().rmsM());
        QVERIFY(recalledResiduals(loadSettled({path}), {}, Job()).residuals.mainSignal().rmsM() != formerM);
    }

    void anInspectionAndASurveyComeBackWhole() {
        const Dataset network = loadSettled(
            simulateSite({.scene = "network", .days = 1, .hoursPerDay = 2}, folder.filePath("network"), Job()).files);
        const auto ranking = [&](const Job& job) {
            const QualityAnalysis analysis = judgeSites(recalledInspection(network, {}, job), {});
            return analysis.finding + QString::number(analysis.sites.back().quality->mainCode().ofRow(3).snrDbHz());
        };
        const auto detection = [&](const Job& job) {
            const auto survey = std::make_shared<const NetworkSurvey>(recalledSurvey(network, {}, job));
            const NetworkDetection found = judgeNetwork(survey, {}, Job());
            return found.finding + found.scheme + QString::number(found.stations.front().sdM);
        };
        const QString computed = ranking(Job()) + detection(Job());
        QString recalled;
        QVERIFY(!isComputed([&](const Job& job) { recalled = ranking(job) + detection(job); }));
        QCOMPARE(recalled, computed);
    }

    void aDamagedResultIsComputedAgain() {
        const Dataset dataset = loadSettled(site);
        const QString finding = recalledResiduals(dataset, {}, Job()).finding;
        const QString path = cache + '/' + kept().front();
        const QByteArray whole = readFile(path);
        for (const QByteArray& damaged :
             {QByteArray(), whole.left(whole.size() / 2), QByteArray(whole).replace(99, 1, "?")}) {
            writeFile(path, damaged);
            QVERIFY(
                isComputed([&](const Job& job) { QCOMPARE(recalledResiduals(dataset, {}, job).finding, finding); }));
        }
        useResultCache({writeFile(folder.filePath("no folder"), "x"), 0});
        QCOMPARE(recalledResiduals(dataset, {}, Job()).finding, finding);
    }

    void theResultsUsedLongestAgoMakeRoom() {
        useResultCache({cache, 0, 2500});
        const auto slotOf = [](const QString& name) { return ResultSlot(ResultKey(name)); };
        for (const char* name : {"first", "second"}) {
            slotOf(name).keep(QByteArray(1000, 'x'));
            QThread::msleep(40);
        }
        QVERIFY(slotOf("first").recall());
        QThread::msleep(40);
        slotOf("third").keep(QByteArray(1000, 'x'));
        QVERIFY(slotOf("first").recall() && !slotOf("second").recall() && slotOf("third").recall());
        useResultCache({cache, 1e6});
        QVERIFY(!slotOf("quick").isWorthKeeping());
    }
};

SKYGLINT_TEST(ResultCacheTest)
#include "result_cache_test.moc"
