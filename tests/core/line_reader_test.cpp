#include "core/formats/line_reader.h"

#include "tests/core/packing.h"
#include "tests/support/harness.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <random>

using namespace skyglint;
using namespace skyglint::testing;

class LineReaderTest : public QObject {
    Q_OBJECT

    static QByteArray joined(LineReader& lines) {
        QByteArray text;
        for (std::string_view line; lines.next(line);)
            text.append(line.data(), std::ssize(line)).append('\n');
        return text;
    }

    /// Lines of random length, in all many times the size of any buffer.
    static QByteArray longText() {
        std::mt19937 random(1);
        QByteArray text;
        while (text.size() < 1'500'000)
            text += QByteArray::number(qulonglong{random()}).repeated(random() % 6) + '\n';
        return text;
    }

    /// Each text of a file with this content, by the end of its name.
    QMap<QString, QByteArray> unpacked(const QByteArray& content) {
        const QString path = writeFile(folder_.filePath("dáta file"), content);
        QMap<QString, QByteArray> texts;
        diagnostics_ = {};
        forEachText(path, diagnostics_,
                    [&](LineReader& lines) { texts[lines.name().mid(path.size())] = joined(lines); });
        return texts;
    }

    QString refusalOf(const QByteArray& content) {
        try {
            unpacked(content);
        } catch (const InputError& error) {
            return error.diagnostic().message;
        }
        return {};
    }

    QTemporaryDir folder_;
    Diagnostics diagnostics_;

private Q_SLOTS:
    void everyLineEndGivesTheSameLines() {
        const QByteArray text = longText();
        for (const char* end : {"\n", "\r\n", "\r\r\n"})
            QVERIFY(joined(*readLines(QByteArray(text).replace("\n", end))) == text);
        QVERIFY(joined(*readLines(QByteArray(text).replace('\n', '\r'))) == text);
        QCOMPARE(joined(*readLines("a\r\nb\rc\nd")), "a\nb\nc\nd\n");
    }

    void aFileJoinedWithinALineStartsItsOwn() {
        const QByteArray rinex =
            QByteArray("     3.04           OBSERVATION DATA").leftJustified(60) + "RINEX VERSION / TYPE";
        const QByteArray compact = QByteArray("1.0").leftJustified(60) + "CRINEX VERS   / TYPE";
        for (const auto& [last, first] : {std::pair<QByteArray, QByteArray>("G01  20000000.125", rinex),
                                          {"3 -2 17", compact},
                                          {"EOF", "#dP2025"}}) {
            const auto lines = readLines("start\n" + last + first + "\nnext\n");
            QCOMPARE(joined(*lines), "start\n" + last + '\n' + first + "\nnext\n");
            QCOMPARE(lines->lineNumber(), 3);
        }
        for (int shift = 1; shift < 12; ++shift) {
            const QByteArray text = "start\n" + QByteArray(rinex).insert(50, shift, ' ') + '\n';
            QCOMPARE(joined(*readLines(text)), text);
        }
    }

    void marksAreDropped() {
        QCOMPARE(joined(*readLines("\xef\xbb\xbfone\r\ntwo\r\n\x1a")), "one\ntwo\n");
        QCOMPARE(joined(*readLines("one\n\x1a\xef\xbb\xbftwo\x1a")), "one\ntwo\n");
        QCOMPARE(joined(*readLines("")), "");
    }

