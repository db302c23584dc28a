#include "core/base/job.h"

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace skyglint {
namespace {

int coreCount() {
    return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

std::atomic<int> threadLimit = coreCount();
std::atomic<int> helpersRunning = 0;

/// Takes a place for one more helper thread, if the limit leaves one beside the caller.
bool claimHelper() {
    int running = helpersRunning;
    while (running + 1 < threadLimit)
        if (helpersRunning.compare_exchange_weak(running, running + 1))
            return true;
    return false;
}

} // namespace

Job::Job(Listener listener) : state_(std::make_shared<State>()) {
    state_->listener = std::move(listener);
}

void Job::throwIfCancelled() const {
    if (isCancelled())
        throw Cancelled{};
}

void Job::report(double done, const QString& activity) const {
    if (state_->listener)
        state_->listener(start_ + span_ * std::clamp(done, 0.0, 1.0), activity);
    throwIfCancelled();
}

Job Job::part(double from, double to) const {
    Job result = *this;
    result.start_ = start_ + span_ * from;
    result.span_ = span_ * (to - from);
    return result;
}

void setThreadCount(int threads) {
    threadLimit = threads > 0 ? threads : coreCount();
}

void parallelFor(std::size_t count, const Job& job, const std::function<void(std::size_t)>& task,
                 const QString& activity) {
    std::atomic<std::size_t> next = 0;
    std::size_t finished = 0;
    std::size_t failedIndex = count;
    std::exception_ptr failure;
    std::mutex mutex;

    const auto runOne = [&] {
        const std::size_t index = next++;
        if (index >= count)
            return false;
        try {
            job.throwIfCancelled();
            task(index);
            if (!activity.isEmpty()) {
                const std::scoped_lock lock(mutex);
                job.report(static_cast<double>(++finished) / static_cast<double>(count), activity);
            }
        } catch (...) {
            const std::scoped_lock lock(mutex);
            next = count;
            if (index < failedIndex) {
                failedIndex = index;
                failure = std::current_exception();
            }
        }
        return true;
    };

    if (!activity.isEmpty())
        job.report(0, activity);
    std::vector<std::jthread> helpers;
    do {
        // Places come free when other loops end, so look again before every task.
        while (next + helpers.size() + 1 < count && claimHelper())
            helpers.emplace_back([&] {
                while (runOne()) {
                }
                --helpersRunning;
            });
    } while (runOne());
    if (!helpers.empty()) {
        --helpersRunning; // While this thread only waits, a helper's inner loop may use its core.
        helpers.clear();
        ++helpersRunning;
    }
    if (failure)
        std::rethrow_exception(failure);
}

void parallelRanges(std::size_t count, std::size_t chunk, const Job& job,
                    const std::function<void(std::size_t, std::size_t)>& task) {
    parallelFor((count + chunk - 1) / chunk, job,
                [&](std::size_t index) { task(index * chunk, std::min(count, (index + 1) * chunk)); });
}

} // namespace skyglint
