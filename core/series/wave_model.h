#pragma once

#include "core/series/sampling.h"
#include "core/series/wave_filter.h"

#include <Eigen/Core>

namespace skyglint {

/// The least-squares fit of one sinusoid.
struct WaveFit {
    Wave wave;
    double gainM2 = 0;         ///< The drop in the sum of squares.
    double cosineCofactor = 0; ///< The variance of each amplitude, per unit variance of the values.
    double sineCofactor = 0;
};

/// The values of one block as a part to keep (mean, trend), a sum of waves, and residuals. Waves are fitted
/// together with the kept part, so that they take nothing from it.
class WaveModel {
public:
    WaveModel(Sampling& sampling, std::span<const double> valuesM);

    const std::vector<Wave>& waves() const { return waves_; }
    double sumOfSquares() const { return residuals_.squaredNorm(); }
    /// Each wave counts three: two amplitudes and its period.
    double degreesOfFreedom() const;
    double variance() const { return sumOfSquares() / degreesOfFreedom(); }

    /// Transforms the residuals, after which gainAt() gives the gain of a wave at each of the fine frequencies.
    void transformResiduals() { spectrum_ = sampling_.transform({residuals_.data(), sampling_.size()}); }
    double gainAt(std::size_t fineIndex) const;

    /// One adjustment of the residuals (Zhang and Schwieger, eq. 7), at the true times of the epochs.
    const WaveFit& fit(double frequencyHz);
    /// Takes the wave last fitted out of the residuals.
    void acceptFit();

    bool hasTrend() const { return hasTrend_; }
    double trendGain() const;
    void keepTrend();

    /// Fits all waves at once; their periods too, if they are free.
    void refit(bool freePeriods);
    /// Drops, weakest first, the waves that add less than this to the gain of the others. Refit if any was dropped.
    bool dropWavesBelow(double gainM2);

    /// The size of a step at this epoch, fitted together with the waves' amplitudes and periods.
    double stepSizeAt(std::size_t epoch) const;

    /// The sum of the waves that are not protected, less its mean.
    std::vector<double> removedBy(const std::vector<Wave>& waves) const;

private:
    struct Inverse {
        double cosCos = 0;
        double sinSin = 0;
        double cosSin = 0;
    };

    Inverse invert(double cosCos, double sinSin, double cosSin) const;
    void keep(Eigen::VectorXd column);
    void prepareGains();
    Eigen::VectorXd lessKept(Eigen::VectorXd column) const;
    Eigen::MatrixXd design(const std::vector<Wave>& waves, bool withPeriods) const;
    Eigen::MatrixXd normalsOf(const Eigen::MatrixXd& design) const;

    Sampling& sampling_;
    Eigen::Map<const Eigen::VectorXd> timesS_;
    Eigen::MatrixXd kept_;   ///< Orthonormal columns.
    Eigen::VectorXd values_; ///< Less the kept part.
    Eigen::VectorXd residuals_;
    std::vector<Wave> waves_;
    bool hasTrend_ = false;

    std::vector<Inverse> inverses_; ///< Of the normal matrix at each fine frequency.
    std::span<const std::complex<double>> spectrum_;
    WaveFit fit_;
    Eigen::VectorXd cosines_; ///< Of the last fit, less the kept part.
    Eigen::VectorXd sines_;
    Eigen::MatrixXd normals_; ///< Of the amplitudes, from the last refit.
};

} // namespace skyglint