    void utf16BecomesUtf8() {
        const QString text = QString::fromUtf8(longText() + "Špánik\n");
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default})
                QVERIFY(joined(*readLines(QStringEncoder(encoding, flag)(text))) == text.toUtf8());
    }

    void headAndPutBackLeaveTheLinesAsTheyAre() {
        const auto lines = readLines("\xef\xbb\xbfone\r\ntwo");
        QCOMPARE(lines->head(), "one\ntwo");
        std::string_view line;
        QVERIFY(lines->next(line));
        lines->putBack();
        QVERIFY(lines->next(line) && line == "one" && lines->lineNumber() == 1 && lines->lineEnd() == "\r\n");
        QVERIFY(lines->next(line) && line == "two" && lines->lineNumber() == 2 && lines->lineEnd().empty());
        QVERIFY(!lines->next(line));
    }

    void everyCompressionIsUnpacked() {
        const QByteArray text = longText();
        for (const int filter : {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_COMPRESS, ARCHIVE_FILTER_BZIP2}) {
            QVERIFY(unpacked(packStream(text, filter)).value("") == text);
            QVERIFY(diagnostics_.empty());
        }
        QCOMPARE(unpacked(packStream("one\n") + packStream("two\n") + QByteArray(9, '\0')).value(""), "one\ntwo\n");
    }

    void membersAreUnpackedInTurn() {
        const QByteArray tar = packMembers(ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_GZIP, {{"c", "three\n"}});
        const QMap<QString, QByteArray> expected{
            {"/day/a", "one\n"}, {"/b.Z", "two\n"}, {"/t.tgz/c", "three\n"}, {"/empty", ""}};
        QCOMPARE(unpacked(packZip({{"day/", ""},
                                   {"day/a", "one\n"},
                                   {"b.Z", packStream("two\n", ARCHIVE_FILTER_COMPRESS)},
                                   {"empty", ""},
                                   {"t.tgz", tar}})),
                 expected);
        QVERIFY(diagnostics_.empty());
    }

    void aCutArchiveGivesItsWholeLines() {
        const QByteArray text = longText();
        for (const QByteArray& packed :
             {packStream(text), packStream(text, ARCHIVE_FILTER_BZIP2), packZip({{"a", text}})}) {
            const QByteArray found = unpacked(packed.left(packed.size() * 9 / 10)).first();
            QVERIFY(found.size() > text.size() / 3 && text.startsWith(found));
            QVERIFY(diagnostics_.toString().contains("cut short"));
        }
    }

    void aDamagedArchiveIsRefused() {
        for (QByteArray packed : {packStream(longText()), packZip({{"a", longText()}})}) {
            packed[packed.size() / 2] = static_cast<char>(~packed[packed.size() / 2]);
            QVERIFY(refusalOf(packed).contains("cannot be unpacked"));
        }
    }

    void noBreakSpacesBecomeBlanksWhereTheySeparateWords() {
        const auto read = [](const QByteArray& text) {
            const std::unique_ptr<LineReader> lines = readLines(text, "text");
            const std::string head(lines->head());
            std::string_view line;
            return lines->next(line) && line == head ? QByteArray::fromStdString(head) : QByteArray();
        };
        QCOMPARE(read("G02\u00a0\u00a015.769\u00a0176.559\u00a0"), "G02  15.769 176.559 ");
        QCOMPARE(read("G02\xa0 15.769"), "G02  15.769");
        for (const QByteArray kept : {"4\u00a0027\u00a0893,658;12", "\"my\u00a0file\"", "voilà Рига"})
            QCOMPARE(read(kept), kept);
    }

    void limitsAreKept() {
        QByteArray nested = "text\n";
        for (int depth = 0; depth < 6; ++depth)
            nested = packStream(nested);
        QVERIFY(refusalOf(nested).contains("packed more than"));
        const QByteArray megabyte = packStream((QByteArray(1023, 'x') + '\n').repeated(1024));
        QVERIFY(refusalOf(megabyte.repeated(70)).contains("expands"));
        QVERIFY(refusalOf(QByteArray(17 << 20, 'x')).contains("MB long"));
        QVERIFY(refusalOf(QByteArray(1'000'001, '\n')).contains("almost empty"));
        QVERIFY(refusalOf(packZip(PackedMembers(100'001, {"folder/", {}}))).contains("members"));
    }
};

SKYGLINT_TEST(LineReaderTest)
#include "line_reader_test.moc"
