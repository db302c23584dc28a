#include "core/analyses/calibration.h"
#include "core/analyses/parameters.h"
#include "core/formats/sky_map_file.h"
#include "core/maps/auto/band_matrix.h"
#include "core/maps/auto/collocation.h"
#include "core/maps/cell_field.h"
#include "core/maps/estimation.h"
#include "tests/core/made_residuals.h"
#include "tests/support/harness.h"

#include <random>

using namespace skyglint;
using namespace skyglint::testing;

class SkyMapTest : public QObject {
    Q_OBJECT

    const Signal l1{System::Gps, "L1C"};
    const GpsTime start = madeStart();

    static double heldOutGain(const Residuals& residuals, const Settings& settings = {}) {
        return calibrate(residuals, settings, Job()).validation.signals[0].gain.share();
    }

    static double plainCollocation(const Neighbourhood& near, const Support& support, const Kernel& kernel) {
        const auto covariance = [&](const NeighbourIndex::Place& one, const NeighbourIndex::Place& other) {
            const double scaled =
                std::hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]) / kernel.lengthDeg;
            return kernel.smooth ? (1 + std::sqrt(3) * scaled) * std::exp(-std::sqrt(3) * scaled) : std::exp(-scaled);
        };
        std::vector<std::vector<double>> rows(near.size);
        for (int row = 0; row < near.size; ++row) {
            const std::uint32_t point = near.indices[row];
            for (int column = 0; column < near.size; ++column)
                rows[row].push_back(covariance(near.offsetsDeg[row], near.offsetsDeg[column]));
            rows[row][row] += kernel.noiseAt(support.directions[point].elevationDeg) / support.count[point];
            rows[row].push_back(support.sineM[point]);
        }
        for (int pivot = 0; pivot < near.size; ++pivot)
            for (int row = 0; row < near.size; ++row) {
                const double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = 0; column <= near.size; ++column)
                    rows[row][column] -= factor * rows[pivot][column];
            }
        double sumM = 0;
        for (int row = 0; row < near.size; ++row)
            sumM += covariance(near.offsetsDeg[row], {}) * rows[row].back() / rows[row][row];
        return sumM;
    }

