#include "core/analyses/detection_analysis.h"
#include "core/analyses/mask_choice.h"
#include "core/analyses/parameters.h"
#include "core/corrections/correction.h"
#include "core/models/sighting.h"
#include "core/simulation/random.h"
#include "core/simulation/simulator.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class DetectionTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;
    Dataset demo;
    GpsTime secondDay;
    Settings onBase;

    static Detection detect(const Dataset& dataset, const Settings& settings) {
        return detectMultipath(gatherSnr(dataset, settings, Job()), settings, Job());
    }

    /// Adds to one signal of the first station what `changeDb` gives.
    static Dataset changed(Dataset dataset, const char* code,
                           const std::function<double(const ObservationKey&)>& changeDb) {
        Station& station = dataset.stations.front();
        const auto directions = skyDirections(station, dataset.orbits, {}, Job());
        for (std::size_t index = 0; index < station.tracks.size(); ++index) {
            Track& track = station.tracks[index];
            for (Column& column : track.columns)
                for (std::size_t row = 0; column.signal.toString() == code && row < column.values.size(); ++row)
                    column.values[row] +=
                        changeDb({station.times[track.epochs[row]], track.satellite, directions[index][row]});
        }
        return dataset;
    }

    /// The share above t = 2 of the GPS records chosen.
    static double shareFlagged(const Detection& detection, const std::function<bool(const ObservationKey&)>& chosen) {
        Moments flagged;
        for (const TestedRecord& record : detection.records.at(0))
            if (chosen({record.sample.time, record.satellite, record.sample.direction()}))
                flagged.add(record.level > 2 ? 1 : 0);
        return flagged.mean();
    }

