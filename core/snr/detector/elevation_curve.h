#pragma once

#include <vector>

namespace skyglint {

struct ElevationValue {
    double elevationDeg;
    double value;
};

struct CurveShape {
    bool spline = false; ///< Cubic, with knots about 10° apart.
    int order = 3;       ///< Of a polynomial.
};

/// A smooth function of elevation. Beyond the elevations it was fitted to, it keeps the value of the nearer end.
struct ElevationCurve {
    static constexpr std::size_t mostCoefficients = 16;

    bool spline = false;
    double lowestDeg = 0;
    double highestDeg = 90;
    /// Of the Chebyshev polynomials over the range, or of uniform cubic B-splines, of which there are at least four.
    std::vector<double> coefficients{0};

    double at(double elevationDeg) const;
};

/// By least squares. A polynomial gets at most one order for each 10° that the values span. Needs at least one value.
ElevationCurve fitElevationCurve(const std::vector<ElevationValue>& values, const CurveShape& shape);

} // namespace skyglint
