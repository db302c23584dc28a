#include "core/masks/photograph.h"

#include "core/base/diagnostics.h"
#include "core/gnss/horizon_line.h"
#include "core/masks/outlining.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace skyglint {
namespace {

using Histogram = std::array<double, 256>;

bool isPanorama(Lens lens) {
    return lens == Lens::Panorama || lens == Lens::Cylindrical;
}

double lensRadius(Lens lens, double elevationDeg) {
    const double zenithRad = radians(90 - elevationDeg);
    switch (lens) {
    case Lens::Equisolid:
        return std::sin(zenithRad / 2);
    case Lens::Stereographic:
        return std::tan(zenithRad / 2);
    case Lens::Orthographic:
        return std::sin(zenithRad);
    case Lens::Perspective:
        return std::tan(zenithRad);
    default:
        return zenithRad;
    }
}

double channelOf(std::uint32_t argb, int shift) {
    return argb >> shift & 0xff;
}

/// Interpolated between the four nearest pixels, on a white ground.
std::uint32_t colourAt(const Pixels& picture, const PlanePoint& place) {
    const double x = std::clamp(place.x - 0.5, 0.0, picture.width - 1.0);
    const double y = std::clamp(place.y - 0.5, 0.0, picture.height - 1.0);
    std::array<double, 3> darkness{};
    for (const int column : {static_cast<int>(x), static_cast<int>(x) + 1})
        for (const int row : {static_cast<int>(y), static_cast<int>(y) + 1})
            if (column < picture.width && row < picture.height) {
                const std::uint32_t argb = picture.argb[static_cast<std::size_t>(row) * picture.width + column];
                const double weight = (1 - std::abs(x - column)) * (1 - std::abs(y - row)) * channelOf(argb, 24) / 255;
                for (int channel = 0; channel < 3; ++channel)
                    darkness[channel] += weight * (255 - channelOf(argb, 8 * channel));
            }
    std::uint32_t colour = 0xff000000;
    for (int channel = 0; channel < 3; ++channel)
        colour |= static_cast<std::uint32_t>(std::lround(255 - darkness[channel])) << 8 * channel;
    return colour;
}

/// Blue, plus half its lead over red: deep blue sky then ranks with cloud, and above sunlit brick, sand and leaves.
int skyBrightness(std::uint32_t argb) {
    return static_cast<int>(std::clamp(1.5 * channelOf(argb, 0) - 0.5 * channelOf(argb, 16), 0.0, 255.0));
}

/// The split with the largest variance between its two classes (Otsu 1979), in the middle of a tie.
double otsuThreshold(const Histogram& histogram) {
    const double count = std::reduce(histogram.begin(), histogram.end());
    double sum = 0;
    for (std::size_t level = 0; level < histogram.size(); ++level)
        sum += level * histogram[level];
    double darkCount = 0;
    double darkSum = 0;
    double largest = 0;
    double contrast = 0;
    std::pair<double, double> best;
    for (std::size_t level = 0; level + 1 < histogram.size(); ++level) {
        darkCount += histogram[level];
        darkSum += level * histogram[level];
        const double difference = (sum - darkSum) / (count - darkCount) - darkSum / darkCount;
        const double variance = darkCount * (count - darkCount) * square(difference);
        if (variance > largest) {
            largest = variance;
            contrast = difference;
            best.first = level + 1;
        }
        if (variance == largest)
            best.second = level + 1;
    }
    constexpr double leastContrast = 40;
    if (contrast < leastContrast)
        throw InputError(Text::tr("Sky and obstruction cannot be told apart: the picture is about equally bright all "
                                  "over. Check its alignment, give a sky brightness, or draw the mask by hand."));
    return std::round((best.first + best.second) / 2);
}

/// Bright patches far smaller than the sky are windows, walls or gaps in leaves.
void hideBrightPatches(SightRaster& raster) {
    constexpr std::size_t largestToSmallest = 20;
    const std::vector<std::vector<std::size_t>> patches = connectedPatches(raster, Sight::Open);
    if (patches.empty())
        throw InputError(Text::tr("No part of the picture is as bright as that. Give a lower sky brightness."));
    const std::size_t largest = std::ranges::max_element(patches, {}, &std::vector<std::size_t>::size)->size();
    for (const std::vector<std::size_t>& patch : patches)
        if (patch.size() * largestToSmallest < largest)
            for (const std::size_t cell : patch)
                raster.cells[cell] = Sight::Hidden;
}

} // namespace

PlanePoint pixelOfDirection(const SkyDirection& direction, const Alignment& alignment, int width, int height) {
    const double turnDeg = alignment.northDeg + (alignment.mirrored ? -direction.azimuthDeg : direction.azimuthDeg);
    if (isPanorama(alignment.lens)) {
        const double pixelsPerRad = width / radians(alignment.spanDeg);
        const double elevationRad = radians(direction.elevationDeg);
        const double rise = alignment.lens == Lens::Panorama ? elevationRad : std::tan(elevationRad);
        return {radians(normalAzimuth(turnDeg)) * pixelsPerRad, alignment.centre.y * height - rise * pixelsPerRad};
    }
    const double radiusPx = alignment.radius * std::min(width, height) / 2 *
                            lensRadius(alignment.lens, direction.elevationDeg) /
                            lensRadius(alignment.lens, alignment.edgeDeg);
    return {alignment.centre.x * width + radiusPx * std::sin(radians(turnDeg)),
            alignment.centre.y * height - radiusPx * std::cos(radians(turnDeg))};
}

Pixels skyView(const Pixels& picture, const Alignment& alignment, int size) {
    const SkyLayout layout(size);
    // A fisheye's picture ends at its circle; others fill their frame.
    const bool framed = isPanorama(alignment.lens) || alignment.lens == Lens::Perspective;
    const double lowestDeg = framed ? 0 : std::max(0.0, alignment.edgeDeg);
    Pixels view{size, size, std::vector<std::uint32_t>(layout.cellCount())};
    for (std::size_t cell = 0; cell < view.argb.size(); ++cell) {
        const SkyDirection direction = layout.directionOfCell(cell);
        if (direction.elevationDeg < lowestDeg)
            continue;
        const PlanePoint place = pixelOfDirection(direction, alignment, picture.width, picture.height);
        if (place.x >= 0 && place.x < picture.width && place.y >= 0 && place.y < picture.height)
            view.argb[cell] = colourAt(picture, place);
    }
    return view;
}

TracedMask traceSkyView(const Pixels& view, double threshold) {
    Histogram histogram{};
    for (const std::uint32_t argb : view.argb)
        histogram[skyBrightness(argb)] += argb != 0 ? 1 : 0;
    if (std::isnan(threshold))
        threshold = otsuThreshold(histogram);
    SightRaster raster{SkyLayout(view.width)};
    for (std::size_t cell = 0; cell < view.argb.size(); ++cell)
        if (view.argb[cell] != 0)
            raster.cells[cell] = skyBrightness(view.argb[cell]) >= threshold ? Sight::Open : Sight::Hidden;
    hideBrightPatches(raster);
    return {outlineHidden(raster), threshold};
}

} // namespace skyglint
