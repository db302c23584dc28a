#include "core/analyses/series_analysis.h"
#include "core/analyses/series_parameters.h"
#include "core/simulation/random.h"
#include "tests/core/series_samples.h"
#include "tests/support/harness.h"

using namespace skyglint;
using namespace skyglint::testing;

class SeriesFilterTest : public QObject {
    Q_OBJECT

    static double sine(double timeS, double periodS, double phase = 0) {
        return std::sin(2 * pi * timeS / periodS + phase);
    }

    static double threeWaves(double timeS) {
        return 0.005 * sine(timeS, 767, 1) + 0.003 * sine(timeS, 231.5, 2) + 0.002 * sine(timeS, 36.4);
    }

    static double errorOfNearest(const std::vector<Wave>& waves, double periodS) {
        double error = 1;
        for (const Wave& wave : waves)
            error = std::min(error, std::abs(wave.periodS() / periodS - 1));
        return error;
    }

    static double meanOf(const std::vector<double>& values, std::size_t begin, std::size_t end) {
        return momentsOf(std::span(values).subspan(begin, end - begin)).mean();
    }

    /// The part of a step in the middle of a block that the filter takes out with the waves.
    static double lostOfStep(const FilteredSeries& filtered, const std::vector<double>& quiet, const SeriesBlock& block,
                             std::size_t component, double sizeM) {
        const std::size_t middle = (block.begin + block.end) / 2;
        const auto rise = [&](const std::vector<double>& values) {
            return meanOf(values, middle, block.end) - meanOf(values, block.begin, middle);
        };
        return 1 - (rise(filtered.afterM[component]) - rise(quiet)) / sizeM;
    }

    /// Over blocks and components, the share of steps that lose over a tenth. Each is three times its block's SD.
    static double shareOfStepsSpoilt(CoordinateSeries series, const FilterOptions& options) {
        const FilteredSeries quiet = filterSeries(series, options, Job());
        for (const SeriesBlock& block : quiet.blocks)
            for (std::size_t component = 0; component < componentCount; ++component)
                for (std::size_t index = (block.begin + block.end) / 2; index < block.end; ++index)
                    series.valuesM[component][index] += 3 * block.components[component].sdBeforeM;
        const FilteredSeries moved = filterSeries(series, options, Job());
        std::vector<double> losses;
        for (const SeriesBlock& block : quiet.blocks)
            for (std::size_t component = 0; component < componentCount; ++component)
                losses.push_back(lostOfStep(moved, quiet.afterM[component], block, component,
                                            3 * block.components[component].sdBeforeM));
        const auto spoilt = std::ranges::count_if(losses, [](double loss) { return loss > 0.1; });
        qInfo("Share of a step lost: from %.3f over %.3f to %.3f; over a tenth in %td of %zu", quantile(losses, 0),
              median(losses), quantile(losses, 1), spoilt, losses.size());
        return static_cast<double>(spoilt) / static_cast<double>(losses.size());
    }

    static SeriesSource seattle() {
        return loadSeries(loadDataset({realData("solutions/seat-ssho-1hz.pos")}, Job()), {}, Job());
    }

    static std::size_t waveCount(const FilteredSeries& filtered) {
        std::size_t count = 0;
        for (const SeriesBlock& block : filtered.blocks)
            for (const BlockComponent& values : block.components)
                count += values.waves.size();
        return count;
    }

    static double gainOf(const FilteredSeries& filtered) {
        return 1 - meanBlockSd(filtered, &BlockComponent::sdAfterM).back() /
                       meanBlockSd(filtered, &BlockComponent::sdBeforeM).back();
    }

private Q_SLOTS:
    void threeWavesAreFoundWithinOnePercent() {
        for (const PeriodSearch search : {PeriodSearch::Fine, PeriodSearch::FixedStep}) {
            Random random{1};
            const auto series =
                seriesOf(3600, [&](double timeS, std::size_t) { return threeWaves(timeS) + 0.003 * random.normal(); });
            const FilteredSeries filtered = filterSeries(series, {.blockS = 3600, .waves = {.search = search}}, Job());
            for (const BlockComponent& values : filtered.blocks.at(0).components) {
                for (const double periodS : {767.0, 231.5, 36.4})
                    VERIFY_AT_MOST(errorOfNearest(values.waves, periodS), search == PeriodSearch::Fine ? 0.01 : 0.02);
                VERIFY_NEAR(values.waves[0].amplitudeM(), 0.005, 0.0003);
                VERIFY_NEAR(values.sdAfterM, 0.003, 0.00015);
                QVERIFY(values.steps.empty());
            }
        }
    }

