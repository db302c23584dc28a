#pragma once

#include "core/gnss/frames.h"

#include <cstdint>
#include <vector>

namespace skyglint {

/// A place on a plane, such as a skyplot or a picture.
struct PlanePoint {
    double x = 0;
    double y = 0;
};

/// A square of cells over a skyplot, row by row from the north, with east to the right.
class SkyLayout {
public:
    explicit SkyLayout(int size) : size_(size) {}

    int size() const { return size_; }
    std::size_t cellCount() const { return static_cast<std::size_t>(size_) * size_; }
    double cellDeg() const { return 180.0 / size_; }

    /// Of a place counted in cells from the top left. Beyond the horizon, the elevation is negative.
    SkyDirection directionAt(const PlanePoint& place) const;
    SkyDirection directionOfCell(std::size_t cell) const;
    std::size_t cellOf(const SkyDirection& direction) const;

private:
    int size_;
};

enum class Sight : std::uint8_t { Unknown, Open, Hidden };

struct SightRaster {
    SkyLayout layout;
    std::vector<Sight> cells = std::vector<Sight>(layout.cellCount(), Sight::Unknown);
};

/// The groups of cells of one kind that share sides.
std::vector<std::vector<std::size_t>> connectedPatches(const SightRaster& raster, Sight kind);

/// The points that keep a line within `tolerance` of itself (Douglas and Peucker 1973). Both ends stay.
std::vector<PlanePoint> simplified(const std::vector<PlanePoint>& line, double tolerance);

} // namespace skyglint
