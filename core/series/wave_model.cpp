#include "core/series/wave_model.h"

#include "core/base/numeric.h"
#include "core/base/sinusoids.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace skyglint {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd solveNormals(const MatrixXd& normals, const VectorXd& rightSide) {
    return Eigen::LLT<MatrixXd>(normals).solve(rightSide);
}

void setAmplitudes(std::vector<Wave>& waves, const VectorXd& solution) {
    for (Index wave = 0; wave < std::ssize(waves); ++wave) {
        waves[wave].cosineM = solution[2 * wave];
        waves[wave].sineM = solution[2 * wave + 1];
    }
}

} // namespace

WaveModel::WaveModel(Sampling& sampling, std::span<const double> valuesM)
    : sampling_(sampling), timesS_(sampling.timesS().data(), std::ssize(valuesM)), kept_(timesS_.size(), 0),
      values_(Eigen::Map<const VectorXd>(valuesM.data(), timesS_.size()).array() - valuesM.front()),
      residuals_(values_), cosines_(timesS_.size()), sines_(timesS_.size()) {
    keep(VectorXd::Ones(timesS_.size()));
    prepareGains();
}

double WaveModel::degreesOfFreedom() const {
    return static_cast<double>(timesS_.size() - kept_.cols() - 3 * std::ssize(waves_));
}

VectorXd WaveModel::lessKept(VectorXd column) const {
    for (Index index = 0; index < kept_.cols(); ++index)
        column -= kept_.col(index).dot(column) * kept_.col(index);
    return column;
}

void WaveModel::keep(VectorXd column) {
    column = lessKept(std::move(column)).normalized();
    kept_.conservativeResize(Eigen::NoChange, kept_.cols() + 1);
    kept_.rightCols(1) = column;
    values_ = lessKept(std::move(values_));
    residuals_ = lessKept(std::move(residuals_));
}

/// The small addition to the diagonal bounds a wave that the epochs cannot tell from the kept part.
WaveModel::Inverse WaveModel::invert(double cosCos, double sinSin, double cosSin) const {
    const double damping = 1e-5 * static_cast<double>(timesS_.size());
    cosCos += damping;
    sinSin += damping;
    const double determinant = cosCos * sinSin - square(cosSin);
    if (determinant <= 0 || cosCos <= 0)
        return {};
    return {sinSin / determinant, cosCos / determinant, -cosSin / determinant};
}

void WaveModel::prepareGains() {
    const auto count = static_cast<double>(timesS_.size());
    inverses_.clear();
    for (const std::complex<double> window : sampling_.doubledWindow())
        inverses_.push_back({(count + window.real()) / 2, (count - window.real()) / 2, window.imag() / 2});
    for (Index column = 0; column < kept_.cols(); ++column) {
        const auto spectrum = sampling_.transform({kept_.col(column).data(), sampling_.size()});
        for (std::size_t index = 0; index < spectrum.size(); ++index) {
            inverses_[index].cosCos -= square(spectrum[index].real());
            inverses_[index].sinSin -= square(spectrum[index].imag());
            inverses_[index].cosSin -= spectrum[index].real() * spectrum[index].imag();
        }
    }
    for (Inverse& matrix : inverses_)
        matrix = invert(matrix.cosCos, matrix.sinSin, matrix.cosSin);
}

double WaveModel::gainAt(std::size_t fineIndex) const {
    const Inverse& inverse = inverses_[fineIndex];
    const std::complex<double> sum = spectrum_[fineIndex];
    return inverse.cosCos * square(sum.real()) + inverse.sinSin * square(sum.imag()) +
           2 * inverse.cosSin * sum.real() * sum.imag();
}

const WaveFit& WaveModel::fit(double frequencyHz) {
    fillSinusoids(sampling_.timesS(), frequencyHz, cosines_.data(), sines_.data());
    cosines_ = lessKept(std::move(cosines_));
    sines_ = lessKept(std::move(sines_));
    const Inverse inverse = invert(cosines_.squaredNorm(), sines_.squaredNorm(), cosines_.dot(sines_));
    const double alongCosine = cosines_.dot(residuals_);
    const double alongSine = sines_.dot(residuals_);
    const Wave wave{frequencyHz, inverse.cosCos * alongCosine + inverse.cosSin * alongSine,
                    inverse.cosSin * alongCosine + inverse.sinSin * alongSine};
    fit_ = {wave, wave.cosineM * alongCosine + wave.sineM * alongSine, inverse.cosCos, inverse.sinSin};
    return fit_;
}

void WaveModel::acceptFit() {
    residuals_ -= fit_.wave.cosineM * cosines_ + fit_.wave.sineM * sines_;
    waves_.push_back(fit_.wave);
}

double WaveModel::trendGain() const {
    return square(lessKept(timesS_).normalized().dot(residuals_));
}

void WaveModel::keepTrend() {
    hasTrend_ = true;
    keep(timesS_);
    prepareGains();
}

/// A cosine and a sine for each wave; then, with periods, each wave's derivative by its frequency in bins.
MatrixXd WaveModel::design(const std::vector<Wave>& waves, bool withPeriods) const {
    const Index count = std::ssize(waves);
    MatrixXd columns(timesS_.size(), (withPeriods ? 3 : 2) * count);
    for (Index index = 0; index < count; ++index) {
        const Wave& wave = waves[index];
        fillSinusoids(sampling_.timesS(), wave.frequencyHz, columns.col(2 * index).data(),
                      columns.col(2 * index + 1).data());
        if (withPeriods)
            columns.col(2 * count + index) =
                2 * pi * sampling_.resolutionHz() *
                timesS_.cwiseProduct(wave.sineM * columns.col(2 * index) - wave.cosineM * columns.col(2 * index + 1));
    }
    for (Index index = 0; index < columns.cols(); ++index)
        columns.col(index) = lessKept(columns.col(index));
    return columns;
}