    void gapsAndUnevenEpochsDoNotMisleadIt() {
        Random random{2};
        CoordinateSeries series{GpsTime::fromWeek(2300, 0), 1};
        for (double timeS = 0; timeS < 3600;) {
            series.times.push_back(series.start + timeS);
            for (std::vector<double>& values : series.valuesM)
                values.push_back(threeWaves(timeS) + 0.002 * random.normal());
            timeS += random.uniform(0.3, 1.7) + (series.times.size() % 1000 == 0 ? 300 : 0);
        }
        const FilteredSeries filtered = filterSeries(series, {.blockS = 3601}, Job());
        for (const double periodS : {767.0, 231.5, 36.4})
            VERIFY_AT_MOST(errorOfNearest(filtered.blocks.at(0).components[0].waves, periodS), 0.01);
        VERIFY_AT_MOST(waveCount(filtered), 11);
        QCOMPARE(filtered.afterM[0].size(), series.times.size());
    }

    void whiteNoiseSeldomYieldsAWave() {
        Random random{3};
        const auto noise = seriesOf(90000, [&](double, std::size_t) { return 0.003 * random.normal(); });
        for (const double blockS : {900.0, 30.0}) {
            Rate withWave;
            for (const SeriesBlock& block : filterSeries(noise, {.blockS = blockS, .sidereal = false}, Job()).blocks)
                for (const BlockComponent& values : block.components)
                    withWave.add(!values.waves.empty());
            qInfo("Blocks of %.0f s with a wave: %zu of %zu", blockS, withWave.hits, withWave.trials);
            VERIFY_AT_MOST(withWave.share(), 0.1);
        }
        const auto block = seriesOf(900, [&](double, std::size_t) { return 0.003 * random.normal(); });
        QCOMPARE(waveCount(filterSeries(block, {.waves = {.stopRule = StopRule::Paper}}, Job())),
                 3 * WaveOptions().mostWaves);
    }

    void blockMeansAreKeptAndOutliersInterpolated() {
        Random random{4};
        auto series = seriesOf(
            2700, [&](double timeS, std::size_t) { return 3149 + threeWaves(timeS) + 0.001 * random.normal(); });
        series.valuesM[1][1000] += 0.5;
        const FilteredSeries filtered = filterSeries(series, {}, Job());
        QVERIFY(std::ranges::count(filtered.blocks[1].components[1].outliers, 1000U) == 1);
        VERIFY_NEAR(filtered.before.valuesM[1][1000], (series.valuesM[1][999] + series.valuesM[1][1001]) / 2, 1e-9);
        for (const SeriesBlock& block : filtered.blocks)
            VERIFY_NEAR(meanOf(filtered.afterM[1], block.begin, block.end),
                        meanOf(filtered.before.valuesM[1], block.begin, block.end), 1e-9);
    }

    void aStepInMidBlockSurvives() {
        Random random{5};
        const auto noise = seriesOf(9000, [&](double, std::size_t) { return 0.003 * random.normal(); });
        VERIFY_AT_MOST(shareOfStepsSpoilt(noise, {}), 0);
        VERIFY_AT_MOST(0.8, shareOfStepsSpoilt(noise, {.waves = {.keepSteps = false, .trend = TrendRule::Filter}}));
        const auto wavy =
            seriesOf(9000, [&](double timeS, std::size_t) { return threeWaves(timeS) + 0.003 * random.normal(); });
        VERIFY_AT_MOST(shareOfStepsSpoilt(wavy, {}), 0.05);
        VERIFY_AT_MOST(shareOfStepsSpoilt(dayLikeThePapers(1), {}), 0.12);
    }

    void aStepInRealDataTypicallySurvives() {
        NEED_REAL_DATA();
        VERIFY_AT_MOST(shareOfStepsSpoilt(seattle().series, {}), 1.0 / 3);
    }

