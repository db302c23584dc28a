#include "core/snr/detector/elevation_curve.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <array>
#include <numeric>

namespace skyglint {
namespace {

using Basis = std::array<double, ElevationCurve::mostCoefficients>;

Basis basisAt(const ElevationCurve& curve, double elevationDeg) {
    const double spanDeg = curve.highestDeg - curve.lowestDeg;
    const double share = spanDeg > 0 ? std::clamp((elevationDeg - curve.lowestDeg) / spanDeg, 0.0, 1.0) : 0;
    const std::size_t count = curve.coefficients.size();
    Basis basis{};
    if (curve.spline) {
        const double place = share * static_cast<double>(count - 3);
        const std::size_t first = std::min(static_cast<std::size_t>(place), count - 4);
        const double u = place - static_cast<double>(first);
        const double v = 1 - u;
        basis[first] = v * v * v / 6;
        basis[first + 1] = (4 - 3 * u * u * (2 - u)) / 6;
        basis[first + 2] = (4 - 3 * v * v * (2 - v)) / 6;
        basis[first + 3] = u * u * u / 6;
        return basis;
    }
    basis[0] = 1;
    basis[1] = 2 * share - 1;
    for (std::size_t order = 2; order < count; ++order)
        basis[order] = 2 * basis[1] * basis[order - 1] - basis[order - 2];
    return basis;
}

/// A slight penalty, worth one value, on a spline's bends and a polynomial's higher terms: it bridges elevations that
/// have no data, and changes nothing elsewhere.
void stiffen(Eigen::MatrixXd& normal, bool spline) {
    const Eigen::Vector3d bend(1, -2, 1);
    for (Eigen::Index index = 1; index < normal.rows(); ++index) {
        normal(index, index) += 1e-6;
        if (spline && index + 1 < normal.rows())
            normal.block<3, 3>(index - 1, index - 1) += bend * bend.transpose();
    }
}

} // namespace

double ElevationCurve::at(double elevationDeg) const {
    const Basis basis = basisAt(*this, elevationDeg);
    return std::inner_product(coefficients.begin(), coefficients.end(), basis.begin(), 0.0);
}

ElevationCurve fitElevationCurve(const std::vector<ElevationValue>& values, const CurveShape& shape) {
    constexpr double stepDeg = 10;
    const auto [lowest, highest] = std::ranges::minmax(values, {}, &ElevationValue::elevationDeg);
    const int steps =
        std::min(9, static_cast<int>(std::lround((highest.elevationDeg - lowest.elevationDeg) / stepDeg)));
    ElevationCurve curve{shape.spline && steps >= 3, lowest.elevationDeg, highest.elevationDeg};
    const int count = curve.spline ? steps + 3 : std::min(shape.order, steps) + 1;
    curve.coefficients.resize(count);

    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(count, count);
    Eigen::VectorXd rightSide = Eigen::VectorXd::Zero(count);
    for (const auto& [elevationDeg, value] : values) {
        const Basis basis = basisAt(curve, elevationDeg);
        for (int column = 0; column < count; ++column) {
            rightSide[column] += basis[column] * value;
            for (int row = column; row < count && basis[column] != 0; ++row)
                normal(row, column) += basis[row] * basis[column];
        }
    }
    stiffen(normal, curve.spline);
    const Eigen::VectorXd solution = normal.ldlt().solve(rightSide); // Reads the lower triangle only.
    std::copy(solution.begin(), solution.end(), curve.coefficients.begin());
    return curve;
}

} // namespace skyglint
