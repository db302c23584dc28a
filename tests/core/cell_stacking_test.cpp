#include "core/analyses/calibration.h"
#include "core/analyses/map_options.h"
#include "core/analyses/parameters.h"
#include "core/formats/sky_map_file.h"
#include "core/maps/cell_field.h"
#include "tests/core/made_residuals.h"
#include "tests/support/harness.h"

#include <random>

using namespace skyglint;
using namespace skyglint::testing;

class CellStackingTest : public QObject {
    Q_OBJECT

    const Signal l1{System::Gps, "L1C"};
    const CellGrid grid = CellGrid::congruent(1, 2);
    const CellTests published = mapOptionsOf(Estimator::Congruent, {}, ResidualKind::Ppp).tests;

    /// `count` values in one cell, by turns 1 mm above and below the mean, and then the others.
    static std::vector<Residual> cellOf(int count, float meanM, const std::vector<float>& othersM = {}) {
        std::vector<Residual> points;
        points.reserve(count + othersM.size());
        for (int index = 0; index < count; ++index)
            points.push_back({{}, 100.5F, 30.5F, meanM + (index % 2 == 0 ? 0.001F : -0.001F)});
        for (const float valueM : othersM)
            points.push_back({{}, 100.5F, 30.5F, valueM});
        return points;
    }

    StackedCell stacked(const std::vector<Residual>& points, const CellTests& tests) const {
        return stackCells(points, grid, tests).at(0);
    }

private Q_SLOTS:
    void congruentCellsAreThoseOfTable2() {
        const CellGrid congruent = CellGrid::congruent(1, 1);
        const CellGrid fixed = CellGrid::fixed(1, 1);
        const std::array counts{360, 354, 337, 310, 274, 229, 177, 120, 59};
        const std::array fixedArcs{1.00, 0.98, 0.94, 0.86, 0.76, 0.64, 0.49, 0.33, 0.17};
        for (int column = 0; column < 9; ++column) {
            const int ring = 10 * column;
            QCOMPARE(congruent.centreElevationDeg(ring), ring + 0.5);
            QCOMPARE(congruent.cellsIn(ring), counts[column]);
            QCOMPARE(fixed.cellsIn(ring), 360);
            VERIFY_NEAR(congruent.arcDeg(ring), column == 8 ? 1.01 : 1.00, 0.005);
            VERIFY_NEAR(fixed.arcDeg(ring), fixedArcs[column], 0.005);
        }
        QCOMPARE(grid.size() - grid.firstOf(10), 8524U); // By eq. 2; the paper's text has 8525.
    }

    void theLeastCountIs15() {
        QCOMPARE(leastCountFor(0.05, 2), 15);
        QCOMPARE(published.leastCount, 15);
        QVERIFY(!CellField(cellOf(14, 0.01F), grid, published, false).at({100.5, 30.5}).known);
        QCOMPARE(CellField(cellOf(15, 0.01F), grid, published, false).at({100.5, 30.5}).count, 15);
    }

    void everyCentreLiesInItsCell() {
        for (const CellGrid& each : {grid, CellGrid::congruent(4, 4), CellGrid::fixed(0.7, 3)}) {
            for (std::size_t cell = 0; cell < each.size(); ++cell)
                QCOMPARE(each.cellOf(each.centreOf(cell)), cell);
            QCOMPARE(each.cellOf({360, 90}), each.size() - 1);
        }
    }

    void anOutlierGoesOnlyIfTheFTestAgrees() {
        // Beside 60 values of ±1 mm, 5 mm and 7 mm both lie beyond 3σ. They raise the variance 1.39 and 1.77 times, and
        // tables of F(60, 60) give 1.53 at 5%.
        QCOMPARE(stacked(cellOf(60, 0, {0.005F}), published).outliers, 0);
        QCOMPARE(stacked(cellOf(60, 0, {0.007F}), published).outliers, 1);
        const StackedCell masked = stacked(cellOf(60, 0.002F, {5, 0.1F, -0.02F}), published);
        QCOMPARE(masked.outliers, 3);
        VERIFY_NEAR(masked.meanM, 0.002, 1e-8);
    }

    void aMeanCountsOnlyIfTheTTestAgrees() {
        // Tables give t(15) = 2.131 at 5%, and 16 values of ±1 mm have a standard error of 0.2582 mm: 0.550 mm.
        QVERIFY(!stacked(cellOf(16, 0.00054F), published).significant);
        QVERIFY(stacked(cellOf(16, -0.00056F), published).significant);
        QCOMPARE(CellField(cellOf(16, 0.00054F), grid, published, false).at({100.5, 30.5}).valueM, 0.0);
    }

