#include "tests/gui/user.h"
#include "widgets/forms/table_widget.h"

#include <QtWidgets>

using namespace skyglint;
using namespace skyglint::testing;

class RemediesPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void comparesAndCorrectsWithOneClick() {
        User user;
        user.press(Qt::Key_7, Qt::ControlModifier);
        user.type("signals", "G:L1C");
        user.drop(smallSite().files);
        QVERIFY(user.finding().contains("Best for"));
        const auto siderealGain = [&] {
            return user.see<TableWidget>("remedy-table").table().rows.at(3).at(4).toDouble();
        };
        QVERIFY(siderealGain() > 20);
        user.type("sidereal-share", "0");
        VERIFY_NEAR(siderealGain(), 0, 0.1);

        const QTemporaryDir folder;
        answerDialog(folder.path());
        user.click("correct");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);
    }

    void thePlanFollowsTheHeight() {
        User user;
        user.press(Qt::Key_8, Qt::ControlModifier);
        user.drop(smallSite().files);
        const auto firstPeriod = [&] { return user.plot("planned-periods").state().figure->panels[0].points[0].y[0]; };
        const double atTwoMetres = firstPeriod();
        user.type("antenna-height", "4");
        QVERIFY(user.finding().contains("4 m below"));
        VERIFY_NEAR(firstPeriod() / atTwoMetres, 0.5, 1e-3);
    }
};

SKYGLINT_TEST(RemediesPageTest)
#include "remedies_page_test.moc"
