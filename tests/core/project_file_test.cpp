#include "core/formats/project_file.h"

#include "core/base/diagnostics.h"
#include "tests/support/harness.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

class ProjectFileTest : public QObject {
    Q_OBJECT

    QString refusalOf(const QByteArray& content) {
        try {
            readProject(writeFile(folder_.filePath("bad.skyglint"), content));
        } catch (const InputError& error) {
            return error.diagnostic().toString();
        }
        return {};
    }

    QTemporaryDir folder_;
    const QByteArray version1_ = readFile(sample("project-v1.skyglint"));

private Q_SLOTS:
    void readsVersion1() {
        QVERIFY(looksLikeProject(version1_.toStdString()));
        QVERIFY(!looksLikeProject("{\"format\": \"other\"}"));
        const ProjectFile expected{{folder_.filePath("site/day 1/base0010.25o.gz"), folder_.filePath("orbits")},
                                   {{"base", "BASE"}, {"cutoff", "15"}},
                                   "map"};
        QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        for (const QByteArray& content : {version1_, "\xef\xbb\xbf" + version1_, QByteArray(utf16(QString(version1_)))})
            QVERIFY(readProject(writeFile(folder_.filePath("site/p.skyglint"), content)) == expected);
    }

    void movesWithItsFolder() {
        writeProject({{folder_.filePath("old/dáta/a \"b\".rnx")}, {{"cutoff", "5"}}, "residuals"},
                     folder_.filePath("old/p.skyglint"));
        QVERIFY(QDir(folder_.path()).rename("old", "new"));
        const ProjectFile expected{{folder_.filePath("new/dáta/a \"b\".rnx")}, {{"cutoff", "5"}}, "residuals"};
        QVERIFY(readProject(folder_.filePath("new/p.skyglint")) == expected);
    }

    void neverReplacesAnInput() {
        const QString input = writeFile(folder_.filePath("input.rnx"), "data");
        QVERIFY_THROWS_EXCEPTION(InputError, writeProject({{input}}, input));
        QCOMPARE(readFile(input), "data");
    }

    void refusalsNameTheirCause() {
        QVERIFY(
            refusalOf(QByteArray(version1_).replace("\"version\": 1", "\"version\": 2")).contains("newer Skyglint"));
        QVERIFY(refusalOf(QByteArray(version1_).replace("\"map\"", "map")).contains(":7: This project is damaged"));
        QVERIFY(refusalOf(QByteArray(version1_).replace("\"../orbits\"", "5")).contains("list of paths"));
        QVERIFY(refusalOf("{}").contains("not a Skyglint project"));
    }
};

SKYGLINT_TEST(ProjectFileTest)
#include "project_file_test.moc"
