#include "tests/cli/cli_runner.h"

#include <QCoreApplication>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

/// Input past a limit is refused for that reason, by a program that may use only a fraction of its size in memory.
class LimitsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    QByteArray gzipped(const QByteArray& bytes) const {
        return runProgram("gzip", {"-c", writeFile(folder.filePath("plain"), bytes)}).output;
    }

private Q_SLOTS:
    void aFullDiskBehindTheStandardOutputIsAnError() {
        for (const char* option : {"--version", "--describe=markdown"}) {
            const Run run = runProgram("sh", {"-c", "exec \"$@\" >/dev/full", "sh",
                                              QCoreApplication::applicationDirPath() + "/skyglint-cli", option});
            QVERIFY2(run.status == 1 && run.errors.contains("standard output"), run.errors);
        }
    }

    void isRefusedUnderCaps_data() {
        QTest::addColumn<QByteArray>("piece");
        QTest::addColumn<int>("layers");
        QTest::addColumn<QString>("cause");
        QTest::newRow("one endless line") << QByteArray("x") << 1 << "line";
        QTest::newRow("empty lines") << QByteArray("\n") << 1 << "lines";
        QTest::newRow("endless comments") << QByteArray(60, ' ') + "COMMENT\n" << 1 << "200 times";
        QTest::newRow("a bomb in a bomb") << QByteArray(60, ' ') + "COMMENT\n" << 2 << "200 times";
        QTest::newRow("six layers") << QByteArray("x") << 6 << "more than 5 times";
    }

    void isRefusedUnderCaps() {
        NEED_PROGRAM("gzip");
        QFETCH(const QByteArray, piece);
        QFETCH(const int, layers);
        QFETCH(const QString, cause);
        // A gzip file may have many members: 4 GB in all, or 200 MB where the file itself would grow large.
        const QByteArray start = QByteArray("     3.04           OBSERVATION DATA    M").leftJustified(60) +
                                 "RINEX VERSION / TYPE\n" + QByteArray("G    1 C1C").leftJustified(60) +
                                 "SYS / # / OBS TYPES\n" + QByteArray(60, ' ') + "END OF HEADER\n";
        QByteArray bomb =
            gzipped(start) + gzipped(piece.repeated((4 << 20) / piece.size())).repeated(layers == 1 ? 50 : 1000);
        for (int layer = 1; layer < layers; ++layer)
            bomb = gzipped(bomb);
        const Run run = runProgram("sh", {"-c", "ulimit -d 500000 && ulimit -t 20 && exec \"$@\"", "sh",
                                          QCoreApplication::applicationDirPath() + "/skyglint-cli", "quality", "--json",
                                          "--threads", "2", writeFile(folder.filePath("bomb.gz"), bomb)});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.says("warning", cause) || run.says("error", cause), run.output);
    }
};

SKYGLINT_TEST(LimitsTest)
#include "limits_test.moc"