private Q_SLOTS:
    void autoDoesNoHarmOnWhiteNoise() {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            std::mt19937 random(seed);
            std::normal_distribution<double> noise(0, 0.003);
            const Residuals residuals =
                madeResiduals(1 + static_cast<int>(seed % 3), 8, [&](auto&) { return noise(random); });
            VERIFY_AT_MOST(-0.005, heldOutGain(residuals));
            VERIFY_AT_MOST(heldOutGain(residuals, Settings().set(parameters::estimator, "cells")), -0.05);
        }
    }

    void autoDoesNoHarmWhereErrorsAreSmoothButDoNotRepeat() {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            std::mt19937 random(seed);
            std::normal_distribution<double> noise(0, 0.001);
            std::array<double, 9> drift{};
            const auto wander = [&](const Residual& point) {
                return drift[point.satellite.number] = 0.9 * drift[point.satellite.number] + noise(random);
            };
            const SkyMap map = calibrate(madeResiduals(1, 16, wander), {}, Job()).map;
            VERIFY_AT_MOST(-0.01,
                           validateMap(map, madeResiduals(1, 16, wander), Job()).validation.signals[0].gain.share());
        }
    }

    void autoDoesNoHarmBesideTracksThatRepeat() {
        // Each track has errors of its own, which come again each day but say nothing of the sky beside it.
        const auto ownErrors = [](const Residual& point) {
            const double timeS = point.time.secondOfDay();
            return 0.006 * std::sin(timeS / (150 + 23 * point.satellite.number)) +
                   0.004 * std::sin(timeS / 700 + point.satellite.number);
        };
        const Residuals all = madeResiduals(2, 14, ownErrors);
        const auto early = [](const Residual& point) { return point.time.secondOfDay() < 7 * 3600; };
        const Calibration fitted = calibrate(subsetOf(all, early, Job()), {}, Job());
        const auto thirdDay = [&](const Residual& point) {
            return early(point) && point.time.day() == start.day() + 2;
        };
        const Residuals again = subsetOf(madeResiduals(3, 7, ownErrors), thirdDay, Job());
        VERIFY_AT_MOST(0.6, validateMap(fitted.map, again, Job()).validation.signals[0].gain.share());
        const Residuals late = subsetOf(all, std::not_fn(early), Job());
        VERIFY_AT_MOST(-0.03, validateMap(fitted.map, late, Job()).validation.signals[0].gain.share());
    }

    void autoRecoversAKnownField() {
        std::mt19937 random(1);
        std::normal_distribution<double> noise(0, 0.001);
        const Calibration result = calibrate(
            madeResiduals(2, 12, [&](const Residual& point) { return ripple(point) + noise(random); }), {}, Job());
        VERIFY_AT_MOST(result.validation.signals[0].gain.afterM, 0.00125);
        const SkyField& field = *result.map.find(l1);
        const MapSample onTrack = field.at(result.validation.before.signals[0].points[1000].direction());
        QVERIFY(onTrack.known && onTrack.count > 0);
        QVERIFY(onTrack.uncertaintyM > 0 && onTrack.uncertaintyM < 0.003);
    }

    void autoIsZeroFarFromAllData() {
        Residuals residuals = madeResiduals(2, 12, ripple);
        std::erase_if(residuals.signals[0].points, [](const Residual& point) { return point.azimuthDeg < 120; });
        const MapSample sample = calibrate(residuals, {}, Job()).map.find(l1)->at({50, 30});
        QVERIFY(!sample.known);
        QCOMPARE(sample.valueM, 0.0);
    }

    void heldOutValuesNeverSeeTheirOwnFold() {
        const Residuals original = madeResiduals(1, 8, ripple);
        const Folds folds = foldsFor(original);
        Residuals spoilt = original;
        for (Residual& point : spoilt.signals[0].points)
            point.valueM *= folds.foldOf(point.time) == 1 ? -3.0F : 1.0F;
        const std::vector<float> first = estimateMap(original, folds, {}, Job()).heldOut[0];
        const std::vector<float> second = estimateMap(spoilt, folds, {}, Job()).heldOut[0];
        QVERIFY(first != second);
        for (std::size_t index = 0; index < first.size(); ++index)
            if (folds.foldOf(original.signals[0].points[index].time) == 1)
                QCOMPARE(first[index], second[index]);
    }

    void foldsAreDaysOrBlocksOfAnHourAtLeast() {
        QVERIFY(foldsFor(madeResiduals(2, 1, ripple)).areDays());
        QCOMPARE(foldsFor(madeResiduals(1, 1, ripple)).count(), 1);
        QCOMPARE(foldsFor(madeResiduals(1, 2, ripple)).count(), 2);
        const Folds acrossMidnight = foldsFor(madeResiduals(1, 25, ripple));
        QVERIFY(!acrossMidnight.areDays());
        VERIFY_NEAR(acrossMidnight.blockS(), 25 * 900, 1);
    }

    void cellsAreMeansAndGapsAreInterpolated() {
        const std::vector<Residual> points{
            {start, 359.6F, 20.2F, 0.001F}, {start, 359.9F, 20.4F, 0.003F}, {start, 1.7F, 20.1F, 0.006F}};
        const CellField field(points, 0.5, true);
        const MapSample filled = field.at({359.7, 20.3});
        VERIFY_NEAR(filled.valueM, 0.002, 1e-9);
        VERIFY_NEAR(filled.uncertaintyM, 0.001, 1e-9);
        QCOMPARE(filled.count, 2);
        VERIFY_NEAR(field.at({0.2, 20.3}).valueM, 0.003, 1e-9);
        QCOMPARE(field.at({0.2, 20.3}).count, 0);
        QVERIFY(!CellField(points, 0.5, false).at({0.2, 20.3}).known);
    }

    void collocationMatchesTheClosedFormOfTwoPoints() {
        const Support support({{100, 30, 2}, {100, 31, 4}}, 0);
        const NeighbourIndex index(support.directions, 1);
        const std::array halfway{Neighbourhood(index, {100, 30.5}, 10)};
        const Prediction found = collocate(halfway, support, {.lengthDeg = 1, .noiseToSignal = 0.25}).front();
        const double weight = std::exp(-0.5) / (1.25 + std::exp(-1.0));
        VERIFY_NEAR(found.sineM, 6 * weight, 1e-3);
        VERIFY_NEAR(found.explained, 2 * weight * std::exp(-0.5), 1e-3);
    }

    /// Against Gauss-Jordan elimination in double precision, for neighbourhoods of every size side by side.
    void collocationInLanesMatchesThePlainSolution() {
        std::mt19937 random(7);
        std::uniform_real_distribution<float> share;
        std::vector<TrainingSample> samples(60);
        for (TrainingSample& sample : samples)
            sample = {100 + 4 * share(random), 30 + 4 * share(random), share(random) - 0.5F};
        const Support support(samples, 0);
        const NeighbourIndex index(support.directions, 1);
        std::vector<Neighbourhood> neighbourhoods;
        neighbourhoods.reserve(43);
        for (int step = 0; step < 43; ++step)
            neighbourhoods.emplace_back(index, SkyDirection{102, 32}, 0.04 * step);
        QVERIFY(neighbourhoods.front().size == 0 && neighbourhoods.back().size == Neighbourhood::capacity);
        for (const Kernel& kernel : {Kernel{0.5, 0.1}, Kernel{1.1, 0.4, 1, true, true}}) {
            const std::vector<Prediction> found = collocate(neighbourhoods, support, kernel);
            for (std::size_t each = 0; each < found.size(); ++each)
                VERIFY_NEAR(found[each].sineM, plainCollocation(neighbourhoods[each], support, kernel), 1e-5);
        }
    }

    void aDraftWithTheSameDataIsTheMap() {
        const Residuals residuals = madeResiduals(2, 6, ripple);
        const SkyMap map = readSkyMap(*readLines(serialiseSkyMap(fitMap(residuals, {}, Job()))));
        const SkyMap same = draftMap(residuals, l1, {}, map, Job());
        const SkyMap halved =
            draftMap(madeResiduals(2, 6, [](const Residual& point) { return ripple(point) / 2; }), l1, {}, map, Job());
        for (std::size_t index = 0; index < residuals.signals[0].points.size(); index += 97) {
            const SkyDirection direction = residuals.signals[0].points[index].direction();
            VERIFY_NEAR(same.find(l1)->at(direction).valueM, map.find(l1)->at(direction).valueM, 3e-4);
            VERIFY_NEAR(halved.find(l1)->at(direction).valueM, map.find(l1)->at(direction).valueM / 2, 8e-4);
        }
        const Settings cells = Settings().set(parameters::estimator, "cells");
        QVERIFY(serialiseSkyMap(draftMap(residuals, l1, cells, map, Job())) ==
                serialiseSkyMap(fitMap(residuals, cells, Job())));
        QVERIFY(draftMap(residuals, l1, {}, fitMap(residuals, cells, Job()), Job()).layers.empty());
    }

    void bandMatrixInvertsTheSecondDifference() {
        // The inverse of the matrix with rows (-1, 2, -1) has the diagonal i(n + 1 - i)/(n + 1).
        BandMatrix matrix(9, 3);
        for (int row = 0; row < 9; ++row) {
            matrix(row, row) = 2;
            if (row > 0)
                matrix(row - 1, row) = -1;
        }
        matrix.factorise();
        for (int place = 1; place <= 9; ++place) {
            VERIFY_NEAR(matrix.inverseDiagonal()[place - 1], place * (10 - place) / 10.0, 1e-12);
            VERIFY_NEAR(matrix.solve(std::vector(9, 1.0))[place - 1], place * (10 - place) / 2.0, 1e-12);
        }
    }

    void aSavedMapGivesTheSameValues() {
        const Residuals residuals = madeResiduals(2, 4, ripple);
        for (const char* estimator : {"auto", "cells", "congruent"}) {
            const SkyMap map = calibrate(residuals, Settings().set(parameters::estimator, estimator), Job()).map;
            const QByteArray text = serialiseSkyMap(map);
            const SkyMap read = readSkyMap(*readLines(text));
            QCOMPARE(mapIdentifier(read), mapIdentifier(map));
            QVERIFY(serialiseSkyMap(read) == text);
            for (const Residual& point : residuals.signals[0].points)
                QCOMPARE(read.find(l1)->at(point.direction()).valueM, map.find(l1)->at(point.direction()).valueM);
        }
    }

    void readsFormatVersion1() {
        const SkyMap map = readSkyMap(*readLines(readFile(sample("map-v1.skymap"))));
        QCOMPARE(map.site.station, "ROVR");
        QCOMPARE(map.site.base, "BASE");
        QCOMPARE(map.settings["cutoff"], "10");
        QCOMPARE(mapIdentifier(map), "map 8018b091156e81c9");
        const MapSample found = map.find(l1)->at({171.66, 79.55});
        VERIFY_NEAR(found.valueM, -0.000148568, 1e-8);
        VERIFY_NEAR(found.uncertaintyM, 0.000736663, 1e-8);
        QCOMPARE(found.count, 2);
        const SkyMap cells = readSkyMap(*readLines(readFile(sample("map-cells-v1.skymap"))));
        VERIFY_NEAR(cells.find(l1)->at({171.66, 79.55}).valueM, -0.000142861, 1e-8);
    }

    void refusesNewerAndDamagedMaps() {
        const QByteArray text = readFile(sample("map-v1.skymap"));
        for (const QByteArray& broken :
             {QByteArray(text).replace("\"_version\": 1", "\"_version\": 2"), text.left(text.size() / 2),
              QByteArray(text).replace("\"columns\": 24", "\"columns\": 25")})
            QVERIFY_THROWS_EXCEPTION(InputError, readSkyMap(*readLines(broken)));
    }
};

SKYGLINT_TEST(SkyMapTest)
#include "sky_map_test.moc"
