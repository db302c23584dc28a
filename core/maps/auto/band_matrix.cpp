#include "core/maps/auto/band_matrix.h"

#include <Eigen/Core>

namespace skyglint {
namespace {
using Segment = Eigen::Map<Eigen::VectorXd>;
using ConstSegment = Eigen::Map<const Eigen::VectorXd>;
} // namespace

BandMatrix::BandMatrix(int size, int bandwidth)
    : size_(size), bandwidth_(bandwidth), elements_(static_cast<std::size_t>(size) * (bandwidth + 1)) {}

int BandMatrix::reachOf(int column) const {
    return std::min(bandwidth_, size_ - 1 - column);
}

void BandMatrix::addScaled(const BandMatrix& other, double factor) {
    Segment(elements_.data(), std::ssize(elements_)) +=
        factor * ConstSegment(other.elements_.data(), std::ssize(elements_));
}

void BandMatrix::factorise() {
    for (int column = 0; column < size_; ++column) {
        const int reach = reachOf(column);
        double* pivot = &at(column, column);
        Segment(pivot, reach + 1) *= 1 / std::sqrt(*pivot);
        for (int below = 1; below <= reach; ++below)
            Segment(&at(column + below, column + below), reach - below + 1) -=
                pivot[below] * ConstSegment(pivot + below, reach - below + 1);
    }
}

std::vector<double> BandMatrix::solve(std::vector<double> rightSide) const {
    double* values = rightSide.data();
    for (int column = 0; column < size_; ++column) {
        values[column] /= *columnOf(column);
        Segment(values + column + 1, reachOf(column)) -=
            values[column] * ConstSegment(columnOf(column) + 1, reachOf(column));
    }
    for (int column = size_ - 1; column >= 0; --column) {
        values[column] -=
            Segment(values + column + 1, reachOf(column)).dot(ConstSegment(columnOf(column) + 1, reachOf(column)));
        values[column] /= *columnOf(column);
    }
    return rightSide;
}

std::vector<double> BandMatrix::inverseDiagonal() const {
    BandMatrix inverse(size_, bandwidth_);
    std::vector<double> diagonal(size_);
    for (int column = size_ - 1; column >= 0; --column) {
        const double* factor = columnOf(column);
        for (int offset = reachOf(column); offset >= 0; --offset) {
            double sum = offset == 0 ? 1 / factor[0] : 0;
            for (int below = 1; below <= reachOf(column); ++below)
                sum -= factor[below] * inverse(column + below, column + offset);
            inverse(column + offset, column) = sum / factor[0];
        }
        diagonal[column] = inverse(column, column);
    }
    return diagonal;
}

} // namespace skyglint
