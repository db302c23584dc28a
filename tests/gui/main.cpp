#include "tests/support/harness.h"
#include "widgets/theme.h"

#include <QApplication>

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    skyglint::applyTheme({});
    return skyglint::testing::runTests(QCoreApplication::arguments());
}