    void whiteNoiseIsSignificantAsOftenAsAlphaSays() {
        std::mt19937 random(3);
        std::normal_distribution<float> noise(0, 0.004F);
        std::vector<Residual> points;
        points.reserve(20 * grid.size());
        for (std::size_t index = 0; index < 20 * grid.size(); ++index) {
            const SkyDirection centre = grid.centreOf(index / 20);
            points.push_back(
                {{}, static_cast<float>(centre.azimuthDeg), static_cast<float>(centre.elevationDeg), noise(random)});
        }
        const std::vector<StackedCell> cells = stackCells(points, grid, published);
        VERIFY_NEAR(static_cast<double>(std::ranges::count(cells, true, &StackedCell::significant)) /
                        static_cast<double>(cells.size()),
                    0.05, 0.008);
    }

    void aNetworkGetsCellsOfOneDegreeAndTwoSteps() {
        const MapOptions options = mapOptionsOf(Estimator::Cells, {}, ResidualKind::Network);
        QCOMPARE(options.grid().size(), 360U * 90U);
        std::vector<Residual> points = cellOf(6, 0.004F, {0.09F});
        for (const float azimuthDeg : {10.5F, 20.5F})
            for (Residual point : cellOf(6, 0)) {
                point.azimuthDeg = azimuthDeg;
                points.push_back(point);
            }
        VERIFY_NEAR(CellField(points, options.grid(), options.tests, false).at({100.5, 30.5}).valueM, 0.004, 1e-8);
    }

    void fixedCellsTakeTheTestsAsOptions() {
        Settings settings;
        settings.set(parameters::estimator, "cells").set(parameters::cellOutliers, "f-test");
        settings.set(parameters::cellTTest, "on").set(parameters::cellLeastCount, "20");
        const MapOptions options = mapOptionsOf(settings, ResidualKind::Ppp);
        const auto sampleOf = [&](const std::vector<Residual>& points) {
            return CellField(points, options.grid(), options.tests, false).at({100.6, 30.6});
        };
        QVERIFY(!sampleOf(cellOf(19, 0.01F)).known);
        QCOMPARE(sampleOf(cellOf(20, 0.0001F)).valueM, 0.0);
        VERIFY_NEAR(sampleOf(cellOf(20, 0.01F, {1})).valueM, 0.01, 1e-8);
    }

    void aMapKeepsToTheDetectedCellsUnlessToldOtherwise() {
        Residuals residuals = madeResiduals(2, 3, ripple);
        const SkyDirection inside = residuals.signals[0].points[0].direction();
        const SkyDirection outside = residuals.signals[0].points[1].direction();
        residuals.kind = ResidualKind::Network;
        residuals.datum = Datum::None;
        residuals.affectedCells = [&](const std::function<bool(GpsTime)>& mayUse) {
            SkyCells cells;
            cells.members[SkyCells::indexOf(inside)] = mayUse(madeStart()); // Detected on the first day alone.
            return cells;
        };
        Settings settings = Settings().set(parameters::estimator, "cells");
        const Calibration confined = calibrate(residuals, settings, Job());
        const SkyMap saved = readSkyMap(*readLines(serialiseSkyMap(confined.map)));
        QVERIFY(saved.find(l1)->at(inside).valueM != 0);
        QCOMPARE(saved.find(l1)->at(outside).valueM, 0.0);
        QCOMPARE(confined.validation.after.signals[0].points[0].valueM, residuals.signals[0].points[0].valueM);
        QVERIFY(
            fitMap(residuals, settings.set(parameters::detectedOnly, "false"), Job()).find(l1)->at(outside).valueM !=
            0);
    }

    void readsStoredCongruentAndDetectedCells() {
        const SkyMap map = readSkyMap(*readLines(readFile(sample("map-confined-v1.skymap"))));
        const SkyField& field = *map.find(Signal(System::Gps, "IF"));
        VERIFY_NEAR(field.at({25, 11}).valueM, -0.006235686, 1e-8);
        QCOMPARE(field.at({45, 11}).valueM, 0.0); // It has a mean there, but nothing was detected.
    }
};

SKYGLINT_TEST(CellStackingTest)
#include "cell_stacking_test.moc"
