#include "core/analyses/calibration.h"
#include "core/analyses/map_cells.h"
#include "core/analyses/map_checks.h"
#include "core/analyses/map_difference.h"
#include "core/analyses/map_history.h"
#include "core/analyses/map_options.h"
#include "core/analyses/parameters.h"
#include "core/analyses/residual_analysis.h"
#include "core/base/number_text.h"
#include "core/corrections/gains.h"
#include "core/simulation/simulator.h"
#include "tests/core/made_residuals.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

#include <random>

using namespace skyglint;
using namespace skyglint::testing;

class MapHistoryTest : public QObject {
    Q_OBJECT

    const Signal l1{System::Gps, "L1C"};
    const Settings cells = Settings().set(parameters::estimator, "cells");
    const Settings fineCells = Settings(cells).set(parameters::cellSize, "0.2");

    static int dayOf(const Residual& point) { return point.time.day() - madeStart().day(); }

    /// Three hours a day on the very same tracks, with no datum. `valueM` is given the ripple and noise of 1 mm.
    static Residuals madeDays(int days, const std::function<double(int day, double rippleM, double noiseM)>& valueM) {
        std::mt19937 random(7);
        std::normal_distribution<double> noise(0, 0.001);
        Residuals residuals = madeResiduals(days, 3, ripple);
        residuals.datum = Datum::None;
        std::vector<Residual>& points = residuals.signals[0].points;
        for (std::size_t index = 0; index < points.size(); ++index) {
            const Residual& first = points[index % (points.size() / days)];
            Residual& point = points[index];
            point.azimuthDeg = first.azimuthDeg;
            point.elevationDeg = first.elevationDeg;
            point.valueM = static_cast<float>(valueM(dayOf(point), ripple(point), noise(random)));
        }
        return residuals;
    }

    static Residuals steadyDays(int days) {
        return madeDays(days, [](int, double rippleM, double noiseM) { return rippleM + noiseM; });
    }

    static Period fromDay(int first, int end = 1000) {
        return {madeStart() + first * secondsPerDay, madeStart() + end * secondsPerDay};
    }

    static QString fitsOf(const std::vector<DayGain>& days) {
        QString text;
        for (const DayGain& day : days)
            text += day.fit == DayGain::Fit::Holds ? '+' : day.fit == DayGain::Fit::Faded ? 'f' : 'e';
        return text;
    }

private Q_SLOTS:
    void noiseFallsWithTheDaysStackedAsTheoryHasIt() {
        // With one residual a day in each cell, a mean of n days leaves σ·sqrt(1 + 1/n).
        const MapHistory history = gainByDaysStacked(steadyDays(7), fineCells, Job());
        QCOMPARE(history.days.size(), 5U);
        QCOMPARE(history.maps.back().days, 6);
        for (std::size_t index = 0; index < history.days.size(); ++index) {
            QCOMPARE(history.days[index].day, fromDay(6).from);
            VERIFY_NEAR(gainOfSignal(history.days[index].signals, l1).afterM,
                        0.001 * std::sqrt(1 + 1.0 / history.maps[index].days), 7e-5);
        }
    }

    void aRollingMapSeesOnlyTheLastDays() {
        const Settings settings = Settings(cells).set(parameters::rollingDays, "2");
        const auto spoilt = [](int day, double rippleM, double noiseM) {
            return day == 0 || day == 4 ? -rippleM : rippleM + noiseM;
        };
        const MapHistory steady = rollingCalibration(steadyDays(5), settings, Job());
        const MapHistory other = rollingCalibration(madeDays(5, spoilt), settings, Job());
        QCOMPARE(fitsOf(steady.days), "++++");
        QVERIFY(steady.diagnostics.empty());
        QCOMPARE(steady.maps[0].days, 1);
        QCOMPARE(steady.maps[3].days, 2);
        QVERIFY(other.days[1].signals[0].gain.afterM > 2 * steady.days[1].signals[0].gain.afterM);
        QCOMPARE(other.days[2].signals[0].gain.afterM, steady.days[2].signals[0].gain.afterM);
        QCOMPARE(latestRollingMap(steadyDays(5), settings, Job()).period.from, fromDay(3).from);
    }

    void aNewAntennaIsNamedOnItsDayAndThenLearnt() {
        const auto changed = [](int day, double rippleM, double noiseM) {
            return (day < 3 ? rippleM : -rippleM) + noiseM;
        };
        const MapHistory history =
            rollingCalibration(madeDays(7, changed), Settings(cells).set(parameters::rollingDays, "1"), Job());
        QCOMPARE(fitsOf(history.days), "++f+++");
        QVERIFY(history.diagnostics.toString().contains("does not fit on 2024-03-04"));
    }

