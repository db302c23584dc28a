#include "core/analyses/parameters.h"
#include "tests/gui/user.h"
#include "widgets/forms/dimming.h"
#include "widgets/forms/table_widget.h"

#include <QtWidgets>

using namespace skyglint;
using namespace skyglint::testing;

class PagesTest : public QObject {
    Q_OBJECT

    static QPointF placeOf(const PlotWidget& plot, std::size_t index) {
        const Points& points = plot.state().figure->panels[0].points[0];
        return {points.x[index], points.y[index]};
    }

    static std::vector<std::size_t> selected(const PlotWidget& plot) {
        std::vector<std::size_t> indices;
        for (std::size_t index = 0; index < plot.state().selection->size(); ++index)
            if ((*plot.state().selection)[index])
                indices.push_back(index);
        return indices;
    }

    static double firstGain(User& user) {
        return user.window.findChild<TableWidget*>("signal-table")->table().rows.at(0).at(4).toDouble();
    }

private Q_SLOTS:
    void droppedFilesGiveALabelledMap() {
        User user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(!user.see<QLabel>("reason").text().isEmpty());
        user.drop(smallSite().files);
        QVERIFY(user.finding().contains("mm"));
        QVERIFY(firstGain(user) > 10);
        QVERIFY(user.plot("polar").state().figure->note.contains("Simulated"));
        QVERIFY(user.plot("gain-by-elevation").state().figure->note.contains("Held-out"));
        user.choose("quantity", "count");
        QCOMPARE(user.plot("rectangular").state().figure->colours->label, "Count");
        QCOMPARE(user.window.size(), QSize(1366, 768));
    }

    void aSelectionLightsUpInBothPlots() {
        User user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.drop(smallSite().files);
        PlotWidget& sky = user.plot("sky");
        PlotWidget& series = user.plot("series");

        dragMouse(sky, sky.pixelOf({0.02, 1}), sky.pixelOf({1, -1}));
        QVERIFY(!selected(series).empty());
        for (const std::size_t index : selected(series))
            QVERIFY(placeOf(sky, index).x() > 0);

        const View all = series.state().view;
        dragMouse(series, series.pixelOf({all.x.centre(), all.y.upper * 0.99}),
                  series.pixelOf({all.x.upper, all.y.lower}));
        QVERIFY(!selected(sky).empty());
        for (const std::size_t index : selected(sky))
            QVERIFY(placeOf(series, index).x() > all.x.centre());

        const Points& points = sky.state().figure->panels[0].points[0];
        const QString satellite = points.categoryNames[points.categories[100]];
        QTest::mouseClick(&sky, Qt::LeftButton, {}, sky.pixelOf(placeOf(sky, 100)));
        user.settle();
        QCOMPARE(user.see<QComboBox>("satellite").currentText(), satellite);
        QVERIFY(user.plot("periodogram").state().figure->note.contains(satellite));
        QTest::keyClick(&series, Qt::Key_Escape);
        QVERIFY(selected(sky).empty());
        user.choose("satellite", satellite);
        QCOMPARE(selected(sky).size(), std::ranges::count(points.categories, points.categories[100]));
    }

    void tuningChangesTheGainAndOnlyWhatDependsOnIt() {
        User user;
        user.drop(smallSite().files);
        const auto residuals = user.workspace.residuals().value;
        const double automatic = firstGain(user);
        user.choose("estimator", "cells");
        const double fine = firstGain(user);
        user.type("cell-size", "10");
        QVERIFY(firstGain(user) < fine - 1);
        QVERIFY(user.workspace.residuals().value == residuals);

        QTest::keyClick(&user.see<QSlider>("cutoff-slider"), Qt::Key_PageUp);
        user.settle();
        QCOMPARE(user.workspace.project().settings().number(parameters::cutoff), 20);
        QVERIFY(user.workspace.residuals().value != residuals);
        user.click("reset");
        QCOMPARE(firstGain(user), automatic);

        user.type("from", "soon");
        QVERIFY(user.see<QLabel>("complaint").text().contains("GPS time"));
        QVERIFY(!user.workspace.project().settings().isSet(parameters::from));
    }

    void aPlotExportsInThreeFormats() {
        const QTemporaryDir folder;
        User user;
        user.drop(smallSite().files);
        for (const auto& [suffix, mark] : {std::pair("png", "PNG"), {"svg", "<svg"}, {"pdf", "%PDF"}}) {
            const QString path = folder.filePath(QString("map.") + suffix);
            user.plot("polar").setFocus();
            answerDialog(path);
            user.press(Qt::Key_E, Qt::ControlModifier);
            QVERIFY(readFile(path).left(200).contains(mark));
        }
        answerDialog(folder.path());
        user.see<QPushButton>("export-figures").menu()->actions().at(1)->trigger();
        user.settle();
        QVERIFY(QFile::exists(folder.filePath(smallSite().rover + "-G_L1C-before-after-sky.svg")));
    }

    void aSavedMapIsTriedAndCorrectsRinex() {
        const QTemporaryDir folder;
        const QTemporaryDir corrected;
        User user;
        user.drop(smallSite().files);
        answerDialog(folder.filePath("site"));
        user.click("save-map");
        user.drop({folder.filePath("site.skymap")});
        QCOMPARE(user.see<QComboBox>("source").currentText(), "try site.skymap");
        QVERIFY(user.plot("gain-by-elevation").state().figure->note.contains("In-sample"));
        answerDialog(corrected.path());
        user.click("correct");
        QCOMPARE(QDir(corrected.path()).entryList(QDir::Files).size(), 2);
    }

    void exportedResidualsOpenAgain() {
        const QTemporaryDir folder;
        User user;
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.drop(smallSite().files);
        const std::size_t count = user.plot("sky").state().figure->panels[0].points[0].x.size();
        answerDialog(folder.filePath("residuals.csv"));
        user.click("export-residuals");
        answerDialog("Discard|without");
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.drop({folder.filePath("residuals.csv")});
        user.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(user.plot("sky").state().figure->panels[0].points[0].x.size(), count);
    }

    void cancelKeepsOldPlotsDimmed() {
        User user;
        user.drop(smallSite().files);
        const QString finding = user.finding();
        {
            const HeldWorkers held(user.workspace.jobs());
            QTest::keyClick(&user.see<QSlider>("cutoff-slider"), Qt::Key_PageUp);
            QVERIFY(!user.workspace.residuals().ready());
            QTest::mouseClick(user.window.findChild<QPushButton*>("cancel"), Qt::LeftButton);
        }
        user.settle();
        QCOMPARE(user.window.pageStatus().state, State::Cancelled);
        QCOMPARE(user.finding(), finding);
        QVERIFY(isDimmed(user.see<QTabWidget>("views")));
        QVERIFY(!user.see<QPushButton>("save-map").isEnabled());
        user.click("resume");
        QVERIFY(user.finding() != finding);
        QVERIFY(!isDimmed(user.see<QTabWidget>("views")));
    }
};

SKYGLINT_TEST(PagesTest)
#include "pages_test.moc"
