#include "app/window/jobs/stage.h"
#include "tests/support/harness.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

using namespace skyglint;

class JobsTest : public QObject {
    Q_OBJECT

    static int workUntilCancelled(const Job& job) {
        for (;; QThread::msleep(1))
            job.report(0.5, "waiting");
    }

private Q_SLOTS:
    void aStaleResultIsDropped() {
        QSemaphore started;
        QSemaphore mayEnd;
        JobRunner runner;
        Stage<int> stage(runner, {});
        stage.request({"old"}, [&](const Job&) {
            started.release();
            mayEnd.acquire();
            return 1;
        });
        started.acquire();
        const auto fresh = [&] { return stage.request({"new"}, [](const Job&) { return 2; }); };
        QTRY_VERIFY(fresh().ready());
        const QSignalSpy ends(&runner, &JobRunner::changed);
        mayEnd.release();
        QTRY_COMPARE(ends.count(), 1);
        QCOMPARE(*fresh().value, 2);
    }

    void cancelledWorkWaitsToBeResumed() {
        JobRunner runner;
        Stage<int> stage(runner, {});
        stage.request({}, workUntilCancelled);
        QTRY_COMPARE(runner.progress().activity, "waiting");
        runner.cancelAll();
        const auto again = [&] { return stage.request({}, [](const Job&) { return 7; }); };
        QTRY_COMPARE(again().state, State::Cancelled);
        QVERIFY(!runner.isBusy());
        runner.resume();
        QTRY_VERIFY(again().ready());
    }

    void anErrorPassesDownTheStages() {
        JobRunner runner;
        Stage<int> first(runner, {});
        Stage<int> second(runner, {});
        const auto pull = [&] {
            const auto input = first.request({}, [](const Job&) -> int { throw InputError("bad", "a.rnx", 12); });
            return second.after(input, {}, [](const auto& value, const Job&) { return *value; });
        };
        QTRY_COMPARE(pull().state, State::Failed);
        QCOMPARE(pull().error.toString(), "a.rnx:12: bad");
    }

    void closingEndsRunningJobsSilently() {
        bool reported = false;
        {
            JobRunner runner;
            runner.start({}, workUntilCancelled, [&](const Status&) { reported = true; });
            QTRY_COMPARE(runner.progress().done, 0.5);
        }
        QCoreApplication::processEvents();
        QVERIFY(!reported);
    }
};

SKYGLINT_TEST(JobsTest)
#include "jobs_test.moc"