    void validationTellsSnowFromANoisyDay() {
        const Residuals all = madeDays(9, [](int day, double rippleM, double noiseM) {
            return (day == 4 || day == 5 ? 0.55 : 1) * rippleM + (day == 7 ? 4 : 1) * noiseM;
        });
        const SkyMap map = fitMap(residualsWithin(all, fromDay(0, 2)), cells, Job());
        const Calibration result = validateMap(map, residualsWithin(all, fromDay(2)), Job());
        QCOMPARE(fitsOf(result.days), "++ff+e+");
        VERIFY_NEAR(result.days[2].patternShare, 0.55, 0.03);
        VERIFY_NEAR(result.days[5].patternShare, 1, 0.08);
        QVERIFY(
            result.diagnostics.toString().contains("stops fitting on 2024-03-05, and does not fit up to 2024-03-06"));
    }

    void aMapsOwnDayIsNoMeasureForTheOthers() {
        const Residuals all =
            madeDays(4, [](int day, double rippleM, double noiseM) { return (day < 3 ? rippleM : 0) + noiseM; });
        const SkyMap map = fitMap(residualsWithin(all, fromDay(0, 1)), fineCells, Job());
        QCOMPARE(fitsOf(validateMap(map, all, Job()).days), "+++f");
    }

    void oneDayIsEnoughToTellThatAMapIsWrong() {
        const Residuals all =
            madeDays(3, [](int day, double rippleM, double noiseM) { return day < 2 ? rippleM + noiseM : 5 * noiseM; });
        const SkyMap map = fitMap(residualsWithin(all, fromDay(0, 1)), cells, Job());
        QCOMPARE(fitsOf(validateMap(map, residualsWithin(all, fromDay(1, 2)), Job()).days), "+");
        QCOMPARE(fitsOf(validateMap(map, residualsWithin(all, fromDay(2)), Job()).days), "f");
    }

    void ageCountsCalendarDays() {
        const Residuals gapped = subsetOf(
            steadyDays(6), [](const Residual& point) { return dayOf(point) != 3; }, Job());
        const MapHistory history = gainByAge(gapped, cells, Job());
        QCOMPARE(history.maps.size(), 3U);
        QCOMPARE(history.maps[0].ageDays, 1);
        QCOMPARE(history.maps[1].ageDays, 3);
        QVERIFY_THROWS_EXCEPTION(InputError, gainByAge(steadyDays(1), cells, Job()));
    }

    void fineCellsFlatterNoiseInSampleAndHarmItHeldOut() {
        const Residuals noise = madeDays(2, [](int, double, double noiseM) { return noiseM; });
        const ResolutionComparison comparison = compareResolutions(noise, l1, cells, Job());
        QCOMPARE(comparison.gains.size(), 14U);
        VERIFY_AT_MOST(comparison.gains.back().inSample.share() + 0.05, comparison.gains.front().inSample.share());
        for (const ResolutionGain& each : comparison.gains)
            QVERIFY(each.inSample.share() > 0 && each.heldOut.share() < 0);
        QVERIFY(comparison.finding.startsWith("No resolution gains"));
    }

    void congruentCellsWasteFewerResidualsThanFixedOnes() {
        const Residuals residuals = steadyDays(4);
        Settings settings = Settings(cells).set(parameters::cellLeastCount, "15").set(parameters::cellSize, "2");
        const CellAnalysis fixed = analyseCells(residuals, l1, settings.set(parameters::cellWidth, "2"));
        const CellAnalysis congruent = analyseCells(residuals, l1, settings.set(parameters::estimator, "congruent"));
        QCOMPARE(congruent.totals.residuals, 4U * 180 * 8);
        QVERIFY(congruent.totals.unusedResiduals < fixed.totals.unusedResiduals);
        QVERIFY_THROWS_EXCEPTION(InputError, analyseCells(residuals, Signal(System::Gps, "WL"), settings));
    }

