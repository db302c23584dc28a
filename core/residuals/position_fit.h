#pragma once

#include "core/base/job.h"
#include "core/residuals/residuals.h"

#include <array>

namespace skyglint {

/// One observation of a shift of the station: valueM + toSatellite·shift + a clock should be zero.
struct RangeEquation {
    Enu toSatellite;
    double valueM = 0;
    double weight = 1;
};

/// Least squares for a shift of the station, with one clock eliminated from each group of equations.
class ShiftEstimator {
public:
    void addGroup(std::span<const RangeEquation> group);
    /// Adds the other's equations, their weights multiplied by `factor`.
    void merge(const ShiftEstimator& other, double factor = 1);

    /// Nothing if the geometry does not determine the shift.
    std::optional<Enu> solve() const;
    /// The same beside a second shift, which acts on each equation by a factor γ and is `ratio` times as uncertain, in
    /// variance, as the solution. `once` and `twice` hold these same equations, weighted by γ and by γ².
    std::optional<Enu> solveBeside(const ShiftEstimator& once, const ShiftEstimator& twice, double ratio) const;
    /// The root of the trace of the shift's cofactor matrix; infinite if there is no solution.
    double dilution() const;

private:
    std::array<double, 9> normal_{};
    std::array<double, 3> rightSide_{};
};

/// Finds the shift of the station that fits all signals best, takes it out of the residuals and returns it.
/// Phases are wrapped anew as the position moves. Needs a start within a fraction of a cycle.
/// The longer the site's baseline, the more of the difference between frequencies is put down to the ionosphere.
Enu refitPosition(Residuals& residuals, const Job& job);

struct EpochPosition {
    GpsTime time;
    Enu offset; ///< From the static position.
};

/// The position from each epoch alone, from all signals. Which epochs give one depends on the geometry only:
/// at least five satellites, and a PDOP of at most 6.
std::vector<EpochPosition> singleEpochPositions(const Residuals& residuals);

} // namespace skyglint
