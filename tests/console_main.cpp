#include "tests/support/harness.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return skyglint::testing::runTests(QCoreApplication::arguments());
}
