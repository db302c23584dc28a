#include "core/analyses/dataset.h"

#include "core/formats/project_file.h"
#include "tests/core/packing.h"
#include "tests/core/rinex_texts.h"
#include "tests/support/harness.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <clocale>

using namespace skyglint;
using namespace skyglint::testing;
using namespace skyglint::testing::rinex;

class DatasetTest : public QObject {
    Q_OBJECT

    QString put(const QString& name, const QByteArray& content) { return writeFile(folder_->filePath(name), content); }
    Dataset loadFolder() { return loadDataset({folder_->path()}, Job()); }

    /// "NAME:epochs" for each station.
    static QString stationsOf(const Dataset& dataset) {
        QStringList parts;
        for (const Station& station : dataset.stations)
            parts << station.name + ':' + QString::number(station.times.size());
        return parts.join(' ');
    }

    static QByteArray headerAt(const QByteArray& x) { return header3().replace("4000000.0000", x); }

    std::optional<QTemporaryDir> folder_;

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void membersKeepTheirAccentsInAnyLocale() {
        QByteArray zip = packZip({{"M__eni", header3() + body3(0, 3)}}).replace("M__eni", "Měeni");
        zip[7] = static_cast<char>(zip[7] | 8); // Bit 11 of the flags: the name is in UTF-8.
        const QString path = put("a.zip", zip);
        const QByteArray former = std::setlocale(LC_CTYPE, nullptr);
        std::setlocale(LC_CTYPE, "C");
        const Dataset dataset = loadDataset({path}, Job());
        std::setlocale(LC_CTYPE, former.constData());
        QCOMPARE(dataset.files.at(0).name, path + "/Měeni");
    }

    void filesOfAStationAreJoinedWhateverTheirNames() {
        const QString late = put("a.sp3", headerAt("4000040.0000").replace("A1 ", "A2 ") + body3(4, 2));
        put("sub/B", packStream(headerAt("4000001.0000") + body3(2, 3)));
        put("c.zip", packZip({{"x", header3() + body3(0, 3)}, {"y", header3().replace("Site", "base") + body3(0, 2)}}));
        QVERIFY(QFile::link(late, folder_->filePath("link")));
        const Dataset dataset = loadDataset({late, folder_->path(), late}, Job());
        QCOMPARE(dataset.diagnostics.toString(), "");
        QCOMPARE(stationsOf(dataset), "BASE:2 SITE:6");
        QCOMPARE(dataset.files.size(), 4);
        QCOMPARE(dataset.paths().size(), 3);
        QCOMPARE(dataset.files[0].station, "SITE");
        QCOMPARE(dataset.files[0].format, "RINEX 3.04");
        QVERIFY((dataset.files[0].period == Period{timeAt(120), timeAt(180)}));

        const Station& site = *dataset.findStation("site");
        QCOMPARE(Reading{site}.listing(), read(header3() + body3(0, 6)).listing());
        QCOMPARE(site.position.value_or(Ecef()).x, 4000001);
        QCOMPARE(site.setups.size(), 2);
        QCOMPARE(site.setupAt(timeAt(120)).antennaSerial, "A2");
    }

    void twoReceiversAtOnceAreTwoStations() {
        for (const int start : {0, 3}) {
            put(QString("a%1").arg(start), header3() + body3(start, 3));
            put(QString("b%1").arg(3 - start), header3().replace("R1 ", "R2 ") + body3(start, 3, 4.0));
        }
        const Dataset dataset = loadFolder();
        QCOMPARE(stationsOf(dataset), "SITE:6 SITE-2:6");
        QCOMPARE(dataset.stations[1].setups.size(), 1);
        QVERIFY(dataset.diagnostics.toString().contains("another receiver"));
    }

    void theValuesTellReceiversWithEqualHeadersApart() {
        put("a", header3() + body3(0, 3));
        put("b", header3() + body3(0, 3, 4.0));
        put("c", header3().replace("R1 ", "?  ") + body3(1, 3));
        QCOMPARE(stationsOf(loadFolder()), "SITE:4 SITE-2:3");
    }

    void aNewReceiverContinuesTheStationButAFarPlaceDoesNot() {
        put("a", header3() + body3(0, 3));
        put("b", header3().replace("R1 ", "R2 ") + body3(3, 3));
        put("c", headerAt("4000500.0000") + body3(6, 2));
        QCOMPARE(stationsOf(loadFolder()), "SITE:6 SITE-2:2");
    }

    void correctedFilesAreNotMergedSilently() {
        const QByteArray corrected = header3(labelled("SKYGLINT CORRECTION abc", "COMMENT"));
        put("a", corrected + body3(0, 3));
        const QString raw = put("b", header3() + body3(0, 3));
        const Dataset dataset = loadFolder();
        QCOMPARE(stationsOf(dataset), "SITE:3 SITE-2:3");
        QCOMPARE(dataset.stations[1].appliedCorrections, QStringList{"abc"});
        QVERIFY(dataset.diagnostics.toString().contains("corrected"));

        const Dataset later = loadDataset({raw, put("c", corrected + body3(3, 3))}, Job());
        QCOMPARE(stationsOf(later), "SITE:6");
        QVERIFY(later.diagnostics.toString().contains("corrected"));
    }

