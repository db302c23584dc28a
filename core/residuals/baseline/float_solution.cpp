#include "core/residuals/baseline/float_solution.h"

#include "core/residuals/datum.h"
#include "core/residuals/position_fit.h"

namespace skyglint {
namespace {

/// Equations of one type, in groups that share a clock.
class EquationSet {
public:
    /// `trust` scales the weights, which otherwise follow the equations' own scatter.
    EquationSet(double leastScatterM, double trust) : leastScatterM_(leastScatterM), trust_(trust) {}

    void add(const RangeEquation& equation) { equations_.push_back(equation); }

    void endGroup() {
        const std::size_t begin = ends_.empty() ? 0 : ends_.back();
        if (equations_.size() < begin + 3)
            equations_.resize(begin);
        else
            ends_.push_back(equations_.size());
    }

    /// Adds the equations with Cauchy weights, from their misfit at `shift` about each group's median.
    void addTo(ShiftEstimator& estimator, const Enu& shift) const {
        std::vector<RangeEquation> current = equations_;
        std::vector<double> sizes;
        std::vector<double> values;
        forEachGroup(current, [&](std::span<RangeEquation> group) {
            values.clear();
            for (RangeEquation& equation : group)
                values.push_back(equation.valueM += equation.toSatellite.dot(shift));
            const double clockM = median(values);
            for (RangeEquation& equation : group)
                sizes.push_back(std::abs(equation.valueM -= clockM));
        });
        const double scatterM = std::max(leastScatterM_, sigmaPerMedianDeviation * median(std::move(sizes)));
        forEachGroup(current, [&](std::span<RangeEquation> group) {
            for (RangeEquation& equation : group)
                equation.weight *= trust_ / (square(scatterM) + square(equation.valueM / 3));
            estimator.addGroup(group);
        });
    }

private:
    template <typename Visit>
    void forEachGroup(std::span<RangeEquation> equations, Visit visit) const {
        std::size_t begin = 0;
        for (const std::size_t end : ends_) {
            visit(equations.subspan(begin, end - begin));
            begin = end;
        }
    }

    double leastScatterM_;
    double trust_;
    std::vector<RangeEquation> equations_;
    std::vector<std::size_t> ends_;
};

Enu sightOf(const SingleDifference& point) {
    return unitVector({point.azimuthDeg, point.elevationDeg});
}

EquationSet codeEquations(const Differences& differences) {
    // Code errors last for minutes and, under trees, all have one sign; so code counts for less than its scatter says.
    EquationSet codes(0.2, 0.02);
    for (const SignalDifferences& series : differences.codes)
        forEachEpoch(std::span(series.points), [&](std::span<const SingleDifference> epoch) {
            for (const SingleDifference& point : epoch)
                codes.add({sightOf(point), point.valueM, elevationWeight(point.elevationDeg)});
            codes.endGroup();
        });
    return codes;
}

EquationSet stepEquations(const Differences& differences) {
    EquationSet steps(0.002, 1);
    for (const SignalDifferences& series : differences.phases) {
        std::span<const SingleDifference> previous;
        forEachEpoch(std::span(series.points), [&](std::span<const SingleDifference> epoch) {
            forEachStep(previous, epoch, [&](const SingleDifference& earlier, const SingleDifference& later) {
                steps.add({sightOf(later) - sightOf(earlier), later.valueM - earlier.valueM,
                           elevationWeight(later.elevationDeg)});
            });
            steps.endGroup();
            previous = epoch;
        });
    }
    return steps;
}

} // namespace

std::optional<Enu> solveFloatShift(const Differences& differences, const Job& job) {
    std::array<std::optional<EquationSet>, 2> sets;
    parallelFor(sets.size(), job,
                [&](std::size_t index) { sets[index] = (index == 0 ? codeEquations : stepEquations)(differences); });
    Enu shift;
    for (int round = 0; round < 10; ++round) {
        std::array<ShiftEstimator, 2> estimators;
        parallelFor(sets.size(), job, [&](std::size_t index) { sets[index]->addTo(estimators[index], shift); });
        estimators[0].merge(estimators[1]);
        const std::optional<Enu> step = estimators[0].solve();
        if (!step)
            return std::nullopt;
        shift = shift + *step;
        if (step->norm() < 0.02)
            break;
    }
    return shift;
}

} // namespace skyglint
