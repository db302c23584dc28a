#pragma once

#include "core/gnss/sky_mask.h"
#include "core/masks/sky_raster.h"

namespace skyglint {

/// A decoded picture: 0xAARRGGBB, row by row from the top.
struct Pixels {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> argb;
};

/// In a zenith photograph, the distance from the centre grows with the zenith angle z as z, sin(z/2), tan(z/2), sin z
/// or tan z. In a panorama, the height above the horizon grows with the elevation e as e or tan e.
enum class Lens { Equidistant, Equisolid, Stereographic, Orthographic, Perspective, Panorama, Cylindrical };

struct Alignment {
    Lens lens = Lens::Equidistant;
    /// The zenith, in shares of the width and height. Of a panorama only y counts, and is the horizon.
    PlanePoint centre{0.5, 0.5};
    double radius = 1;     ///< Of the circle at edgeDeg, in halves of the shorter side.
    double edgeDeg = 0;    ///< An elevation.
    double spanDeg = 360;  ///< The azimuths across a panorama's width.
    double northDeg = 0;   ///< Clockwise from the top; in a panorama, from the left edge.
    bool mirrored = false; ///< Azimuth runs anticlockwise, or in a panorama to the left.
};

/// Where a direction is in a picture, in pixels from its top left corner. It may be outside.
PlanePoint pixelOfDirection(const SkyDirection& direction, const Alignment& alignment, int width, int height);

/// The picture redrawn as a skyplot, laid out as SkyLayout(size). It is transparent where the picture shows nothing,
/// and white where the picture is transparent.
Pixels skyView(const Pixels& picture, const Alignment& alignment, int size);

struct TracedMask {
    SkyMask mask;
    double threshold = notANumber; ///< The least sky brightness, from 0 to 255.
};

/// Tells sky from obstruction in a sky view by its brightness in blue. A NaN threshold is chosen by Otsu's method.
/// Throws InputError if the picture does not fall into a bright and a dark part.
TracedMask traceSkyView(const Pixels& view, double threshold);

} // namespace skyglint
