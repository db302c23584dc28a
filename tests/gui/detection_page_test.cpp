#include "tests/gui/user.h"
#include "widgets/forms/table_widget.h"

#include <QtWidgets>

using namespace skyglint;
using namespace skyglint::testing;

class DetectionPageTest : public QObject {
    Q_OBJECT

    static std::ptrdiff_t flagsIn(const PlotWidget& plot) {
        return std::ranges::count_if(plot.state().figure->panels[0].points[1].y,
                                     [](float y) { return !std::isnan(y); });
    }

private Q_SLOTS:
    void plotsFollowTheThresholdAndTheSelection() {
        User user;
        user.press(Qt::Key_4, Qt::ControlModifier);
        user.drop(smallSite().files);
        QVERIFY(user.finding().contains("in-sample"));
        user.choose("calibrate-on", "BASE");
        QVERIFY(!user.finding().contains("in-sample"));

        PlotWidget& sky = user.plot("flags-sky");
        const std::ptrdiff_t atThree = flagsIn(sky);
        user.see<QSlider>("detector-threshold-slider").setValue(5);
        user.settle();
        QVERIFY(flagsIn(sky) > atThree);
        dragMouse(sky, sky.pixelOf({0.02, 1}), sky.pixelOf({1, -1}));
        for (const char* name : {"flags-time", "flags-elevation"}) {
            QCOMPARE(flagsIn(user.plot(name)), flagsIn(sky));
            QVERIFY(std::ranges::count(*user.plot(name).state().selection, true) > 0);
        }

        user.choose("model", "G:S1C S2W S5Q");
        QVERIFY(user.plot("flags-elevation").state().figure->y.label.contains("dB"));
        user.openView("Days");
        QVERIFY(user.plot("snr-change").state().figure);
        user.openView("Positions");
        QCOMPARE(user.see<TableWidget>("cleaned-coordinates").table().rows.size(), 3U);

        const QTemporaryDir folder;
        answerDialog(folder.path());
        user.click("clean");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);
        QCOMPARE(user.window.size(), QSize(1366, 768));
    }
};

SKYGLINT_TEST(DetectionPageTest)
#include "detection_page_test.moc"
