#include "core/formats/rinex_editor.h"
#include "tests/core/rinex_texts.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

#include <random>

using namespace skyglint;
using namespace skyglint::testing;
using namespace skyglint::testing::rinex;

class DamagedObservationsTest : public QObject {
    Q_OBJECT

    /// The text with one line, counted from 1, replaced by any number of others.
    static QByteArray withLine(const QByteArray& text, int number, const QByteArrayList& replacement) {
        const QByteArrayList lines = text.split('\n');
        return (lines.mid(0, number - 1) + replacement + lines.mid(number)).join('\n');
    }

    /// How many of the clean file's values are lost; -1 if a value was read that the clean file does not have.
    static qsizetype valuesLost(const Reading& found, const QByteArray& clean) {
        const QStringList all = read(clean).listing();
        const QStringList kept = found.listing();
        return std::ranges::includes(all, kept) ? all.size() - kept.size() : -1;
    }

    const QByteArray version3_ = header3() + body3(0, 4); // Epochs start on lines 10, 14, 18 and 22.
    const QByteArray version2_ = header2() + body2(0, 4); // On lines 9, 16, 23 and 30.

private Q_SLOTS:
    void aDamagedRecordCostsOnlyItself() {
        for (const QByteArray line : {"G02  20200100.1", "G02  20200x00.125", "G02 20200100.125  1", "#?!"}) {
            const Reading found = read(withLine(version3_, 16, {line}));
            QCOMPARE(valuesLost(found, version3_), 3);
            QVERIFY(found.warns("damaged", 16));
            QCOMPARE(found.diagnostics.size(), 1);
        }
        const Reading found = read(withLine(version2_, 19, {"  20200x00.125"}));
        QCOMPARE(valuesLost(found, version2_), 6);
        QVERIFY(found.warns("damaged", 19));
    }

    void aDamagedEpochLineCostsOnlyItsEpoch() {
        for (const QByteArrayList& lines : {QByteArrayList{"> 2024 13 01 00 00 30.0000000  0  3"}, {"rubbish"}, {}}) {
            const Reading found = read(withLine(version3_, 14, lines));
            QCOMPARE(valuesLost(found, version3_), 9);
            QVERIFY(found.warns("epoch should start", 14));
        }
        const Reading found = read(withLine(version2_, 16, {" 24 13  1  0  0 30.0000000  0  3G01G02G03"}));
        QCOMPARE(valuesLost(found, version2_), 18);
        QVERIFY(found.warns("epoch should start", 16));
    }

    void aWrongCountLosesNothing() {
        for (const QByteArray count : {"  2", "  4"}) {
            for (const QByteArray& clean : {version2_, version3_}) {
                const Reading found = read(QByteArray(clean).replace("0 30.0000000  0  3", "0 30.0000000  0" + count));
                QCOMPARE(valuesLost(found, clean), 0);
                QVERIFY(found.warns("number of satellites"));
            }
        }
    }

    void noLostOrDoubledLineGivesAWrongValue() {
        for (const QByteArray& clean : {version2_, version3_}) {
            const QByteArrayList lines = clean.split('\n');
            // A line lost in the last epoch of RINEX 2 cannot be told from a cut.
            const qsizetype last = clean == version2_ ? 29 : lines.size() - 1;
            for (int number = 10; number <= last; ++number) {
                for (const qsizetype copies : {0, 2}) {
                    const Reading found = read(withLine(clean, number, QByteArrayList(copies, lines[number - 1])));
                    const qsizetype lost = valuesLost(found, clean);
                    QVERIFY2(lost >= 0 && lost <= 36 && !found.diagnostics.empty(),
                             qPrintable(QString::number(number)));
                }
            }
        }
    }

    void noCutGivesAWrongValue() {
        for (const QByteArray& clean : {version2_, version3_, hatanaka3Plain().replace("0001 ", "000  ")})
            for (qsizetype size = clean.size() - 200; size < clean.size(); ++size)
                QVERIFY2(valuesLost(read(clean.left(size)), clean) >= 0, qPrintable(QString::number(size)));
        const Reading found = read(hatanaka3().chopped(29));
        QCOMPARE(valuesLost(found, hatanaka3()), 5);
        QVERIFY(found.warns("ends in the middle"));
    }

    void damagedHatanakaCostsWhatBuildsOnIt() {
        const Reading value = read(hatanaka3().replace("1000 5000 250", "1000 50x0 250"));
        QCOMPARE(valuesLost(value, hatanaka3()), 9);
        QVERIFY(value.warns("Hatanaka record", 18));

        const Reading line = read(withLine(hatanaka3(), 18, {}) + hatanaka3().replace("2024", "2025"));
        QCOMPARE(line.station.times.size(), 5);
        QVERIFY(line.warns("Hatanaka epoch"));
    }

    void repeatedWarningsAreCounted() {
        const Reading found = read(QByteArray(header3() + body3(0, 50)).replace("G02  2", "G02  x"));
        QCOMPARE(found.diagnostics.size(), 11);
        QVERIFY(found.warns("At 40 more places"));
    }

    void randomDamageLeavesASoundStation() {
        std::mt19937 random(7);
        const QTemporaryDir folder;
        const RinexEdits edits{"id", {}, [](GpsTime, Satellite, const Signal&) {
                                   return ObservationEdit{1, false, true};
                               }};
        int readable = 0;
        for (int round = 0; round < 1500; ++round) {
            QByteArray text = std::array{version2_, version3_, hatanaka3()}[round % 3];
            for (int change = 0; change < 3; ++change)
                text.replace(random() % text.size(), random() % 3,
                             QByteArray(random() % 3, " \n&>-.09G"[random() % 10]));
            try {
                const Station station = read(text).station;
                QVERIFY(std::ranges::adjacent_find(station.times, std::greater_equal()) == station.times.end());
                for (const Track& track : station.tracks) {
                    QVERIFY(std::ranges::is_sorted(track.epochs) && track.epochs.back() < station.times.size());
                    for (const Column& column : track.columns)
                        QCOMPARE(column.values.size(), track.epochs.size());
                }
                OutputFile output(folder.filePath("edited"));
                QVERIFY(editRinex(*readLines(text), output, edits, Job()) > 0);
                ++readable;
            } catch (const InputError&) {
                continue;
            }
        }
        QVERIFY(readable > 1000);
    }
};

SKYGLINT_TEST(DamagedObservationsTest)
#include "damaged_observations_test.moc"