    void aBlankMarkerTakesTheFilesName() {
        put("rov1001.obs", headerAt("      0.0000").replace("Site one", "        ") + body3(0, 2));
        const Dataset dataset = loadFolder();
        QCOMPARE(stationsOf(dataset), "ROV1:2");
        QVERIFY(!dataset.stations[0].position);
        QVERIFY(dataset.diagnostics.toString().contains("no usable position"));
    }

    void everyUnusedFileHasItsReason() {
        const QMap<QString, QByteArray> byReason{
            {"empty", ""},
            {"web page", "\n<!DOCTYPE html>\n<title>404</title>"},
            {"no satellite's clock", labelled("     3.00           C", "RINEX VERSION / TYPE")},
            {"raw log", QByteArray("\xb5\x62\x02\x15\0\0", 6).repeated(5)},
            {"no readable observations", header3()},
            {"first line", header3(labelled("", "TIME OF FIRST OBS")).mid(81) + body3(0, 1)},
            {"cannot be unpacked", "\x1f\x8bnonsense, and more of it"},
            {"no format that Skyglint reads", "shopping list"}};
        for (const QString& reason : byReason.keys()) {
            const Dataset dataset = loadDataset({put("site0010.24o", byReason[reason])}, Job());
            QVERIFY(dataset.files.size() == 1 && dataset.files[0].kind == FileKind::Unused);
            QVERIFY2(dataset.diagnostics.size() == 1 && dataset.diagnostics.begin()->message.contains(reason),
                     qPrintable(dataset.diagnostics.toString()));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, loadDataset({folder_->filePath("absent")}, Job()));
    }

    void onlyAProjectThatIsNamedIsOpened() {
        const QString project = folder_->filePath("work/p.skyglint");
        writeProject({{put("data/a", header3() + body3(0, 2)), folder_->filePath("gone"), folder_->filePath("work")},
                      {{"cutoff", "15"}}},
                     project);
        const Dataset opened = loadDataset({project}, Job());
        QCOMPARE(stationsOf(opened), "SITE:2");
        QCOMPARE(opened.projectSettings.value("cutoff"), "15");
        QCOMPARE(opened.files.size(), 2);
        QVERIFY(opened.diagnostics.toString().contains("gone, which is not there"));

        const Dataset passed = loadDataset({folder_->filePath("work")}, Job());
        QVERIFY(passed.stations.empty() && passed.projectSettings.isEmpty());
    }

    void loadingCanBeCancelled() {
        put("a", header3() + body3(0, 2000));
        std::optional<Job> job;
        job.emplace([&](double done, const QString&) {
            if (done > 0)
                job->cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadDataset({folder_->path()}, *job));
    }

    void positionAndChannelsComeFromTheOrbits() {
        NEED_REAL_DATA();
        QString text = QString::fromLatin1(readFile(realData("jaslovske/JAB1080M.19o")));
        const Station original = read(text.toLatin1()).station;
        text.remove(QRegularExpression(".*GLONASS SLOT.*\n"));
        for (const char* position :
             {"        0.0000        0.0000        0.0000", "  4000000.0000  1000000.0000  4850000.0000"}) {
            text.replace(QRegularExpression(".{42}(?= {18}APPROX POSITION)"), position);
            const Dataset dataset = loadDataset(
                {put("a", text.toLatin1()), realData("jaslovske/brdc0800.19n"), realData("jaslovske/brdc0800.19g")},
                Job());
            const Station& station = dataset.stations.at(0);
            VERIFY_AT_MOST((station.position.value_or(Ecef()) - original.position.value_or(Ecef())).norm(), 15);
            QCOMPARE(original.glonassChannels.size(), 11);
            for (const Track& track : station.tracks)
                if (track.satellite.system == System::Glonass &&
                    original.glonassChannels.contains(track.satellite.number))
                    QCOMPARE(station.glonassChannels.at(track.satellite.number),
                             original.glonassChannels.at(track.satellite.number));
        }
    }

    void everyRealObservationFileLoads() {
        NEED_REAL_DATA();
        const QMap<QString, QString> expected{{"brussels", "BRUS:14400"},
                                              {"esbjerg", "ESBC:2880"},
                                              {"forest", "RACT:8640 RREF:8640"},
                                              {"herstmonceux", "HERS:2880 HERT:2880"},
                                              {"netherlands", "DELF:2880 EIJS:2880 ROVN:2880 WSRA:2880 ZEGV:2880"},
                                              {"ny-alesund", "NYA1:5760"},
                                              {"rosalia", "RACT:1440 RREF:1440"},
                                              {"seattle", "SEAT:3601 SSHO:3601"}};
        const QRegularExpression observationName(R"((\.\d\d[odOD]|\.obs|\.crx|(MO.*|AA)\.rnx)(\.gz)?$)");
        for (const QString& site : expected.keys() + QStringList{"formats", "jaslovske", "oslo"}) {
            const Dataset dataset = loadDataset({realData(site)}, Job());
            if (expected.contains(site))
                QCOMPARE(stationsOf(dataset), expected[site]);
            for (const InputFile& file : dataset.files)
                QVERIFY2((file.kind == FileKind::Observations) == file.name.contains(observationName),
                         qPrintable(file.name));
            for (const Diagnostic& found : dataset.diagnostics)
                QVERIFY2(!found.file.contains(observationName) || !found.message.contains("left out"),
                         qPrintable(found.toString()));
        }
    }
};

SKYGLINT_TEST(DatasetTest)
#include "dataset_test.moc"