    void aStepIsFoundAnywhereInTheBlock() {
        Random random{10};
        for (const std::size_t epoch : {20U, 200U, 700U, 880U}) {
            const auto series = seriesOf(900, [&](double timeS, std::size_t) {
                return threeWaves(timeS) + 0.001 * random.normal() + (timeS >= static_cast<double>(epoch) ? 0.012 : 0);
            });
            const FilteredSeries filtered = filterSeries(series, {.outlierSigmas = 0}, Job());
            for (const BlockComponent& values : filtered.blocks.at(0).components) {
                QCOMPARE(values.steps.size(), 1U);
                QCOMPARE(values.steps[0].epoch, epoch);
                VERIFY_NEAR(values.steps[0].sizeM, 0.012, 0.002);
            }
        }
    }

    void aWaveAcrossAGapIsNoStep() {
        Random random{11};
        CoordinateSeries series{GpsTime::fromWeek(2300, 0), 1};
        for (int second = 0; second < 9000; second += second % 900 == 400 ? 100 : 1) {
            series.times.push_back(series.start + static_cast<double>(second));
            for (std::vector<double>& values : series.valuesM)
                values.push_back(threeWaves(second) + 0.001 * random.normal());
        }
        for (const SeriesBlock& block : filterSeries(series, {}, Job()).blocks)
            for (const BlockComponent& values : block.components)
                QVERIFY(values.steps.empty());
    }

    void aSteadyCreepSurvives() {
        Random random{6};
        const auto series = seriesOf(
            900, [&](double timeS, std::size_t) { return 2e-5 * timeS + 0.002 * (sine(timeS, 50) + random.normal()); });
        for (const std::vector<double>& after : filterSeries(series, {}, Job()).afterM)
            VERIFY_NEAR(meanOf(after, 450, 900) - meanOf(after, 0, 450), 0.009, 0.0009);
    }

    void aProtectedBandIsUntouched() {
        Random random{7};
        const auto series = seriesOf(900, [&](double timeS, std::size_t) {
            return threeWaves(timeS) + 0.004 * sine(timeS, 4.13) + 0.001 * random.normal();
        });
        const FilteredSeries filtered =
            filterSeries(series, filterOptionsOf(Settings().set(parameters::protect, "0.2-0.3Hz")), Job());
        Moments change;
        for (std::size_t index = 0; index < 900; ++index)
            change.add(2 * (filtered.afterM[2][index] - series.valuesM[2][index]) *
                       sine(static_cast<double>(index), 4.13));
        VERIFY_NEAR(change.mean(), 0, 0.004 * 0.01);
        VERIFY_NEAR(filtered.blocks[0].components[2].sdAfterM, std::hypot(0.004 / std::sqrt(2), 0.001), 0.0001);
        QVERIFY_THROWS_EXCEPTION(UsageError, Settings().set(parameters::protect, "30-40"));
    }

    void theSiderealFilterPredictsTheNextDayAndKeepsAStep() {
        Random random{8};
        const CoordinateSeries pattern = dayLikeThePapers(2, 0);
        const auto series = seriesOf(100000, [&](double timeS, std::size_t component) {
            return pattern.valuesM[component][static_cast<std::size_t>(timeS) % 86154] + 0.001 * random.normal() +
                   (timeS > 4950 ? 0.1 : 0);
        });
        const FilteredSeries filtered = filterSeries(series, {.waves = {.mostWaves = 0}}, Job());
        QVERIFY(std::isnan(filtered.blocks[90].components[2].sdSiderealM));
        VERIFY_AT_MOST(filtered.blocks[108].components[2].sdSiderealM, 0.0013);
        VERIFY_NEAR(meanOf(filtered.afterM[0], 92000, 99000), 0.1, 0.003);
        for (const SeriesBlock& block : filtered.blocks)
            VERIFY_AT_MOST(block.components[0].sdAfterM, block.components[0].sdBeforeM + 1e-12);
    }

    void seattleIsFilteredAsWellAsByAPlainFilter() {
        NEED_REAL_DATA();
        const CoordinateSeries series = seattle().series;
        const FilteredSeries filtered = filterSeries(series, {}, Job());
        const std::array beforeM{0.0068, 0.0056, 0.0073};
        const std::array plainM{0.0050, 0.0043, 0.0053};
        for (std::size_t index = 0; index < 3; ++index) {
            VERIFY_NEAR(filtered.blocks[index + 1].components[2].sdBeforeM, beforeM[index], 0.0002);
            VERIFY_AT_MOST(filtered.blocks[index + 1].components[2].sdAfterM, plainM[index]);
        }
        const std::size_t unsearched =
            waveCount(filterSeries(series, {.waves = {.search = PeriodSearch::None}}, Job()));
        qInfo("Waves: %zu, and %zu without the period search", waveCount(filtered), unsearched);
        QVERIFY(waveCount(filtered) < unsearched);
    }

