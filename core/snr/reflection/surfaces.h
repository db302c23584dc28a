#pragma once

#include "core/snr/reflection/arc_height.h"

namespace skyglint {

/// Azimuths clockwise from one to the other, over north if need be.
struct Sector {
    double fromDeg = 0;
    double toDeg = 360;

    bool contains(double azimuthDeg) const {
        return fromDeg <= toDeg ? azimuthDeg >= fromDeg && azimuthDeg <= toDeg
                                : azimuthDeg >= fromDeg || azimuthDeg <= toDeg;
    }
};

/// A level surface that several passes agree on.
struct Surface {
    double heightM = 0; ///< The median, below the antenna's phase centre.
    double spreadM = 0; ///< The standard deviation of its arcs.
    Sector sector;
    std::size_t arcCount = 0;
};

/// Groups the clear arcs by height and azimuth. `heights` is in step with `arcs`. The best attested comes first.
std::vector<Surface> findSurfaces(const std::vector<SnrArc>& arcs, const std::vector<ArcHeight>& heights);

/// "7.2 m below the antenna, azimuth 15 to 105°".
QString surfaceText(const Surface& surface);

/// How one signal's heights compare with those of the other carriers on the same passes.
struct SignalAgreement {
    Signal signal;
    std::size_t arcCount = 0;
    std::size_t clearCount = 0;
    double medianHeightM = notANumber;
    std::size_t comparedCount = 0;
    std::size_t differingCount = 0; ///< Those that no other carrier matches within heightTolerance.
    double medianOffsetM = notANumber;

    bool disagrees() const { return differingCount >= 3 && 4 * differingCount > comparedCount; }
};

std::vector<SignalAgreement> compareSignals(const std::vector<SnrArc>& arcs, const std::vector<ArcHeight>& heights);

/// The heights of the clear arcs of other carriers on the same rise or setting.
std::vector<double> heightsOfOtherBands(const std::vector<SnrArc>& arcs, const std::vector<ArcHeight>& heights,
                                        std::size_t index);

/// The outline of the first Fresnel zone on a level surface: the points by way of which the path is half a
/// wavelength longer than by the mirror point. Counted from the antenna; the last point repeats the first.
std::vector<Enu> fresnelZone(double heightM, const SkyDirection& direction, double wavelengthM);

} // namespace skyglint
