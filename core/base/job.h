#pragma once

#include <QString>

#include <atomic>
#include <functional>
#include <memory>

namespace skyglint {

/// Thrown out of long work when its job is cancelled. It is not a failure, and so not a std::exception.
struct Cancelled {};

/// The link between long work and whoever waits for it: progress out, cancellation in. Copies share their state.
class Job {
public:
    /// Called from worker threads, with the share of the whole job that is done.
    using Listener = std::function<void(double done, const QString& activity)>;

    explicit Job(Listener listener = {});

    void cancel() const { state_->cancelled = true; }
    bool isCancelled() const { return state_->cancelled; }
    void throwIfCancelled() const;

    /// Reports the share of this part that is done (0 to 1), then throws if cancelled.
    void report(double done, const QString& activity) const;

    /// A job whose 0 to 1 covers `from` to `to` of this one.
    Job part(double from, double to) const;

private:
    struct State {
        Listener listener;
        std::atomic<bool> cancelled = false;
    };
    std::shared_ptr<State> state_;
    double start_ = 0;
    double span_ = 1;
};

/// Limits the threads of parallelFor for the whole process; 0 means all cores.
void setThreadCount(int threads);

/// Calls task(0) to task(count - 1) on all threads, and may be nested. A task writes only to a slot of its own, so
/// results do not depend on the number of threads. If tasks throw, the exception of the lowest index is passed on.
/// With an activity, progress is reported as tasks end.
void parallelFor(std::size_t count, const Job& job, const std::function<void(std::size_t)>& task,
                 const QString& activity = {});

/// parallelFor over [0, count) in ranges of at most `chunk`, for items too cheap to be tasks.
void parallelRanges(std::size_t count, std::size_t chunk, const Job& job,
                    const std::function<void(std::size_t begin, std::size_t end)>& task);

} // namespace skyglint
