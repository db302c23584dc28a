#include "core/series/sampling.h"

#include "core/base/numeric.h"

#include <fftw3.h>

#include <algorithm>
#include <mutex>

namespace skyglint {
namespace {

/// FFTW keeps its planner in globals: only the execution of a plan is thread safe.
std::mutex& plannerMutex() {
    static std::mutex mutex;
    return mutex;
}

} // namespace

struct Sampling::Plan {
    explicit Plan(std::size_t length) : size(length) {
        const std::scoped_lock lock(plannerMutex());
        input = fftw_alloc_real(size);
        output = fftw_alloc_complex(size / 2 + 1);
        // Estimated, not measured: a measured plan, and so the last bit of a result, would change from run to run.
        plan = fftw_plan_dft_r2c_1d(static_cast<int>(size), input, output, FFTW_ESTIMATE);
    }
    ~Plan() {
        const std::scoped_lock lock(plannerMutex());
        fftw_destroy_plan(plan);
        fftw_free(input);
        fftw_free(output);
    }
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;

    const std::complex<double>* spectrum() const { return reinterpret_cast<const std::complex<double>*>(output); }

    std::size_t size;
    double* input;
    fftw_complex* output;
    fftw_plan plan;
};

Sampling::Sampling(std::vector<double> timesS, double intervalS)
    : timesS_(std::move(timesS)), intervalS_(intervalS),
      slotCount_(std::max<std::size_t>(3, std::lround((timesS_.back() - timesS_.front()) / intervalS) + 1)) {
    const double firstS = timesS_.front();
    const double middleS = (firstS + timesS_.back()) / 2;
    const bool even = std::ranges::all_of(
        timesS_, [&](double timeS) { return std::abs(wrapped(timeS - firstS, intervalS)) < intervalS / 16; });
    const std::size_t placesPerSlot = even ? 1 : 8;
    for (double& timeS : timesS_) {
        places_.push_back(std::lround((timeS - firstS) / intervalS * static_cast<double>(placesPerSlot)));
        timeS -= middleS;
    }
    plan_ = std::make_unique<Plan>(oversampling * placesPerSlot * slotCount_);

    transform(std::vector(size(), 1.0));
    for (std::size_t twice = 0; twice < 2 * fineCount(); twice += 2)
        doubledWindow_.push_back(twice <= plan_->size / 2 ? plan_->spectrum()[twice]
                                                          : std::conj(plan_->spectrum()[plan_->size - twice]));
}

Sampling::~Sampling() = default;

std::span<const std::complex<double>> Sampling::transform(std::span<const double> values) {
    std::fill_n(plan_->input, plan_->size, 0.0);
    for (std::size_t index = 0; index < values.size(); ++index)
        plan_->input[places_[index]] += values[index];
    fftw_execute(plan_->plan);
    return {plan_->spectrum(), fineCount()};
}

} // namespace skyglint
