#pragma once

#include <QStringList>
#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace skyglint::testing {

bool registerTest(const char* sourceFile, std::function<std::unique_ptr<QObject>()> create);

/// Runs the test class of the source file named by the first argument, or all of them; the rest goes to Qt Test.
/// Returns 77, ctest's code for "skipped", when nothing failed but a test lacked its data or program.
int runTests(QStringList arguments);

/// Path of a real file in ../shared/data. It need not exist.
QString realData(const QString& relativePath = {});

/// Path of a file in tests/samples.
QString sample(const QString& relativePath);

QByteArray readFile(const QString& path);

/// Writes the file, with its folders, and returns its path.
QString writeFile(const QString& path, const QByteArray& content);

/// False if the real files, or the program, are absent; the run then counts as skipped.
bool haveRealData();
bool haveProgram(const QString& name);

} // namespace skyglint::testing

#define SKYGLINT_TEST(Class)                                                                                           \
    static const bool registered##Class =                                                                              \
        skyglint::testing::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define NEED_REAL_DATA()                                                                                               \
    if (!skyglint::testing::haveRealData())                                                                            \
    QSKIP("The real files in ../shared/data are absent.")

#define NEED_PROGRAM(name)                                                                                             \
    if (!skyglint::testing::haveProgram(name))                                                                         \
    QSKIP(name " is not installed.")

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double found_ = (actual);                                                                                \
        const double wanted_ = (expected);                                                                             \
        QVERIFY2(std::abs(found_ - wanted_) <= (tolerance),                                                            \
                 qPrintable(QString::asprintf("found %.12g, expected %.12g", found_, wanted_)));                       \
    } while (false)

#define VERIFY_AT_MOST(smaller, larger)                                                                                \
    do {                                                                                                               \
        const double smaller_ = (smaller);                                                                             \
        const double larger_ = (larger);                                                                               \
        QVERIFY2(smaller_ <= larger_, qPrintable(QString::asprintf("%.9g is above %.9g", smaller_, larger_)));         \
    } while (false)
