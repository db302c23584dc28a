#include "core/quality/clock_jumps.h"
#include "core/quality/inspection.h"
#include "core/quality/verdict.h"
#include "core/residuals/datum.h"
#include "core/residuals/single/combinations.h"
#include "tests/support/harness.h"

#include <random>

using namespace skyglint;

class SingleReceiverTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t rowCount = 400;
    static constexpr double waveAmplitudeM = 0.5;
    enum ColumnIndex { C1, L1, C2, L2, L5 };

    /// GPS satellites with a moving range and ionosphere, and on C1C a wave of 20 epochs as the only multipath.
    static Station syntheticStation(double ionosphereMPerEpoch = 0.02) {
        Station station{.name = "TEST", .setups = {{}}};
        for (std::size_t row = 0; row < rowCount; ++row)
            station.times.push_back(GpsTime::fromWeek(2300, 30.0 * static_cast<double>(row)));
        for (std::uint8_t number = 1; number <= 3; ++number) {
            Track& track = station.tracks.emplace_back(Track{.satellite = {System::Gps, number}});
            for (const char* code : {"C1C", "L1C", "C2W", "L2W", "L5Q"})
                track.columns.push_back({.signal = {System::Gps, code}});
            for (std::uint32_t row = 0; row < rowCount; ++row) {
                track.epochs.push_back(row);
                const double rangeM = 2.1e7 + 4000.0 * number * row;
                for (Column& column : track.columns) {
                    const double lengthM = wavelength(column.signal, track.satellite, {});
                    const double delayM =
                        (5 + 40 * ionosphereMPerEpoch * std::sin(row / 40.0)) * square(lengthM / 0.19);
                    const bool isPhase = column.signal.measurement() == Measurement::Phase;
                    column.values.push_back(isPhase ? (rangeM - delayM) / lengthM + 1e6 * number : rangeM + delayM);
                    column.flags.resize(isPhase ? rowCount : 0);
                }
                track.columns[C1].values.back() += waveAmplitudeM * std::sin(2 * pi * row / 20);
            }
        }
        return station;
    }

    static void stepFrom(Track& track, ColumnIndex column, std::size_t from, double step) {
        for (std::size_t row = from; row < rowCount; ++row)
            track.columns[column].values[row] += step;
    }

    static QualityTally tallyOf(const Station& station, const char* code) {
        return inspectStation(station, {}, {}, Job()).find({System::Gps, code})->total;
    }

    /// A sky with 0.3 m of multipath everywhere, fully tracked.
    static StationQuality evenSky() {
        StationQuality quality{.name = "TEST", .cutoffDeg = 10, .intervalS = 30, .signals = {{}}};
        const QualityTally tally{100, 100, 100, 100, 0, 0, 100, 0, 9, 9};
        for (int cell = 2 * QualityGrid::columns; cell < QualityGrid::size; ++cell) {
            quality.signals[0].add({}, 0, cell, tally);
            quality.tracking.add({}, 0, cell, tally);
        }
        return quality;
    }

