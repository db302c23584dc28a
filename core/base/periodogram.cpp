#include "core/base/periodogram.h"

#include "core/base/numeric.h"

#include <Eigen/Core>

namespace skyglint {

std::vector<double> lombScargleAmplitudes(std::span<const double> abscissae, std::span<const double> values,
                                          const FrequencyGrid& frequencies) {
    using Eigen::ArrayXd;
    std::vector<double> amplitudes(frequencies.count);
    if (values.size() < 3)
        return amplitudes;
    const auto count = static_cast<double>(values.size());
    ArrayXd centred = Eigen::Map<const ArrayXd>(values.data(), std::ssize(values));
    centred -= centred.mean();
    const ArrayXd angles = 2 * pi * (Eigen::Map<const ArrayXd>(abscissae.data(), centred.size()) - abscissae.front());

    // Each sample's phasor is turned from one frequency to the next, so the loop needs no sines.
    const ArrayXd turnCosines = (angles * frequencies.step).cos();
    const ArrayXd turnSines = (angles * frequencies.step).sin();
    ArrayXd cosines = (angles * frequencies.first).cos();
    ArrayXd sines = (angles * frequencies.first).sin();
    ArrayXd next(centred.size());
    for (double& amplitude : amplitudes) {
        const double cc = cosines.square().sum();
        const double ss = count - cc;
        const double cs = (cosines * sines).sum();
        const double yc = (centred * cosines).sum();
        const double ys = (centred * sines).sum();
        // At zero and at the Nyquist frequency, sine and cosine are one function.
        const double determinant = cc * ss - cs * cs;
        const double fitted = determinant > 1e-9 * count * count
                                  ? (ss * yc * yc - 2 * cs * yc * ys + cc * ys * ys) / determinant
                                  : (yc * yc + ys * ys) / count;
        amplitude = std::sqrt(2 * std::max(fitted, 0.0) / count);
        next = cosines * turnCosines - sines * turnSines;
        sines = sines * turnCosines + cosines * turnSines;
        cosines.swap(next);
    }
    return amplitudes;
}

} // namespace skyglint
