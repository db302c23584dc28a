#include "core/formats/rinex_editor.h"

#include "tests/core/rinex_texts.h"
#include "tests/support/harness.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;
using namespace skyglint::testing::rinex;

class RinexEditorTest : public QObject {
    Q_OBJECT

    QByteArray edited(const QByteArray& text, const RinexEdits& edits) {
        OutputFile output(folder_.filePath("edited"));
        changed_ = editRinex(*readLines(text), output, edits, Job());
        output.commit();
        return readFile(folder_.filePath("edited"));
    }

    /// The same edit for every value of one measurement.
    static RinexEdits forEvery(Measurement measurement, ObservationEdit edit) {
        return {{}, {}, [=](GpsTime, Satellite, const Signal& signal) {
                    return signal.measurement() == measurement ? edit : ObservationEdit();
                }};
    }

    QTemporaryDir folder_;
    std::size_t changed_ = 0;

private Q_SLOTS:
    void withoutEditsEveryByteStays() {
        const QByteArray event = ">                              4  1\n" + labelled("caf\xe9", "COMMENT");
        for (const QByteArray& text : {header3() + body3(0, 2) + event + "rubbish\n\n" + body3(2, 1).chopped(9),
                                       QByteArray(header2() + body2(0, 3)).replace("\n", " \r\n")}) {
            QCOMPARE(edited(text, forEvery(Measurement::Phase, {0.0004})), text);
            QCOMPARE(changed_, 0);
        }
    }

    void onlyTheEditedValueChanges() {
        const RinexEdits edits{{}, {}, [](GpsTime time, Satellite satellite, const Signal& signal) {
                                   const bool chosen = time == timeAt(30) && satellite.number == 2;
                                   return ObservationEdit{chosen && signal.code().starts_with("L1") ? -0.7504 : 0};
                               }};
        for (const QByteArray& text : {header3() + body3(0, 3), header2() + body2(0, 3)}) {
            QCOMPARE(edited(text, edits), QByteArray(text).replace("101000500.625", "101000499.875"));
            QCOMPARE(changed_, 1);
        }
    }

    void theHeaderTellsOfTheCorrection() {
        const QString identifier(40, 'a');
        const QByteArray text = edited(QByteArray(header3() + body3(0, 1)).replace("\n", "\r\n"),
                                       {identifier, {QString("Žilina\nmap ").repeated(9), QString(70, 'x')}});
        QCOMPARE(read(text).station.appliedCorrections, QStringList{identifier});
        QCOMPARE(text.count("COMMENT\r\n"), 5);
        for (const QByteArray& line : text.split('\n'))
            QVERIFY(!line.contains("COMMENT") || line.indexOf("COMMENT") == 60);
        QCOMPARE(read(edited(text, {"second"})).station.appliedCorrections, QStringList({identifier, "second"}));
    }

    void hatanakaComesOutPlain() {
        QCOMPARE(edited(hatanaka3(), {}), hatanaka3Plain());
        const RinexEdits edits = forEvery(Measurement::Phase, {0.25, false, true});
        QCOMPARE(edited(hatanaka3(), edits), edited(hatanaka3Plain(), edits));
        QCOMPARE(changed_, 6);
    }

    void removedValuesLeaveValidRecords() {
        for (const QByteArray& text : {header3() + body3(0, 2), header2() + body2(0, 2)}) {
            const QByteArray result = edited(text, forEvery(Measurement::Snr, {0, true}));
            QCOMPARE(result.size(), text.size());
            QCOMPARE(read(result).diagnostics.toString(), "");
            QCOMPARE(read(result).listing(), read(text).listing().filter(QRegularExpression(" [CLP]")));
        }
    }

    void lockLossKeepsTheOtherBits() {
        const QByteArray start = header3() + epoch3(0, 2);
        const QByteArray text = start + "G01" + value(1) + "         2.00025\nG02" + value(1) + "         2.000\n";
        QCOMPARE(edited(text, forEvery(Measurement::Phase, {0, false, true})),
                 start + "G01" + value(1) + "         2.00035\nG02" + value(1) + "         2.0001\n");
    }

    void scaleFactorsAndZeroAreMinded() {
        const QByteArray scaled =
            header3(labelled("G   10", "SYS / SCALE FACTOR")) + epoch3(0, 1) + "G01" + value(20) + '\n';
        QCOMPARE(read(edited(scaled, forEvery(Measurement::Code, {0.5}))).valueOf("G01", "C1C", 0), 2.5);
        QCOMPARE(read(edited(scaled, forEvery(Measurement::Code, {-2}))).valueOf("G01", "C1C", 0), 0.0001);
        QVERIFY_THROWS_EXCEPTION(InputError, edited(scaled, forEvery(Measurement::Code, {1e12})));
    }

    void aFileOfTwoStationsIsRefused() {
        const QByteArray text = header3() + body3(0, 1) + header3().replace("Site", "Else") + body3(0, 1);
        QVERIFY_THROWS_EXCEPTION(InputError, edited(text, forEvery(Measurement::Phase, {1})));
    }

    void plainNames() {
        QCOMPARE(plainRinexName("a/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz"),
                 "ESBC00DNK_R_20201770000_01D_30S_MO.rnx");
        QCOMPARE(plainRinexName("brus2820.11d.Z"), "brus2820.11o");
        QCOMPARE(plainRinexName("all.zip/KOSG0010.95D"), "KOSG0010.95O");
        QCOMPARE(plainRinexName("my world.obs"), "my world.obs");
    }

    void realHatanakaComesOutAsItsTwin() {
        NEED_REAL_DATA();
        const auto linesOf = [](const QByteArray& text) {
            return QString::fromLatin1(text).split(QRegularExpression(" *\r?\n"));
        };
        for (const QString name :
             {"ACOR00ESP_R_20213550000_01D_30S_MO.crx", "AJAC3550.21D", "DUTH0630.22D", "npaz3550.21d"})
            QVERIFY(linesOf(edited(readFile(realData("formats/" + name)), {})) ==
                    linesOf(readFile(realData("formats/" + plainRinexName(name)))));
    }
};

SKYGLINT_TEST(RinexEditorTest)
#include "rinex_editor_test.moc"
