#include "core/residuals/position_fit.h"

#include "core/residuals/datum.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <bitset>

namespace skyglint {
namespace {

Eigen::Vector3d asVector(const Enu& vector) {
    return {vector.east, vector.north, vector.up};
}

std::optional<Eigen::Matrix3d> cofactors(const std::array<double, 9>& normal) {
    const Eigen::Map<const Eigen::Matrix3d> matrix(normal.data());
    if (!(matrix.determinant() > 1e-12 * std::pow(matrix.trace(), 3)))
        return std::nullopt;
    return matrix.inverse();
}

std::vector<Enu> linesOfSight(const SignalResiduals& series) {
    std::vector<Enu> result;
    result.reserve(series.points.size());
    for (const Residual& point : series.points)
        result.push_back(unitVector(point.direction()));
    return result;
}

/// Moves the station by `shift`, and returns the equations for the next shift.
ShiftEstimator shiftAndCollect(SignalResiduals& series, const std::vector<Enu>& sights, const Enu& shift) {
    ShiftEstimator estimator;
    std::vector<RangeEquation> group;
    forEachEpoch(std::span(series.points), [&](std::span<Residual> epoch) {
        const Enu* sight = &sights[epoch.data() - series.points.data()];
        for (std::size_t index = 0; index < epoch.size(); ++index)
            epoch[index].valueM += static_cast<float>(sight[index].dot(shift));
        applyDatum(epoch, Datum::EpochMean);
        group.clear();
        for (std::size_t index = 0; index < epoch.size(); ++index)
            group.push_back({sight[index], epoch[index].valueM, elevationWeight(epoch[index].elevationDeg)});
        estimator.addGroup(group);
    });
    return estimator;
}

struct EpochEquations {
    ShiftEstimator weighted;
    ShiftEstimator geometry;
    std::bitset<satelliteSlots> satellites;
    std::size_t count = 0;
};

} // namespace

void ShiftEstimator::addGroup(std::span<const RangeEquation> group) {
    RangeEquation sum{.weight = 0};
    for (const RangeEquation& equation : group) {
        sum.toSatellite = sum.toSatellite + equation.toSatellite * equation.weight;
        sum.valueM += equation.valueM * equation.weight;
        sum.weight += equation.weight;
    }
    if (!(sum.weight > 0))
        return;
    for (const RangeEquation& equation : group) {
        const Eigen::Vector3d row = asVector(equation.toSatellite - sum.toSatellite * (1 / sum.weight));
        Eigen::Map<Eigen::Matrix3d>(normal_.data()) += equation.weight * row * row.transpose();
        Eigen::Map<Eigen::Vector3d>(rightSide_.data()) -=
            equation.weight * (equation.valueM - sum.valueM / sum.weight) * row;
    }
}

void ShiftEstimator::merge(const ShiftEstimator& other) {
    std::ranges::transform(normal_, other.normal_, normal_.begin(), std::plus());
    std::ranges::transform(rightSide_, other.rightSide_, rightSide_.begin(), std::plus());
}

std::optional<Enu> ShiftEstimator::solve() const {
    const auto inverse = cofactors(normal_);
    if (!inverse)
        return std::nullopt;
    const Eigen::Vector3d shift = *inverse * Eigen::Map<const Eigen::Vector3d>(rightSide_.data());
    return Enu{shift.x(), shift.y(), shift.z()};
}

double ShiftEstimator::dilution() const {
    const auto inverse = cofactors(normal_);
    return inverse ? std::sqrt(inverse->trace()) : std::numeric_limits<double>::infinity();
}

Enu refitPosition(Residuals& residuals, const Job& job) {
    constexpr double convergedM = 2e-5;
    const std::size_t count = residuals.signals.size();
    std::vector<std::vector<Enu>> sights(count);
    parallelFor(count, job, [&](std::size_t index) { sights[index] = linesOfSight(residuals.signals[index]); });

    Enu total;
    Enu step;
    for (int round = 0; round < 12; ++round) {
        std::vector<ShiftEstimator> parts(count);
        parallelFor(count, job, [&](std::size_t index) {
            parts[index] = shiftAndCollect(residuals.signals[index], sights[index], step);
        });
        total = total + step;
        ShiftEstimator all;
        for (const ShiftEstimator& part : parts)
            all.merge(part);
        step = all.solve().value_or(Enu{});
        if (step.norm() < convergedM)
            break;
    }
    if (residuals.datum != Datum::EpochMean)
        for (SignalResiduals& series : residuals.signals)
            applyDatum(series, residuals.datum);
    return total;
}

std::vector<EpochPosition> singleEpochPositions(const Residuals& residuals) {
    std::map<GpsTime, EpochEquations> epochs;
    std::vector<RangeEquation> group;
    for (const SignalResiduals& series : residuals.signals)
        forEachEpoch(std::span(series.points), [&](std::span<const Residual> epoch) {
            EpochEquations& equations = epochs[epoch.front().time];
            group.clear();
            for (const Residual& point : epoch) {
                group.push_back({unitVector(point.direction()), point.valueM, elevationWeight(point.elevationDeg)});
                equations.satellites.set(point.satellite.slot());
            }
            equations.weighted.addGroup(group);
            for (RangeEquation& equation : group)
                equation.weight = 1;
            equations.geometry.addGroup(group);
            equations.count += group.size();
        });

    std::vector<EpochPosition> result;
    for (const auto& [time, equations] : epochs) {
        // Further signals of one satellite add no geometry.
        const auto satellites = static_cast<double>(equations.satellites.count());
        const double pdop = equations.geometry.dilution() * std::sqrt(static_cast<double>(equations.count) / satellites);
        if (satellites >= 5 && pdop <= 6)
            result.push_back({time, equations.weighted.solve().value_or(Enu{})});
    }
    return result;
}

} // namespace skyglint