    /// With SKYGLINT_SERIES_CSV set, the simulated day is also written there, as the benchmark's input.
    void aDayLikeThePapersGivesItsTable() {
        const SeriesSource source{.series = dayLikeThePapers(1)};
        if (const QString path = qEnvironmentVariable("SKYGLINT_SERIES_CSV"); !path.isEmpty())
            writeSeriesCsv(filterSeries(source.series, {.outlierSigmas = 0, .waves = {.mostWaves = 0}}, Job()), path,
                           {}, Job());
        const SeriesAnalysis analysis = filterCoordinates(source, {}, Job());
        qInfo("%s", qPrintable(analysis.finding));
        qInfo("Gain with white noise of 4.5 mm: %.3f", gainOf(filterSeries(dayLikeThePapers(1, 0.407), {}, Job())));
        VERIFY_NEAR(meanBlockSd(analysis.filtered, &BlockComponent::sdBeforeM).back(), 0.0091, 0.0003);
        VERIFY_AT_MOST(0.51, gainOf(analysis.filtered));
        const std::vector<TrialOutcome> outcomes = monitorSeries(analysis, {}).trial.value_or(StepTrial()).outcomes;
        VERIFY_AT_MOST(outcomes.at(1).overall.falseAlarms.share(), 0.1);
        VERIFY_AT_MOST(outcomes.at(2).overall.detected.share() + 0.3, outcomes.at(3).overall.detected.share());
        VERIFY_AT_MOST(0.5, outcomes.at(5).overall.falseAlarms.share());
    }

    void theDefaultTestKeepsItsLevel() {
        std::map<std::size_t, Rate> falseAlarms;
        for (std::uint64_t seed = 10; seed < 22; ++seed) {
            const FilteredSeries day =
                filterSeries(dayLikeThePapers(seed), {.waves = {.mostWaves = 0, .keepSteps = false}}, Job());
            for (const std::size_t blocks : {2, 4, 8, 16, 48})
                falseAlarms[blocks] +=
                    tryStep(day, {.referenceBlocks = blocks, .referenceEndsAtMovement = blocks == 16},
                            GpsTime::distantFuture(), {})
                        .outcomes[1]
                        .overall.falseAlarms;
        }
        for (const auto& [blocks, rate] : falseAlarms)
            qInfo("%zu reference blocks: %.3f of %zu", blocks, rate.share(), rate.trials);
        for (const auto& [blocks, rate] : falseAlarms)
            VERIFY_AT_MOST(rate.share(), 0.1);
    }

    void anAlarmNeedsTwoBlocks() {
        Random random{9};
        const SeriesSource source{.series = seriesOf(900 * 32, [&](double timeS, std::size_t component) {
                                      const bool moved =
                                          component == 2 ? timeS >= 900 * 20.5 : timeS >= 900 * 18 && timeS < 900 * 19;
                                      return 0.002 * random.normal() + (moved ? 0.01 : 0);
                                  })};
        const Settings settings = Settings().set(parameters::alarmLevel, "0.001");
        const SeriesMonitoring monitoring = monitorSeries(filterCoordinates(source, settings, Job()), settings);
        QCOMPARE(monitoring.alarms.size(), 1U);
        QCOMPARE(monitoring.alarms[0].component, 2U);
        QCOMPARE(monitoring.alarms[0].time - source.series.start, 900.0 * 22);
        VERIFY_NEAR(monitoring.alarms[0].time - monitoring.alarms[0].onset, 1350, 2);
        QCOMPARE(monitoring.verdicts[2].quietBlocks.trials, 16U);
    }

    void aConstantSeriesStaysAsItIs() {
        const SeriesSource source{.series = seriesOf(7200, [](double, std::size_t) { return 12.345; })};
        const SeriesAnalysis analysis = filterCoordinates(source, {}, Job());
        QVERIFY(analysis.filtered.afterM == source.series.valuesM);
        QVERIFY(monitorSeries(analysis, {}).alarms.empty());
    }
};

SKYGLINT_TEST(SeriesFilterTest)
#include "series_filter_test.moc"