    void aMapLessItsHalfIsItsHalf() {
        const auto mapOf = [&](double factor) {
            return fitMap(madeDays(1, [&](int, double rippleM, double) { return factor * rippleM; }), cells, Job());
        };
        const SkyMap whole = mapOf(1);
        const MapDifference difference = subtractMaps(mapOf(0.5), whole, Job());
        const SignalDifference& found = difference.signals.at(0);
        VERIFY_NEAR(found.rmsM, found.secondRmsM / 2, 1e-8);
        VERIFY_NEAR(found.correlation, 1, 1e-5);
        const SkyDirection direction = steadyDays(1).signals[0].points[9].direction();
        VERIFY_NEAR(difference.fieldOf(l1)->at(direction).valueM, whole.find(l1)->at(direction).valueM / 2, 1e-8);
        SkyMap ofGalileo = whole;
        ofGalileo.layers[0].signals = {Signal(System::Galileo, "L1C")};
        QVERIFY_THROWS_EXCEPTION(InputError, subtractMaps(whole, ofGalileo, Job()));
    }

    void optionsOfAnotherEstimatorCauseNoRefit() {
        const auto key = [](const Settings& settings) { return mapKeyOf(settings, ResidualKind::Ppp); };
        QCOMPARE(key(Settings().set(parameters::cellSize, "3").set(parameters::detectedOnly, "false")), key({}));
        QVERIFY(key(fineCells) != key(cells));
        QVERIFY(key(Settings(cells).set(parameters::cellLevel, "0.01")) != key(cells));
    }

    void aMapOfMostlyEmptyCellsSaysSo() {
        Settings settings = Settings().set(parameters::estimator, "congruent");
        QVERIFY(calibrate(steadyDays(2), settings, Job()).diagnostics.toString().contains("hold fewer than 15"));
        settings.set(parameters::cellSize, "8");
        QVERIFY(!calibrate(steadyDays(4), settings, Job()).diagnostics.toString().contains("go unused"));
    }

    void mapsOfTwoAntennasOfOneTypeAreToldApart() {
        SkyMap first = fitMap(steadyDays(1), cells, Job());
        first.site.antenna = "TRM59800.00     SCIS";
        first.site.antennaSerial = "17";
        const auto warnsOf = [&](const QString& serial) {
            SkyMap second = first;
            second.site.antennaSerial = serial;
            return subtractMaps(first, second, Job()).diagnostics.toString().contains("two antennas");
        };
        QVERIFY(warnsOf("18"));
        QVERIFY(!warnsOf("17") && !warnsOf(""));
    }

    void mapsOfOneNameAreToldApartByTheirFolders() {
        Dataset dataset;
        for (const char* path : {"/2024/out/A.skymap", "/2025/out/A.skymap", "/2025/new/A.skymap", "/2025/B.skymap"})
            dataset.maps.push_back({path, {}});
        QStringList names;
        for (const LoadedMap& each : dataset.maps)
            names << distinctNameOf(each, dataset);
        QCOMPARE(names, QStringList({"2024/out/A.skymap", "2025/out/A.skymap", "new/A.skymap", "B.skymap"}));
    }

    void aLossTooSmallToShowHasNoSign() {
        QCOMPARE(numberText(-0.04, 1), "0.0");
        QCOMPARE(numberText(-0.06, 1), "-0.1");
    }

    void changedHeadersAreNamedHoweverTheDaysAreRead() {
        const QTemporaryDir folder;
        const QStringList files = simulateSite({.days = 3, .hoursPerDay = 0.5}, folder.path(), Job()).files;
        const QString last = files.filter("/ROVR").back();
        QByteArray text = readFile(last);
        text.replace(text.indexOf("ANT # / TYPE") - 60, 3, "999");
        text.insert(text.indexOf("MARKER NAME") - 60,
                    QByteArray("SKYGLINT CORRECTION some map").leftJustified(60) + "COMMENT\n");
        writeFile(last, text);
        for (const std::size_t mostStationDays : {1, 100}) {
            const Dataset dataset = loadDataset(files, Job(), {}, mostStationDays);
            QCOMPARE(dataset.hasDeferredDays(), mostStationDays == 1);
            QVERIFY(dataset.diagnostics.toString().contains("not all other files of station ROVR"));
            const auto said = [&](const Settings& settings) {
                return analyseResiduals(dataset, settings, Job()).diagnostics.toString();
            };
            for (const char* signal : {"G:L1C", "G:C1C"}) {
                Settings settings = Settings().set(parameters::signalList, signal).set(parameters::station, "ROVR");
                QCOMPARE(said(settings).count("On 2025-03-05 the antenna of ROVR is no longer"), 1);
                QVERIFY(!said(Settings(settings).set(parameters::to, "2025-03-05")).contains("no longer"));
                QVERIFY(!said(settings.set(parameters::from, "2025-03-05")).contains("no longer"));
            }
        }
    }
};

SKYGLINT_TEST(MapHistoryTest)
#include "map_history_test.moc"
