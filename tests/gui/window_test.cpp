#include "app/window/help/page_help.h"
#include "app/window/pages/page_list.h"
#include "app/window/preferences.h"
#include "core/analyses/parameters.h"
#include "core/analyses/simulation_analysis.h"
#include "tests/gui/user.h"
#include "widgets/forms/dimming.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/forms/table_widget.h"

#include <QtWidgets>

using namespace skyglint;
using namespace skyglint::testing;

class WindowTest : public QObject {
    Q_OBJECT

    /// Events are then held back, so that the job is sure to be unfinished at the next act.
    static void startJob(User& user) {
        QTest::keyClick(&user.see<QSlider>("cutoff-slider"), Qt::Key_PageUp);
        QVERIFY(!user.workspace.residuals().ready());
    }

    /// The texts that hold `mark` and that Qt would read as HTML.
    static QStringList markupShown(const QWidget& window, const QString& mark) {
        QStringList texts;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << widget->toolTip();
            if (const auto* label = qobject_cast<const QLabel*>(widget); label && label->textFormat() != Qt::PlainText)
                texts << label->text();
            if (const auto* view = qobject_cast<const QAbstractItemView*>(widget); view && view->model()) {
                const QAbstractItemModel& model = *view->model();
                for (int column = 0; column < model.columnCount(); ++column)
                    for (const QModelIndex& cell : model.match(model.index(0, column), Qt::ToolTipRole, mark, -1,
                                                               Qt::MatchContains | Qt::MatchRecursive))
                        texts << cell.data(Qt::ToolTipRole).toString();
            }
        }
        return texts.filter(mark, Qt::CaseInsensitive);
    }