private Q_SLOTS:
    void initTestCase() {
        demo = loadDataset(
            simulateSite({.days = 2, .hoursPerDay = 6, .intervalS = 60}, folder.filePath("site"), Job()).files, Job());
        secondDay = demo.stations[0].times.front() + secondsPerDay;
        onBase.set(parameters::station, "BASE").set(parameters::calibrateUntil, secondDay.toString());
    }

    void curvesRecoverAnyCubic() {
        Random random({7});
        for (int trial = 0; trial < 10; ++trial) {
            const std::array terms{random.normal(), random.normal(), random.normal(), random.normal()};
            const auto truth = [&](double x) {
                return terms[0] + x / 90 * (terms[1] + x / 90 * (terms[2] + x / 90 * terms[3]));
            };
            std::vector<ElevationValue> values(5000);
            for (ElevationValue& each : values) {
                each.elevationDeg = random.uniform(10, 90);
                each.value = truth(each.elevationDeg);
            }
            const double at = random.uniform(12, 88);
            VERIFY_NEAR(fitElevationCurve(values, {}).at(at), truth(at), 1e-6);
            VERIFY_NEAR(fitElevationCurve(values, {.spline = true}).at(at), truth(at), 2e-3);
        }
    }

    void followsTheEquations() {
        const DetectorModel model{{},  {1, 2}, {{.coefficients = {3}}, {.coefficients = {-2}}}, {.coefficients = {1}},
                                  0.5, 0.8};
        VERIFY_NEAR(model.statisticDb({.elevationDeg = 40, .dbHz = {45, 39, 51}}), 5, 1e-12);
        VERIFY_NEAR(model.thresholdDb(90, 3), 2.2, 1e-12);
        VERIFY_NEAR(model.thresholdDb(10, 2), 1 + 0.8 * std::numbers::e, 1e-12);
    }

    void oneInAThousandOfTheCalibrationIsFlagged() {
        for (const char* mode : {"all", "individual"})
            for (const char* curve : {"polynomial", "spline"})
                for (const char* frequencies : {"2", "3"}) {
                    Settings settings;
                    settings.set(parameters::calibrateFrom, "2000-01-01").set(parameters::detectorMode, mode);
                    settings.set(parameters::detectorCurve, curve).set(parameters::detectorFrequencies, frequencies);
                    const Detection detection = detect(demo, settings);
                    QCOMPARE(detection.records.size(), 2U);
                    for (const std::vector<TestedRecord>& records : detection.records) {
                        const double above =
                            std::ranges::count_if(records, [](const auto& each) { return each.level > 3; });
                        VERIFY_AT_MOST(above / records.size(), 0.001);
                        if (detection.calibration.mode == DetectorMode::All) // One satellite has under 1000 records.
                            VERIFY_AT_MOST(0.0006, above / records.size());
                    }
                }
    }

    void aChangeOfPowerIsNotFlagged() {
        const auto later = [&](const ObservationKey& key) { return key.time >= secondDay + 7200; };
        for (const auto& [code, stepDb] : {std::pair("G:S2W", 8.0), {"G:S1C", 3.0}, {"G:S2W", -5.0}}) {
            const Detection detection = detect(
                changed(demo, code, [&, step = stepDb](const auto& key) { return later(key) ? step : 0; }), onBase);
            VERIFY_AT_MOST(shareFlagged(detection, later), 0.05);
            QVERIFY(!detection.powerChanges.empty());
            VERIFY_NEAR(detection.powerChanges.front().offsetDb, stepDb, 1);
        }
        QVERIFY(detect(demo, onBase).powerChanges.empty());
    }

    void repeatedTracksShowWhatChanged() {
        QVERIFY(detect(demo, {}).days.at(0).sectors.empty()); // The wall stands on both days.
        const auto shade = [&](const ObservationKey& key) {
            const auto [azimuthDeg, elevationDeg] = key.direction;
            return key.time >= secondDay && azimuthDeg > 200 && azimuthDeg < 300 && elevationDeg < 50 ? -4.0 : 0;
        };
        const Detection detection =
            detect(changed(changed(changed(demo, "G:S1C", shade), "G:S2W", shade), "G:S5Q", shade), onBase);
        QVERIFY(!detection.days.at(0).sectors.empty());
        for (const MarkedSector& sector : detection.days[0].sectors)
            QVERIFY2(sector.fromAzimuthDeg >= 200 && sector.toAzimuthDeg <= 300 && sector.toElevationDeg <= 50,
                     qPrintable(sector.toString()));
    }

    void blocksComeFromATableWithDates() {
        const Settings byBlock = Settings(onBase).set(parameters::detectorMode, "block");
        QVERIFY_THROWS_EXCEPTION(InputError, detect(demo, byBlock));
        QByteArray text = "\xef\xbb\xbf# Blocks\r\nPRN;Block;From;To\r\n";
        for (int number = 1; number <= 32; ++number)
            text += QString("G%1;old;;2020-01-01\r\ng%1;Block %2;2020-01-01;\r\n")
                        .arg(number)
                        .arg(number % 2 == 0 ? "IIF" : "IIIA")
                        .toUtf8();
        const Dataset dataset =
            loadDataset({folder.filePath("site"), writeFile(folder.filePath("blocks.csv"), text)}, Job());
        const Detection detection = detect(dataset, byBlock);
        for (const TestedRecord& record : detection.records[0])
            if (const QString& group = detection.calibration.systems[0].models[record.model].group; !group.isEmpty())
                QCOMPARE(group, record.satellite.number % 2 == 0 ? "IIF" : "IIIA");
        QCOMPARE(detection.calibration.systems[0].models[0].group, "IIIA");
        const QString clash = writeFile(folder.filePath("clash.csv"), "satellite,block\nG01,IIF\nG01,IIIA\n");
        QVERIFY(loadDataset({clash}, Job()).diagnostics.toString().contains("clash.csv:3"));
    }

    void aSavedCalibrationGivesTheSameFlags() {
        const Settings settings =
            Settings().set(parameters::calibrateOn, "BASE").set(parameters::detectorCurve, "spline");
        const Detection first = detect(demo, settings);
        saveSnrCalibration(first.calibration, folder.filePath("base.skysnr"), {});
        const Detection second =
            detect(loadDataset({folder.filePath("site"), folder.filePath("base.skysnr")}, Job()), {});
        QVERIFY(second.calibrationWasSaved && !second.inSample);
        QVERIFY(flagRecords(first, {}).cleaning.removed == flagRecords(second, {}).cleaning.removed);
    }

    void readsVersionOneAndRefusesWhatItCannot() {
        const QByteArray text = readFile(sample("snr-calibration-v1.skysnr"));
        const auto load = [&](const QByteArray& content) {
            return loadDataset({writeFile(folder.filePath("try.skysnr"), content)}, Job());
        };
        QCOMPARE(load(text).attachments<SnrCalibration>().at(0)->systems.at(0).signals.at(1).toString(), "G:S2W");
        QVERIFY(load(QByteArray(text).replace("\"_version\": 1", "\"_version\": 2"))
                    .diagnostics.toString()
                    .contains("newer"));
        QVERIFY(load(text.left(text.size() / 2)).diagnostics.toString().contains("damaged"));
    }

    void cleanedFilesLackTheRecordsAndMarkWherePhaseResumes() {
        const Settings settings = Settings().set(parameters::calibrateOn, "BASE").set(parameters::mask, "90-130/40");
        const Cleaning cleaning = flagRecords(detect(demo, settings), settings).cleaning;
        QVERIFY(cleaning.masked > 0 && cleaning.flagged > 0);
        const Dataset cleaned =
            loadDataset(writeCleanedRinex(demo, cleaning, folder.filePath("cleaned"), Job()), Job());
        const Station& before = demo.stations[1];
        const Station& after = cleaned.stations.at(0);
        std::size_t kept = 0;
        for (const auto& [signal, count] : after.signalCounts())
            kept += count;
        QCOMPARE(kept, 9 * (cleaning.records - cleaning.removedCount()));
        for (std::size_t index = 0; index < before.tracks.size(); ++index) {
            const Track& track = before.tracks[index];
            std::vector<std::uint8_t> expected;
            for (std::size_t row = 0; row < track.epochs.size(); ++row)
                if (!cleaning.removed[index][row])
                    expected.push_back(row > 0 && cleaning.removed[index][row - 1] ? lockLost
                                                                                   : track.columns[1].flags[row]);
            std::vector<std::uint8_t> found;
            if (const Track* left = after.find(track.satellite))
                for (std::size_t row = 0; row < left->epochs.size(); ++row)
                    if (!std::isnan(left->columns[1].values[row]))
                        found.push_back(left->columns[1].flags[row]);
            QVERIFY(found == expected);
        }
    }

    void lostEpochsAreCountedAndNotCompared() {
        const Station& rover = demo.stations[1];
        const UncleanedBaseline baseline = uncleanedBaseline(demo, rover, {}, Job());
        const auto effectOf = [&](const SkyMask& mask) {
            return cleaningEffect(demo, baseline, cleaningByMask(demo, rover, mask, {}, Job()), Job());
        };
        const CleaningEffect none = effectOf({});
        QCOMPARE(none.epochsLost, 0U);
        VERIFY_NEAR(none.coordinates.value_or(CoordinateGain()).afterM.up,
                    none.coordinates.value_or(CoordinateGain()).beforeM.up, 1e-4);
        const CleaningEffect high = effectOf({.horizon = {{0, 30}, {180, 30}}});
        QVERIFY(high.epochsLost > 0);
        QCOMPARE(high.coordinates.value_or(CoordinateGain()).before.size() + high.epochsLost, none.epochsBefore);
    }

    void nyAlesundIsQuietButForAWrittenFade() {
        NEED_REAL_DATA();
        const Dataset dataset = loadDataset({realData("ny-alesund")}, Job());
        const Settings settings = Settings().set(parameters::calibrateUntil, "2024-05-04");
        const Detection quiet = detect(dataset, settings);
        for (const FlagCounts& system : flagRecords(quiet, settings).systems)
            if (system.count > 0)
                VERIFY_AT_MOST(system.shareOf(system.above[2]), 0.005);

        // Each GPS satellite fades for 20 minutes from when it first stands above 35°.
        std::map<Satellite, GpsTime> starts;
        for (const TestedRecord& record : quiet.records[0])
            if (quiet.counted.contains(record.sample.time) && record.sample.elevationDeg > 35)
                starts.try_emplace(record.satellite, record.sample.time);
        const auto checkFades = [&](const char* code) {
            for (int part = 0; part < 4; ++part) {
                const auto fades = [&](const ObservationKey& key) {
                    const auto start = starts.find(key.satellite);
                    return key.satellite.number % 4 == part && start != starts.end() && key.time >= start->second &&
                           key.time < start->second + 1200 && key.direction.elevationDeg > 30;
                };
                const Dataset faded = changed(dataset, code, [&](const auto& key) { return fades(key) ? -8 : 0; });
                const double share = shareFlagged(detect(faded, settings), fades);
                qInfo("%s: %.1f%% of the fade is flagged", code, 100 * share);
                VERIFY_AT_MOST(0.9, share);
            }
        };
        checkFades("G:S1C");
        // Where P(Y) is raised by 8 dB, a fade of 8 dB can equal normal power.
        for (const PowerChange& change : quiet.powerChanges)
            starts.erase(change.satellite);
        checkFades("G:S2W");
    }
};

SKYGLINT_TEST(DetectionTest)
#include "detection_test.moc"
