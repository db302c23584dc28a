#include "core/analyses/calibration.h"
#include "core/analyses/parameters.h"
#include "tests/gui/user.h"
#include "widgets/figures/dome_figure.h"
#include "widgets/forms/dimming.h"
#include "widgets/forms/table_widget.h"

#include <QtWidgets>

using namespace skyglint;
using namespace skyglint::testing;

class MapPageTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    static void openStudy(User& user, const QString& title) {
        user.openView("Studies");
        auto& studies = user.see<QTabWidget>("studies");
        for (int step = 0; step < studies.count() && studies.tabText(studies.currentIndex()) != title; ++step)
            QTest::keyClick(&studies, Qt::Key_Tab, Qt::ControlModifier);
        user.settle();
    }

    QString savedMap(const QString& name, const Parameter& limit) const {
        const Settings settings = Settings().set(limit, "2025-03-04").set(parameters::estimator, "cells");
        const Residuals residuals = analyseResiduals(loadDataset(smallSite().files, Job()), settings, Job()).residuals;
        saveSkyMap(fitMap(residuals, settings, Job()), folder.filePath(name), {});
        return folder.filePath(name);
    }

private Q_SLOTS:
    void theDomeIsSeenFromOutside() {
        // From the south, east is on the right, and half the radius up on the near side is 30° of elevation.
        VERIFY_NEAR(directionOnDome({180, 0}, {0, 0.5}).value().elevationDeg, 30, 1e-4);
        VERIFY_NEAR(directionOnDome({180, 0}, {0.5, 1e-6}).value().azimuthDeg, 150, 1e-3);
        VERIFY_NEAR(directionOnDome({180, 90}, {0.5, 0.5}).value().azimuthDeg, 45, 1e-3);
        QVERIFY(!directionOnDome({180, 30}, {0, -0.6}));
    }

    void aDraftFollowsTheSliderUntilTheTestedMapComes() {
        User user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        user.workspace.project().setSettings(Settings().set(parameters::signalList, "G:L1C"));
        user.drop(smallSite().files);
        const SharedFigure before = user.plot("polar").state().figure;
        QStringList seen;
        // The draft is in view when the full fit starts.
        connect(&user.workspace.jobs(), &JobRunner::changed, this, [&] {
            if (user.plot("polar").state().figure->note.contains("Draft") && user.workspace.jobs().isBusy())
                seen << (user.see<QPushButton>("save-map").isEnabled() ? "draft to save" : "draft");
        });
        QTest::keyClick(&user.see<QSlider>("cutoff-slider"), Qt::Key_PageUp);
        user.settle();
        user.workspace.jobs().disconnect(this);
        QVERIFY2(seen.contains("draft") && !seen.contains("draft to save"), qPrintable(seen.join(',')));
        const SharedFigure after = user.plot("polar").state().figure;
        QVERIFY(after != before && !after->note.contains("Draft") && !isDimmed(user.plot("gain-by-elevation")));
    }

    void everyStudyFollowsTheChosenCombination() {
        User user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        user.drop(smallSite().files);
        user.choose("estimator", "cells");
        user.choose("signal", "G:WL");
        QVERIFY(user.plot("polar").state().figure->title.contains("G:WL"));
        const QList<QStringList> studies{{"Satellites", "satellite-sd"},
                                         {"By day", "gain-by-day"},
                                         {"Cells", "cell-sd"},
                                         {"Resolution", "resolutions"},
                                         {"Days stacked", "gain-by-days-stacked"},
                                         {"Age", "gain-by-age"},
                                         {"Rolling", "rolling"},
                                         {"Dome", "dome"}};
        for (const QStringList& study : studies) {
            openStudy(user, study[0]);
            const SharedFigure figure = user.plot(study[1]).state().figure;
            QVERIFY2(figure && figure->title.contains("G:WL") && figure->note.contains("Simulated"),
                     qPrintable(study[0]));
        }
        QCOMPARE(user.window.size(), QSize(1366, 768));

        PlotWidget& dome = user.plot("dome");
        dragMouse(dome, {200, 200}, {300, 250});
        QVERIFY(dome.state().figure->note.contains("azimuth 200°, elevation 55°"));
        QTest::keyClick(&dome, Qt::Key_Left);
        QVERIFY(dome.state().figure->note.contains("azimuth 190°"));

        openStudy(user, "Difference");
        QVERIFY(user.see<QLabel>("study-finding").text().contains("Add another"));
    }

    void twoMapsAloneShowTheirDifference() {
        User user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        user.drop({savedMap("early.skymap", parameters::to), savedMap("late.skymap", parameters::from)});
        QVERIFY(user.finding().contains("2025-03-04"));
        openStudy(user, "Difference");
        QCOMPARE(user.see<QComboBox>("other-map").currentText(), "early.skymap");
        QVERIFY(user.plot("difference-polar").state().figure->note.contains("2025-03-04, less that of 2025-03-03"));
        QVERIFY(user.see<TableWidget>("difference-table").table().rows.at(0).back().toDouble() > 0.5);
    }
};

SKYGLINT_TEST(MapPageTest)
#include "map_page_test.moc"