private Q_SLOTS:
    void theWelcomeOffersEverySceneAndWorksByKeys() {
        User user;
        for (const QString& scene : parameters::scene.choiceList())
            QVERIFY2(user.sees(scene + "-button"), qPrintable(scene));
        QSet<QString> descriptions;
        for (const QString& scene : parameters::scene.choiceList())
            descriptions << user.window.findChild<QAction*>(scene)->whatsThis();
        QVERIFY(!descriptions.contains(QString()) && descriptions.size() == parameters::scene.choiceList().size());
        QVERIFY(!user.sees("project-tree"));
        user.press(Qt::Key_Tab);
        QCOMPARE(user.window.focusWidget()->objectName(), "add-folder-button");
        answerDialog(QFileInfo(smallSite().files.front()).path());
        user.press(Qt::Key_Return);
        QVERIFY(!user.sees("welcome") && user.window.pageStatus().ready());

        QStringList reached;
        for (int part = 0; part < 4; ++part) {
            user.press(Qt::Key_F6);
            reached << user.window.focusWidget()->objectName();
        }
        QVERIFY2(reached.contains("project-tree") && reached.contains(pageList().at(2).parameters.front()->key),
                 qPrintable(reached.join(' ')));
    }

    void everyPageHasKeysAndHelp() {
        const std::array keys{Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6,
                              Qt::Key_7, Qt::Key_8, Qt::Key_9, Qt::Key_0, Qt::Key_R};
        const std::vector<PageEntry> pages = pageList();
        QCOMPARE(pages.size(), keys.size());
        User user;
        for (std::size_t index = 0; index < pages.size(); ++index) {
            user.press(keys.at(index), Qt::ControlModifier);
            QVERIFY(user.sees(pages[index].name + "-page"));
            user.press(Qt::Key_F1);
            const PageHelp help = helpOfPage(pages[index].name);
            const QString shown = user.see<QTextBrowser>("help").toPlainText();
            QVERIFY(!help.sources.isEmpty() && shown.contains(help.sources.front()) && shown.contains(help.purpose));
            QCOMPARE(user.window.size(), QSize(1366, 768));
        }
        user.pick({"Help", "Shortcuts"});
        for (const char* text : {"Ctrl+R", "Ctrl+Z", "Ctrl+E", "F6"})
            QVERIFY2(user.see<QTextBrowser>("help").toPlainText().contains(text), text);
        user.pick({"Help", "About"});
        QVERIFY(user.see<QMessageBox>({}).text().contains("General Public License"));
    }

    void noPageTakesTheLetterOfAMenu() {
        User user;
        QList<QKeySequence> taken;
        for (const QAction* menu : user.window.menuBar()->actions())
            taken << QKeySequence::mnemonic(menu->text());
        QStringList clashes;
        for (const QWidget* widget : user.window.centralWidget()->findChildren<QWidget*>())
            if (const QString text = widget->property("text").toString(); taken.contains(QKeySequence::mnemonic(text)))
                clashes << text;
        QCOMPARE(clashes.join(", "), QString());
    }

    void theLanguageIsStoredForTheNextStart() {
        User user;
        user.pick({"Language", "Slovensky"});
        const QString said = user.see<QMessageBox>({}).text();
        QVERIFY(said.contains("next started") && said.contains("machine-made"));
        const QSettings stored("skyglint", "skyglint");
        QCOMPARE(stored.value("language").toString(), "sk");
        QVERIFY(stored.fileName().startsWith(QDir::tempPath()));
        storeLanguage("system");
    }

    void aParameterThatDoesNotApplyIsDisabled() {
        const Parameter ofCode{
            .key = "of-code", .type = Parameter::Type::Flag, .label = "", .help = "", .appliesWhen = "kind=code|ppp"};
        const Parameter ofCells{.key = "of-cells",
                                .type = Parameter::Type::Flag,
                                .label = "",
                                .help = "",
                                .appliesWhen = "estimator=cells"};
        ParameterForm form({&parameters::kind, &parameters::estimator, &ofCode, &ofCells});
        const auto enabled = [&](const Parameter& parameter) {
            return form.findChild<QWidget*>(parameter.key)->isEnabled();
        };
        QVERIFY(enabled(ofCode) && !enabled(ofCells));
        form.show();
        form.setSource("baseline");
        QCoreApplication::processEvents();
        QVERIFY(form.findChild<QWidget*>("of-code")->mapTo(&form, QPoint()).y() >
                form.findChild<QWidget*>("reset")->y());
        QVERIFY(!enabled(ofCode));
        form.setSettings(Settings().set(parameters::kind, "ppp").set(parameters::estimator, "cells"));
        QVERIFY(enabled(ofCode) && enabled(ofCells));
    }

    void removingFilesDuringAJobShowsOnlyTheNewResult() {
        User user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.drop(smallSite().files);
        QCOMPARE(user.workspace.sourceInUse(), "baseline");
        user.selectInTree(smallSite().base);
        startJob(user);
        QTest::keyClick(user.window.focusWidget(), Qt::Key_Delete);
        user.settle();
        QVERIFY(!user.treeItem(smallSite().base));
        QCOMPARE(user.workspace.sourceInUse(), "code");

        User fresh;
        fresh.workspace.project().setSettings(user.workspace.project().settings());
        fresh.press(Qt::Key_2, Qt::ControlModifier);
        fresh.drop(user.workspace.project().files());
        QCOMPARE(user.finding(), fresh.finding());
    }

    void aFileDeletedDuringAJobIsReported() {
        const QTemporaryDir folder;
        const QStringList files = copySite(folder.path());
        User user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.drop(files);
        const QString whole = user.finding();
        // The file goes at another moment of the reading each time.
        const QString path = files.filter(smallSite().rover).last();
        const QByteArray content = readFile(path);
        for (const int delayUs : {0, 20, 50, 100, 200, 500, 2000}) {
            writeFile(path, content);
            user.workspace.project().reload();
            QVERIFY(!user.workspace.dataset().ready());
            QThread::usleep(delayUs);
            QVERIFY(QFile::remove(path));
            user.settle();
            QVERIFY2(user.sees("missing-notice"), qPrintable(user.problems()));
        }
        user.press(Qt::Key_F5);
        QVERIFY(user.window.pageStatus().ready() && user.finding() != whole);
    }

    void cancellingAndClosingDuringAJob() {
        User user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.drop(smallSite().files);
        const QString before = user.finding();
        startJob(user);
        QThread::msleep(200); // As a rule the job has now ended, and the window has not yet heard of it.
        QTest::keyClick(&user.window, Qt::Key_Period, Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.window.pageStatus().state, State::Cancelled);
        QVERIFY(isDimmed(user.see<QLabel>("finding")) && user.see<QLabel>("activity").text().contains("out of date"));
        user.press(Qt::Key_F5, Qt::ShiftModifier);
        QVERIFY(user.window.pageStatus().ready() && user.finding() != before);

        user.workspace.project().setSettings({});
        user.workspace.project().forgetChanges();
        QVERIFY(!user.workspace.residuals().ready());
        QVERIFY(user.window.close());
        // The window and then its workspace now go, with the job still in a worker.
    }

    void hostileNamesStayText_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("markup") << "<B>=1+1</B>";
        QTest::newRow("formula and path") << "=../../X%1";
    }

    void hostileNamesStayText() {
        QFETCH(const QString, name);
        const QTemporaryDir folder;
        const QString out = folder.filePath("a/b/out");
        QVERIFY(QDir().mkpath(out));
        User user;
        user.press(Qt::Key_1, Qt::ControlModifier);
        user.drop(copySite(folder.filePath("<b>site"), name.toLatin1()).mid(0, 3) << folder.filePath("<b>gone.rnx"));
        // A station is named by four characters of its marker, so only an edit brings the whole name in.
        user.selectInTree(user.treeItem(name.left(4)) ? name.left(4) : smallSite().rover);
        inNextDialog(
            [&](QWidget& dialog) { QTest::keyClicks(dialog.findChild<QLineEdit*>("station-name"), name + '\r'); });
        user.press(Qt::Key_F2);
        QVERIFY(user.treeItem(name));
        user.type("mask", "nonsense <b>");
        QCOMPARE(markupShown(user.window, "<b>"), QStringList());

        answerDialog(out);
        user.click("export-tables");
        for (const Qt::Key page : {Qt::Key_2, Qt::Key_4, Qt::Key_5, Qt::Key_6, Qt::Key_8}) {
            user.press(page, Qt::ControlModifier);
            QCOMPARE(markupShown(user.window, "<b>"), QStringList());
        }
        user.choose("station", name);
        QVERIFY2(user.plot("planned-errors").state().figure->title.contains(name), qPrintable(user.finding()));
        answerDialog(out);
        user.see<QPushButton>("export-figures").menu()->actions().at(1)->trigger();
        user.settle();

        QByteArray tables;
        for (QDirIterator files(folder.filePath("a"), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QFileInfo file = files.nextFileInfo();
            QVERIFY2(file.path() == out && !file.fileName().contains(QRegularExpression("[<>=%]")),
                     qPrintable(file.filePath()));
            if (file.suffix() == "csv")
                tables += readFile(file.filePath());
            else
                QVERIFY(!readFile(file.filePath()).contains("<B>"));
        }
        QVERIFY(tables.contains(name.toUtf8()) && !QString(tables).contains(QRegularExpression("(^|[,\n])\"?=")));
        QVERIFY(!QDir(out).entryList({"*.svg"}).isEmpty());
    }
};

SKYGLINT_TEST(WindowTest)
#include "window_test.moc"
