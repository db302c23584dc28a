#include "core/formats/orbit_files.h"
#include "core/simulation/random.h"
#include "tests/support/harness.h"

#include <QDirIterator>
#include <QRegularExpression>

using namespace skyglint;
using namespace skyglint::testing;

namespace {

QByteArray navigationHeader(const char* version, const char* type = "N") {
    return QString::asprintf("%9s%11s%-40sRINEX VERSION / TYPE\n%60sEND OF HEADER\n", version, "", type, "").toLatin1();
}

/// The first line's opening, then the values: three on that line and four on each other.
QByteArray navigationMessage(const QByteArray& opening, std::initializer_list<double> values) {
    QByteArray text = opening;
    int column = 1;
    for (const double value : values) {
        if (column++ % 4 == 0)
            text += '\n' + QByteArray(opening.size() - 19, ' ');
        text += QString::asprintf("%19.12E", value).replace('E', 'D').toLatin1();
    }
    return text + '\n';
}

QByteArray keplerMessage(const QByteArray& opening, double secondOfWeek = 93600, double health = 0) {
    return navigationMessage(opening, {1e-4,   -2e-12,       0,    17,  -21,    4e-9, -1.5, 1e-6,  0.01,  2e-6,
                                       5153.6, secondOfWeek, 3e-8, 2.5, 4e-8,   0.96, 220,  0.7,   -8e-9, 1e-10,
                                       1,      308,          0,    2,   health, 0,    17,   90000, 4});
}

QByteArray glonassMessage(const QByteArray& opening, double channel = -4) {
    return navigationMessage(opening, {3e-5, 1e-12, 0, 15000, 1, 1e-9, 0, -5000, 3, 0, channel, 20000, 0, -2e-9, 0});
}

QByteArray threeMessages() {
    return navigationHeader("3.04") + keplerMessage("G01 2025 03 03 02 00 00") +
           keplerMessage("G02 2025 03 03 02 00 00") + keplerMessage("G03 2025 03 03 02 00 00");
}

QByteArray sp3Position(const char* satellite, double x, double clockUs = 12.5) {
    return QString::asprintf("P%s%14.6f%14.6f%14.6f%14.6f\n", satellite, x, x, x, clockUs).toLatin1();
}

QByteArray sp3Header(const QByteArray& scale) {
    return "#dP2025  3  3  0  0  0.00000000       2 ORBIT IGS20 FIT  SIM\n%c M  cc " + scale +
           " ccc\n%c cc cc ccc ccc\n";
}

constexpr const char* firstSp3Epoch = "*  2025  3  3  0  0  0.00000000\n";
constexpr const char* secondSp3Epoch = "*  2025  3  3  0 15  0.00000000\n";

struct OrbitReading {
    OrbitReading(OrbitRecords (*reader)(LineReader&, Diagnostics&), const QByteArray& text)
        : records(reader(*readLines(text, "file"), diagnostics)) {}
    Diagnostics diagnostics;
    OrbitRecords records;
};

} // namespace

class OrbitFilesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void versionsGiveTheSameMessage() {
        const OrbitReading two(readRinexNavigation, navigationHeader("2.11") + keplerMessage(" 5 25  3  3  2  0  0.0"));
        const QByteArray message = keplerMessage("G05 2025 03 03 02 00 00");
        const OrbitReading three(readRinexNavigation, navigationHeader("3.04") + message);
        const OrbitReading four(readRinexNavigation, navigationHeader("4.00") + "> EPH G05 LNAV\n" + message);
        QCOMPARE(two.records.kepler.size(), 1U);
        QVERIFY(two.records.kepler == three.records.kepler && two.records.kepler == four.records.kepler);
        QVERIFY(two.diagnostics.empty() && three.diagnostics.empty() && four.diagnostics.empty());
        const KeplerEphemeris& orbit = two.records.kepler[0];
        QCOMPARE(orbit.satellite.toString(), "G05");
        QCOMPARE(orbit.time.toString(), "2025-03-03T02:00:00"); // Though the week number has rolled over.
        QCOMPARE(orbit.rootOfAxis, 5153.6);
        QCOMPARE(orbit.nodeRate, -8e-9);
    }

    void timesComeOntoTheGpsScale() {
        const OrbitReading read(readRinexNavigation, navigationHeader("3.04") +
                                                         keplerMessage("C05 2025 03 03 02 00 00") +
                                                         keplerMessage("E05 2025 03 01 23 59 44", 0) +
                                                         glonassMessage("R07 2025 03 03 02 15 00") +
                                                         glonassMessage("R08 2025 03 03 02 15 03"));
        QCOMPARE(read.records.kepler.at(0).time.toString(), "2025-03-03T02:00:14");
        QCOMPARE(read.records.kepler.at(1).time.toString(), "2025-03-02T00:00:00");
        QCOMPARE(read.records.glonass.at(0).time.toString(), "2025-03-03T02:15:18");
        QCOMPARE(read.records.glonass.at(1).time.toString(), "2025-03-03T02:15:18");
        QCOMPARE(read.records.period().value().from.toString(), "2025-03-02T00:00:00");
        QVERIFY(!OrbitRecords().period());
    }

    void joinedFilesKeepTheirOwnSystems() {
        const OrbitReading read(readRinexNavigation,
                                navigationHeader("2.11", "G") + glonassMessage(" 7 25  3  3  2 15  0.0", 252) +
                                    navigationHeader("2.11") + keplerMessage(" 7 25  3  3  2  0  0.0", 93600, 63));
        QCOMPARE(read.diagnostics.toString(), "");
        QCOMPARE(read.records.glonass.at(0).channel, -4);
        QCOMPARE(read.records.glonass.at(0).position.x, 15e6);
        QVERIFY(!read.records.kepler.at(0).healthy);
    }

    void aJoinNeedsNoLineEndBeforeIt() {
        const auto first = navigationHeader("2.11", "G") + glonassMessage(" 7 25  3  3  2 15  0.0", 252);
        const OrbitReading read(readRinexNavigation, first.chopped(1) + navigationHeader("2.11") +
                                                         keplerMessage(" 7 25  3  3  2  0  0.0", 93600, 63));
        QCOMPARE(read.diagnostics.toString(), "");
        QCOMPARE(read.records.glonass.size(), 1);
        QCOMPARE(read.records.kepler.size(), 1);
    }

    void semicirclesAreConvertedWithANote() {
        const auto message = [](const char* opening, const char* inclination) {
            return keplerMessage(opening).replace("9.600000000000D-01", inclination);
        };
        const OrbitReading read(readRinexNavigation, navigationHeader("3.04") +
                                                         message("C26 2025 03 03 02 00 00", "3.000000000000D-01") +
                                                         message("C05 2025 03 03 02 00 00", "3.000000000000D-02") +
                                                         message("J07 2025 03 03 02 00 00", "3.000000000000D-02"));
        QCOMPARE(read.records.kepler.at(0).inclination, 0.3 * pi);
        QCOMPARE(read.records.kepler.at(1).perigee, 0.7 * pi);
        QCOMPARE(read.records.kepler.at(2).perigee, 0.7);
        QCOMPARE(read.diagnostics.size(), 1U);
    }

    void otherRecordsAreAccountedFor() {
        const QByteArray message = keplerMessage("G05 2025 03 03 02 00 00");
        const OrbitReading read(readRinexNavigation, navigationHeader("4.00") + "> EPH G05 CNAV\n" + message +
                                                         "> ION G05 LNAV\n    2025 03 03 02 00 00\n> EPH S23 SBAS\n" +
                                                         glonassMessage("S23 2025 03 03 02 15 00") +
                                                         "> EPH G05 LNAV\n" + message);
        QCOMPARE(read.records.kepler.size(), 1U);
        QCOMPARE(read.diagnostics.size(), 1U);
        QVERIFY(read.diagnostics.toString().contains("CNAV (1), ION (1), SBAS (1)"));
    }

    void aLostDoubledOrCutLineCostsOnlyItsRecord() {
        const OrbitReading whole(readRinexNavigation, threeMessages());
        for (int index = 10; index < 18; ++index) {
            std::array<QByteArrayList, 3> damaged;
            damaged.fill(threeMessages().split('\n'));
            damaged[0].removeAt(index);
            damaged[1].insert(index, damaged[1].at(index));
            damaged[2][index].truncate(index == 17 ? 0 : 12);
            for (const QByteArrayList& lines : damaged) {
                const OrbitReading read(readRinexNavigation, lines.join('\n'));
                QCOMPARE(read.diagnostics.size(), 1U);
                QCOMPARE(read.diagnostics.begin()->line, index == 10 && &lines == damaged.data() ? 3 : 11);
                QVERIFY(read.records.kepler.size() >= 2);
                for (const KeplerEphemeris& orbit : read.records.kepler)
                    QVERIFY(orbit == whole.records.kepler.at(orbit.satellite.number - 1));
            }
        }
    }

    void aFileCutAnywhereGivesOnlyTrueRecords() {
        const QByteArray text = threeMessages();
        const OrbitReading whole(readRinexNavigation, text);
        for (qsizetype size = 81; size < text.size(); ++size) {
            const OrbitReading read(readRinexNavigation, text.left(size));
            QVERIFY(std::equal(read.records.kepler.begin(), read.records.kepler.end(), whole.records.kepler.begin()));
        }
    }

    void oneWrongByteCostsAtMostItsNeighbourhood() {
        Random random({1});
        const auto bodyStart = static_cast<int>(navigationHeader("3.04").size());
        for (int trial = 0; trial < 2000; ++trial) {
            QByteArray text = threeMessages();
            const int place = random.integer(bodyStart, static_cast<int>(text.size()) - 1);
            text[place] = static_cast<char>(random.integer('!', '='));
            const OrbitReading read(readRinexNavigation, text);
            QVERIFY(!read.records.kepler.empty());
            QVERIFY(read.records.kepler.size() == 3 || !read.diagnostics.empty());
        }
    }

    void otherFilesAreRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, OrbitReading(readRinexNavigation, "hello\n"));
        QVERIFY_THROWS_EXCEPTION(InputError, OrbitReading(readRinexNavigation, navigationHeader("5.00")));
        QVERIFY_THROWS_EXCEPTION(InputError, OrbitReading(readSp3, "hello\n"));
        QVERIFY_THROWS_EXCEPTION(InputError, OrbitReading(readSp3, sp3Header("XYZ")));
    }

    void sp3TimeSystems() {
        for (const auto& [name, aheadS] : {std::pair{"GPS", 0}, {"ccc", 0}, {"UTC", 18}, {"BDT", 14}, {"TAI", -19}}) {
            const OrbitReading read(readSp3, sp3Header(name) + firstSp3Epoch + sp3Position("  1", 15000) + "EOF\n");
            QCOMPARE(read.records.precise.at({System::Gps, 1}).at(0).time - GpsTime::parse("2025-03-03").value(),
                     aheadS);
        }
    }

    void sp3MissingValuesAreNoDamage() {
        const OrbitReading read(readSp3, sp3Header("GPS") + firstSp3Epoch + sp3Position("G01", 15000, 999999.999999) +
                                             sp3Position("G02", 0) + secondSp3Epoch + sp3Position("G01", 15001));
        QCOMPARE(read.diagnostics.toString(), "");
        QCOMPARE(read.records.precise.size(), 1U);
        const std::vector<PreciseSample>& samples = read.records.precise.begin()->second;
        QVERIFY(std::isnan(samples.at(0).clockS));
        QCOMPARE(samples.at(1).clockS, 12.5e-6);
        QCOMPARE(read.records.period().value().to.toString(), "2025-03-03T00:30:00");
    }

    void sp3DamageIsNamedByLine() {
        const QByteArray start = sp3Header("GPS") + firstSp3Epoch + sp3Position("G01", 15000);
        const QByteArray end = secondSp3Epoch + sp3Position("G01", 15001);
        for (const QByteArray& damage :
             {QByteArray(sp3Position("G02", 15000).left(40) + '\n'), sp3Position("G01", 16000),
              QByteArray("*  2025 13  3  0  5  0.0\n" + sp3Position("G01", 16000))}) {
            const OrbitReading read(readSp3, start + damage + end);
            QCOMPARE(read.diagnostics.size(), 1U);
            QCOMPARE(read.diagnostics.begin()->line, 6);
            QCOMPARE(read.records.precise.size(), 1U);
            QCOMPARE(read.records.precise.begin()->second.size(), 2U);
        }
        QVERIFY(OrbitReading(readSp3, start).diagnostics.toString().contains("1 of its 2 epochs"));
    }

    void aClockLineCutAnywhereCostsOnlyItself() {
        const auto clockAt = [](int second) {
            return "AS G01  2025 03 03 00 00 " + QByteArray::number(second) + ".000000  1    1.000000000000E-04";
        };
        for (qsizetype size = 1; size < clockAt(20).size(); ++size) {
            const OrbitReading read(readRinexClocks, navigationHeader("3.00", "C") + clockAt(10) + '\n' +
                                                         clockAt(20).left(size) + '\n' + clockAt(20) + '\n' +
                                                         clockAt(30) + '\n');
            QCOMPARE(read.diagnostics.size(), 1U);
            QCOMPARE(read.diagnostics.begin()->line, 4);
            QCOMPARE(read.records.clocks.begin()->second.size(), 3U);
        }
    }

    void everyRealFileLoads() {
        NEED_REAL_DATA();
        const QRegularExpression names(R"((\.\d\d[nglc]|N\.rnx|\.nav|\.sp3|\.SP3)(\.gz|\.Z)?$)");
        int count = 0;
        for (QDirIterator files(realData(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString path = files.next();
            if (!path.contains(names))
                continue;
            Diagnostics diagnostics;
            OrbitRecords records;
            forEachText(path, diagnostics, [&](LineReader& lines) {
                records =
                    (path.contains(".sp3", Qt::CaseInsensitive) ? readSp3 : readRinexNavigation)(lines, diagnostics);
            });
            QVERIFY2(!records.empty(), qPrintable(path));
            const auto warnings = std::ranges::count(diagnostics, Severity::Warning, &Diagnostic::severity);
            QVERIFY2(warnings == (path.endsWith("Brdc0020.25n") ? 1 : 0), qPrintable(diagnostics.toString()));
            ++count;
        }
        QVERIFY(count >= 39);
    }
};

SKYGLINT_TEST(OrbitFilesTest)
#include "orbit_files_test.moc"