private Q_SLOTS:
    void theCombinationLeavesOnlyMultipath() {
        const Station station = syntheticStation();
        VERIFY_NEAR(tallyOf(station, "C1C").multipathM(MultipathDefinition::ArcMean), waveAmplitudeM / std::sqrt(2),
                    1e-5);
        VERIFY_NEAR(tallyOf(station, "C2W").multipathM(MultipathDefinition::ArcMean), 0, 1e-5);
        QCOMPARE(tallyOf(station, "C1C").multipathCount, 3 * rowCount);
    }

    void theMovingAverageRemovesADrift() {
        Station station = syntheticStation();
        for (Track& track : station.tracks)
            for (std::size_t row = 0; row < rowCount; ++row)
                track.columns[C2].values[row] += 0.01 * static_cast<double>(row);
        VERIFY_NEAR(tallyOf(station, "C2W").multipathM(MultipathDefinition::ArcMean), 4 / std::sqrt(12), 1e-3);
        VERIFY_AT_MOST(tallyOf(station, "C2W").multipathM(MultipathDefinition::MovingAverage), 0.04);
    }

    void aFastIonosphereIsNoSlip() { QCOMPARE(tallyOf(syntheticStation(0.5), "C1C").slips(), 0U); }

    void everySlipIsFoundOnItsOwnCarrier() {
        std::mt19937 random(7);
        for (int trial = 0; trial < 40; ++trial) {
            Station station = syntheticStation();
            const std::size_t row = 20 + random() % 360;
            const double cycles = static_cast<double>(1 + random() % 4) * (trial % 4 < 2 ? 1 : -1);
            const bool flagged = trial % 2 == 0;
            stepFrom(station.tracks[0], L2, row, cycles);
            station.tracks[0].columns[L2].flags[row] = flagged ? lockLost : 0;
            const QualityTally onL2 = tallyOf(station, "C2W");
            QCOMPARE(onL2.flaggedSlips, flagged ? 1U : 0U);
            QCOMPARE(onL2.detectedSlips, flagged ? 0U : 1U);
            QCOMPARE(tallyOf(station, "C1C").slips(), 0U);
            VERIFY_NEAR(onL2.multipathM(MultipathDefinition::ArcMean), 0, 1e-5);
        }
    }

    void aSlipOfEqualLengthsEndsTheArc() {
        Station station = syntheticStation();
        stepFrom(station.tracks[0], L1, 200, 77);
        stepFrom(station.tracks[0], L2, 200, 60);
        VERIFY_NEAR(tallyOf(station, "C2W").multipathM(MultipathDefinition::ArcMean), 0, 1e-5);
    }

    void aClockJumpBreaksNothing() {
        Station station = syntheticStation();
        for (Track& track : station.tracks)
            for (const ColumnIndex code : {C1, C2})
                stepFrom(track, code, 105, -millisecondM);
        const std::vector<ClockJump> jumps = findClockJumps(station, {});
        QCOMPARE(jumps.size(), 1U);
        QVERIFY(jumps[0].time == station.times[105] && jumps[0].codeMs == -1 && jumps[0].phaseMs == 0);
        QCOMPARE(tallyOf(station, "C1C").slips(), 0U);
        VERIFY_NEAR(tallyOf(station, "C1C").multipathM(MultipathDefinition::ArcMean), waveAmplitudeM / std::sqrt(2),
                    1e-5);
    }

    void theTripleCancelsGeometryAndIonosphere() {
        Station station = syntheticStation(0.1);
        Track& track = station.tracks[0];
        const Triple triple = tripleOf(track, {}).value();
        VERIFY_NEAR(std::hypot(triple.weights[0], triple.weights[1], triple.weights[2]), 1, 1e-12);
        track.columns[L5].values[200] += 0.01 / triple.carriers[2].wavelengthM;

        const TrackTimes times(station, track, 30);
        const RowChoice rows = chooseRows(std::vector<SkyDirection>(rowCount, {0, 45}), {}, 10, {});
        OmissionTally omitted;
        const auto points = arcResiduals(times, track.satellite, tripleCombination(times, track, {}), rows, omitted);
        QCOMPARE(points.size(), rowCount);
        for (std::size_t row = 0; row < rowCount; ++row)
            VERIFY_NEAR(points[row].valueM, row == 200 ? 0.01 * triple.weights[2] : 0, 3e-5);
    }

    void everyObservationIsAccountedFor() {
        Station station = syntheticStation();
        Track& track = station.tracks[0];
        track.columns[L2].values[300] = notANumber;
        track.columns[L5].values[300] = notANumber;
        track.columns[L1].flags[395] = lockLost;
        std::vector<SkyDirection> directions(rowCount, {0, 45});
        std::fill_n(directions.begin(), 7, SkyDirection{0, 5});

        const TrackTimes times(station, track, 30);
        OmissionTally omitted;
        const auto points = arcResiduals(times, track.satellite,
                                         codeCombination(times, track, carriersOf(track, {}), track.columns[C1], {}),
                                         chooseRows(directions, {}, 10, {}), omitted);
        QCOMPARE(omitted.total(Omission::BelowCutoff), 7U);
        QCOMPARE(omitted.total(Omission::NoPartnerPhase), 1U);
        QCOMPARE(omitted.total(Omission::ShortArc), 5U);
        QCOMPARE(points.size(), rowCount - 13);
        Moments kept;
        for (const Residual& point : points)
            kept.add(point.valueM);
        VERIFY_NEAR(kept.mean(), 0, 1e-6);
    }

    void arcsLoseTheirOwnLines() {
        SignalResiduals series;
        for (std::uint32_t index = 0; index < 40; ++index)
            series.points.push_back({.time = GpsTime::fromWeek(2300, index),
                                     .valueM = static_cast<float>(index % 2 == 0 ? 3 + 0.1 * index : -0.2 * index),
                                     .arc = index % 2});
        applyDatum(series, Datum::ArcMeanAndSlope);
        VERIFY_NEAR(series.rmsM(), 0, 1e-6);
    }

    void oneCarrierGivesWhatItCan() {
        Station station = syntheticStation();
        for (Track& track : station.tracks)
            track.columns.resize(2);
        stepFrom(station.tracks[1], L1, 100, 500);
        const StationQuality quality = inspectStation(station, {}, {}, Job());
        QVERIFY(std::isnan(quality.multipathM()));
        QCOMPARE(quality.tracking.total.detectedSlips, 1U);
        QVERIFY(quality.lacks.join(' ').contains("two carriers"));
        QVERIFY(quality.lacks.join(' ').contains("Without orbits"));
        QCOMPARE(judgeStation(quality, mapTrouble(quality, {})).grade, Grade::Unknown);
    }

    void aSectorIsNamedAcrossNorth() {
        StationQuality quality = evenSky();
        quality.signals[0].cells[QualityGrid::cellAt(8, 18)].arcSquaresM2 *= 100;
        QCOMPARE(judgeStation(quality, mapTrouble(quality, {})).grade, Grade::Clean);

        for (int row = 2; row < 5; ++row)
            for (int column = -2; column < 3; ++column)
                quality.signals[0].cells[QualityGrid::cellAt(row, column)].arcSquaresM2 *= 9;
        const TroubleMap map = mapTrouble(quality, {});
        QCOMPARE(map.sectors.size(), 1U);
        VERIFY_NEAR(map.sectors[0].measure, 3, 1e-9);
        VERIFY_NEAR(map.judgedShare, 1, 1e-9);
        QVERIFY(judgeStation(quality, map).finding.contains("Multipath: azimuth 340 to 30°, below 25°"));
        QVERIFY(mapTrouble(quality, {.multipathRatio = 3.1}).sectors.empty());
    }

    void multipathEverywhereIsStillBad() {
        StationQuality quality = evenSky();
        for (QualityTally& cell : quality.signals[0].cells)
            cell.arcSquaresM2 *= 100;
        const TroubleMap map = mapTrouble(quality, {});
        QVERIFY(map.sectors.at(0).allRound());
        QCOMPARE(judgeStation(quality, map).grade, Grade::Poor);
    }
};

SKYGLINT_TEST(SingleReceiverTest)
#include "single_receiver_test.moc"
