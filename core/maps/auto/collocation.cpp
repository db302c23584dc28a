#include "core/maps/auto/collocation.h"

#include "core/maps/packed_arrays.h"
#include "core/maps/sky_grid.h"

#include <Eigen/Core>

namespace skyglint {
namespace {

/// A satellite crosses 0.04° in 5 s. Larger cells are taken only to keep a map's size within bounds.
constexpr double finestCellDeg = 0.04;
constexpr std::size_t mostSupportPoints = 400'000;

using CellOrder = std::vector<std::pair<std::uint32_t, std::uint32_t>>; ///< The cell, and the sample.

CellOrder orderByCell(const std::vector<TrainingSample>& samples) {
    CellOrder order(samples.size());
    for (double stepDeg = finestCellDeg;; stepDeg *= 1.5) {
        const SkyGrid grid = SkyGrid::withStep(stepDeg);
        for (std::uint32_t index = 0; index < samples.size(); ++index) {
            // Fewer cells to a ring as the rings shrink, so that cells keep their width.
            SkyDirection direction = samples[index].direction();
            const double ringDeg = grid.centreOf(grid.cellOf(direction)).elevationDeg;
            direction.azimuthDeg *= std::cos(static_cast<float>(radians(ringDeg)));
            order[index] = {static_cast<std::uint32_t>(grid.cellOf(direction)), index};
        }
        std::ranges::sort(order);
        std::size_t cells = 0;
        for (std::size_t index = 0; index < order.size(); ++index)
            cells += index == 0 || order[index].first != order[index - 1].first ? 1 : 0;
        if (cells <= mostSupportPoints)
            return order;
    }
}

constexpr int triangleStart(int row) {
    return row * (row - 1) / 2;
}

float distanceBetween(const NeighbourIndex::Place& first, const NeighbourIndex::Place& second) {
    const float x = first[0] - second[0];
    const float y = first[1] - second[1];
    const float z = first[2] - second[2];
    return std::sqrt(x * x + y * y + z * z);
}

} // namespace

Support::Support(const std::vector<TrainingSample>& samples, double cycle) : cycleM(cycle) {
    const CellOrder order = orderByCell(samples);
    for (std::size_t begin = 0, end = 0; begin < order.size(); begin = end) {
        std::array<double, 4> sums{};
        for (; end < order.size() && order[end].first == order[begin].first; ++end) {
            const TrainingSample& sample = samples[order[end].second];
            sums[0] += sample.azimuthDeg;
            sums[1] += sample.elevationDeg;
            sums[2] += sineOf(sample.valueM);
            sums[3] += cycleM > 0 ? sineOf(sample.valueM + cycleM / 4) : 0;
        }
        meanCosineM += sums[3] / static_cast<double>(samples.size());
        const auto mean = [&](int which) { return static_cast<float>(sums[which] / static_cast<double>(end - begin)); };
        directions.push_back({mean(0), mean(1)});
        sineM.push_back(mean(2));
        cosineM.push_back(mean(3));
        count.push_back(static_cast<float>(end - begin));
    }
}

double Support::sineOf(double valueM) const {
    const double radiusM = cycleM / (2 * pi);
    return cycleM > 0 ? radiusM * std::sin(static_cast<float>(valueM / radiusM)) : valueM;
}

Neighbourhood::Neighbourhood(const NeighbourIndex& index, const SkyDirection& direction, double radiusDeg,
                             bool skipNearest) {
    const int skipped = skipNearest ? 1 : 0;
    std::array<std::uint32_t, capacity + 1> found{};
    std::array<float, capacity + 1> squares{};
    const NeighbourIndex::Place place = index.placeOf(direction);
    size =
        static_cast<int>(index.nearest(place, capacity + skipped, radiusDeg, found.data(), squares.data())) - skipped;
    size = std::max(size, 0);
    for (int row = 0; row < size; ++row) {
        indices[row] = found[row + skipped];
        distancesDeg[triangleStart(capacity) + row] = std::sqrt(squares[row + skipped]);
        for (int column = 0; column < row; ++column)
            distancesDeg[triangleStart(row) + column] =
                distanceBetween(index.place(indices[row]), index.place(indices[column]));
    }
}

Prediction collocate(const Neighbourhood& neighbourhood, const Support& support, const Kernel& kernel) {
    constexpr int capacity = Neighbourhood::capacity;
    const int size = neighbourhood.size;
    if (size == 0)
        return {};
    using Packed = Eigen::Array<float, std::tuple_size_v<decltype(neighbourhood.distancesDeg)>, 1>;
    const Packed scaled = Eigen::Map<const Packed>(neighbourhood.distancesDeg.data()) *
                          static_cast<float>((kernel.smooth ? std::sqrt(3.0) : 1.0) / kernel.lengthDeg);
    Packed covariance = (-scaled.min(25.0F)).exp(); // The limit keeps products clear of slow denormal numbers.
    if (kernel.smooth)
        covariance *= 1 + scaled;

    // Gaussian elimination on the covariance matrix, bordered by the covariances of the place and by both values.
    // Each pivot then adds one term to the prediction, and no back substitution is needed.
    using Row = Eigen::Array<float, capacity + 4, 1>;
    std::array<Row, capacity> rows;
    for (int row = 0; row < size; ++row) {
        const std::uint32_t point = neighbourhood.indices[row];
        rows[row].setZero();
        rows[row][row] =
            1 + static_cast<float>(kernel.noiseAt(support.directions[point].elevationDeg)) / support.count[point];
        for (int column = row + 1; column < size; ++column)
            rows[row][column] = covariance[triangleStart(column) + row];
        rows[row][capacity] = covariance[triangleStart(capacity) + row];
        rows[row][capacity + 1] = support.sineM[point];
        rows[row][capacity + 2] = support.cosineM[point] - static_cast<float>(support.meanCosineM);
    }
    Eigen::Array4f sums = Eigen::Array4f::Zero();
    for (int pivot = 0; pivot < size; ++pivot) {
        const Row scaledRow = rows[pivot] * (1 / std::max(rows[pivot][pivot], 1e-4F));
        for (int row = pivot + 1; row < size; ++row)
            rows[row] -= rows[pivot][row] * scaledRow;
        sums += rows[pivot][capacity] * scaledRow.tail<4>();
    }
    return {sums[1], sums[2], std::clamp(static_cast<double>(sums[0]), 0.0, 1.0)};
}

double reachDeg(const Kernel& kernel) {
    return 4 * kernel.lengthDeg;
}

FineField::FineField(Support support, const Kernel& kernel, RepeatShare repeatShare, ScatterProfile scatter)
    : support_(std::move(support)), kernel_(kernel), repeatShare_(repeatShare), scatter_(std::move(scatter)),
      index_(support_.directions, kernel.stretch) {}

FineField::Estimate FineField::at(const SkyDirection& direction) const {
    const Prediction prediction = collocate(Neighbourhood(index_, direction, reachDeg(kernel_)), support_, kernel_);
    const double share = repeatShare_.at(prediction.explained);
    double valueM = share * prediction.sineM;
    if (support_.cycleM > 0)
        valueM = std::atan2(valueM, support_.meanCosineM + share * prediction.cosineM) * support_.cycleM / (2 * pi);
    const double open =
        repeatShare_.onTrack * (1 - share * prediction.explained) / (1 + kernel_.noiseAt(direction.elevationDeg));
    return {valueM, scatter_.rmsM(direction.elevationDeg) * std::sqrt(open)};
}

QJsonObject FineField::toJson() const {
    std::vector<float> azimuths;
    std::vector<float> elevations;
    for (const SkyDirection& direction : support_.directions) {
        azimuths.push_back(static_cast<float>(direction.azimuthDeg));
        elevations.push_back(static_cast<float>(direction.elevationDeg));
    }
    return {{"length_deg", kernel_.lengthDeg},
            {"noise_to_signal", kernel_.noiseToSignal},
            {"stretch", kernel_.stretch},
            {"smooth", kernel_.smooth},
            {"noise_grows", kernel_.noiseGrows},
            {"on_track_share", repeatShare_.onTrack},
            {"off_track_share", repeatShare_.offTrack},
            {"scatter_m", packFloats(scatter_.bandsM())},
            {"cycle_m", support_.cycleM},
            {"mean_cosine_m", support_.meanCosineM},
            {"azimuth_deg", packFloats(azimuths)},
            {"elevation_deg", packFloats(elevations)},
            {"sine_m", packFloats(support_.sineM)},
            {"cosine_m", packFloats(support_.cosineM)},
            {"count", packFloats(support_.count)}};
}

std::unique_ptr<FineField> FineField::fromJson(const QJsonObject& json) {
    Support support;
    support.cycleM = numberWithin(json["cycle_m"], 0, 100);
    support.meanCosineM = numberWithin(json["mean_cosine_m"], -100, 100);
    support.sineM = unpackFloats(json["sine_m"]);
    support.cosineM = unpackFloats(json["cosine_m"]);
    support.count = unpackFloats(json["count"]);
    const std::vector<float> azimuths = unpackFloats(json["azimuth_deg"]);
    const std::vector<float> elevations = unpackFloats(json["elevation_deg"]);
    const std::size_t size = support.count.size();
    requireIntact(support.sineM.size() == size && support.cosineM.size() == size && azimuths.size() == size &&
                  elevations.size() == size);
    for (std::size_t index = 0; index < size; ++index) {
        requireIntact(support.count[index] >= 1);
        support.directions.push_back({azimuths[index], elevations[index]});
    }
    const Kernel kernel{numberWithin(json["length_deg"], 1e-3, 90), numberWithin(json["noise_to_signal"], 1e-4, 1e6),
                        numberWithin(json["stretch"], 1, 1000), json["smooth"].toBool(), json["noise_grows"].toBool()};
    const RepeatShare share{numberWithin(json["on_track_share"], 0, 1), numberWithin(json["off_track_share"], 0, 1)};
    ScatterProfile scatter(unpackFloats(json["scatter_m"]));
    requireIntact(scatter.bandsM().size() == ScatterProfile::bandCount);
    return std::make_unique<FineField>(std::move(support), kernel, share, std::move(scatter));
}

} // namespace skyglint