MatrixXd WaveModel::normalsOf(const MatrixXd& design) const {
    MatrixXd lower = MatrixXd::Zero(design.cols(), design.cols());
    lower.selfadjointView<Eigen::Lower>().rankUpdate(design.transpose());
    return lower.selfadjointView<Eigen::Lower>();
}

// Gauss-Newton steps. Two weak priors keep close waves from growing huge and cancelling: amplitudes are of the order
// of the block's scatter, and a frequency moves by a fraction of a bin.
void WaveModel::refit(bool freePeriods) {
    constexpr double moveBins = 0.25;
    constexpr int mostRounds = 8;
    const Index amplitudes = 2 * std::ssize(waves_);
    const double amplitudeDamping = 1e-6 + 4 * sumOfSquares() / values_.squaredNorm();
    const double binHz = sampling_.resolutionHz();
    std::vector<Wave> trial = waves_;
    for (int round = 0, rounds = freePeriods ? mostRounds : 1; round < rounds; ++round) {
        const bool moves = round + 1 < rounds;
        const MatrixXd columns = design(trial, moves);
        const VectorXd rightSide = columns.transpose() * values_;
        MatrixXd normals = normalsOf(columns);
        normals.diagonal().head(amplitudes).array() += amplitudeDamping;
        VectorXd solution = solveNormals(normals.topLeftCorner(amplitudes, amplitudes), rightSide.head(amplitudes));
        VectorXd remaining = values_ - columns.leftCols(amplitudes) * solution;
        if (round > 0 && !(remaining.squaredNorm() < sumOfSquares()))
            return;
        setAmplitudes(trial, solution);
        waves_ = trial;
        residuals_ = std::move(remaining);
        normals_ = normals.topLeftCorner(amplitudes, amplitudes);
        if (!moves)
            return;
        normals.diagonal().tail(amplitudes / 2).array() += variance() / square(moveBins);
        const double explainedM2 = solution.dot(rightSide.head(amplitudes));
        solution = solveNormals(normals, rightSide);
        if (solution.dot(rightSide) - explainedM2 < variance())
            return; // The step would gain no more than one parameter gains from noise.
        setAmplitudes(trial, solution);
        for (Index index = 0; index < std::ssize(trial); ++index) {
            const double bins =
                trial[index].frequencyHz / binHz + std::clamp(solution[amplitudes + index], -moveBins, moveBins);
            trial[index].frequencyHz = binHz * std::clamp(bins, 0.5, static_cast<double>(sampling_.binCount()));
        }
    }
}

// Dropping a wave is conditioning the estimate on its amplitudes being zero, so no new adjustment is needed.
bool WaveModel::dropWavesBelow(double gainM2) {
    const Index count = std::ssize(waves_);
    MatrixXd cofactors = Eigen::LLT<MatrixXd>(normals_).solve(MatrixXd::Identity(2 * count, 2 * count));
    VectorXd amplitudes(2 * count);
    for (Index index = 0; index < count; ++index)
        amplitudes.segment<2>(2 * index) << waves_[index].cosineM, waves_[index].sineM;
    const auto gainOf = [&](Index wave) {
        const Eigen::Matrix2d own = cofactors.block<2, 2>(2 * wave, 2 * wave);
        const Eigen::Vector2d pair = amplitudes.segment<2>(2 * wave);
        return (own(1, 1) * square(pair[0]) - 2 * own(0, 1) * pair[0] * pair[1] + own(0, 0) * square(pair[1])) /
               (own(0, 0) * own(1, 1) - square(own(0, 1)));
    };
    std::vector<Index> alive(count);
    std::iota(alive.begin(), alive.end(), 0);
    while (alive.size() > 1) {
        const auto weakest = std::ranges::min_element(alive, {}, gainOf);
        if (gainOf(*weakest) >= gainM2)
            break;
        for (const Index index : {2 * *weakest, 2 * *weakest + 1}) {
            const VectorXd column = cofactors.col(index);
            amplitudes -= column * (amplitudes[index] / column[index]);
            cofactors -= column * (column / column[index]).transpose();
        }
        alive.erase(weakest);
    }
    setAmplitudes(waves_, amplitudes);
    std::vector<Wave> remaining(alive.size());
    std::ranges::transform(alive, remaining.begin(), [&](Index index) { return waves_[index]; });
    waves_ = remaining;
    return std::ssize(waves_) < count;
}

double WaveModel::stepSizeAt(std::size_t epoch) const {
    VectorXd step = VectorXd::Ones(timesS_.size());
    step.head(static_cast<Index>(epoch)).setZero();
    step = lessKept(std::move(step));
    if (!waves_.empty()) {
        const MatrixXd columns = design(waves_, true);
        MatrixXd normals = normalsOf(columns);
        normals.diagonal() *= 1.002; // Close waves would make it singular.
        normals.diagonal().array() += 1e-18;
        step -= columns * solveNormals(normals, columns.transpose() * step);
    }
    return step.dot(residuals_) / step.tail(step.size() - static_cast<Index>(epoch)).sum();
}

std::vector<double> WaveModel::removedBy(const std::vector<Wave>& waves) const {
    VectorXd sum = VectorXd::Zero(timesS_.size());
    VectorXd cosines(sum.size());
    VectorXd sines(sum.size());
    for (const Wave& wave : waves) {
        if (wave.isProtected)
            continue;
        fillSinusoids(sampling_.timesS(), wave.frequencyHz, cosines.data(), sines.data());
        sum += wave.cosineM * cosines + wave.sineM * sines;
    }
    sum.array() -= sum.mean();
    return {sum.begin(), sum.end()};
}

} // namespace skyglint
