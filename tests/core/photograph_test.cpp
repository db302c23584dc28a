#include "core/base/diagnostics.h"
#include "core/gnss/horizon_line.h"
#include "core/masks/outlining.h"
#include "core/masks/photograph.h"
#include "core/masks/station_mask.h"
#include "tests/support/harness.h"

#include <QRandomGenerator>

using namespace skyglint;

class PhotographTest : public QObject {
    Q_OBJECT

    static double skylineDeg(double azimuthDeg) {
        return 22 + 9 * std::sin(radians(azimuthDeg + 40)) + 5 * std::cos(radians(3 * azimuthDeg));
    }

    /// Blue sky with a cloud and a lamp overhead; below the skyline, leaves, and a sunlit wall with a window.
    static std::uint32_t sceneColour(const SkyDirection& direction, QRandomGenerator& random) {
        const auto within = [&](const SkyDirection& centre, double radiusDeg) {
            return unitVector(direction).dot(unitVector(centre)) > std::cos(radians(radiusDeg));
        };
        std::uint32_t colour = within({250, 45}, 20) ? 0xdcdce0 : 0x4678c8;
        if (direction.elevationDeg < skylineDeg(direction.azimuthDeg))
            colour = within({30, 14}, 3) ? 0xd0d0e0 : (normalAzimuth(direction.azimuthDeg) < 70 ? 0xc89668 : 0x284620);
        if (within({120, 60}, 6))
            colour = 0x303030;
        return 0xff000000 + colour + 0x010101 * random.bounded(24);
    }

    static Pixels shoot(int width, int height, const std::function<SkyDirection(double x, double y)>& camera) {
        QRandomGenerator random(3);
        Pixels picture{width, height};
        for (int row = 0; row < height; ++row)
            for (int column = 0; column < width; ++column)
                picture.argb.push_back(sceneColour(camera(column + 0.5, row + 0.5), random));
        return picture;
    }

    static void verifyScene(const Pixels& picture, const Alignment& alignment, bool showsLamp = true) {
        const SkyMask mask = traceSkyView(skyView(picture, alignment, 720), notANumber).mask;
        Moments errorDeg;
        double worstDeg = 0;
        for (int azimuthDeg = 0; azimuthDeg < 360; ++azimuthDeg) {
            const double offDeg = horizonElevation(mask.horizon, azimuthDeg) - skylineDeg(azimuthDeg);
            errorDeg.add(offDeg);
            worstDeg = std::max(worstDeg, std::abs(offDeg));
        }
        qInfo("Skyline: RMS %.2f deg, worst %.2f deg", errorDeg.rms(), worstDeg);
        VERIFY_AT_MOST(errorDeg.rms(), 0.3);
        VERIFY_AT_MOST(worstDeg, 0.8);
        QCOMPARE(mask.regions.size(), showsLamp ? 1U : 0U);
        QCOMPARE(mask.hides({120, 65}), showsLamp);
        QVERIFY(!mask.hides({120, 67}) && !mask.hides({120, 50}));
    }

private Q_SLOTS:
    /// The cameras are the inverses of the lens formulas, for r from 0 at the zenith to 1 at the horizon.
    void everyFisheyeGivesTheKnownSkyline() {
        const std::map<Lens, double (*)(double)> zenithAngles{
            {Lens::Equidistant, [](double r) { return r * pi / 2; }},
            {Lens::Equisolid, [](double r) { return 2 * std::asin(std::min(1.0, r / std::sqrt(2))); }},
            {Lens::Stereographic, [](double r) { return 2 * std::atan(r); }},
            {Lens::Orthographic, [](double r) { return std::asin(std::min(1.0, r)); }}};
        for (const auto& entry : zenithAngles) {
            const Pixels picture = shoot(1000, 800, [&](double x, double y) {
                return SkyDirection{70 - degrees(std::atan2(x - 450, 416 - y)),
                                    90 - degrees(entry.second(std::hypot(x - 450, y - 416) / 360))};
            });
            verifyScene(picture,
                        {.lens = entry.first, .centre = {0.45, 0.52}, .radius = 0.9, .northDeg = 70, .mirrored = true});
        }
    }

    void aWideLensReachesBelowTheHorizon() {
        const Pixels picture = shoot(700, 700, [](double x, double y) {
            return SkyDirection{degrees(std::atan2(x - 350, 350 - y)), 90 - 110 * std::hypot(x - 350, y - 350) / 350};
        });
        verifyScene(picture, {.edgeDeg = -20});
        const Alignment ordinary{.lens = Lens::Perspective, .edgeDeg = 45};
        VERIFY_NEAR(pixelOfDirection({90, degrees(std::atan(2))}, ordinary, 400, 400).x, 300, 1e-9);
    }

    void panoramasGiveTheKnownSkyline() {
        verifyScene(shoot(1440, 720,
                          [](double x, double y) {
                              return SkyDirection{x / 4 - 100, 90 - y / 4};
                          }),
                    {.lens = Lens::Panorama, .northDeg = 100});
        const Pixels strip = shoot(1440, 300, [](double x, double y) {
            return SkyDirection{x / 4, degrees(std::atan(radians((240 - y) / 4)))};
        });
        verifyScene(strip, {.lens = Lens::Cylindrical, .centre = {0.5, 0.8}}, false);
    }

    void aBlankPictureIsRefused() {
        const Pixels grey{10, 10, std::vector<std::uint32_t>(100, 0xff808080)};
        QVERIFY_THROWS_EXCEPTION(InputError, traceSkyView(skyView(grey, {}, 90), notANumber));
    }

    void aRingKeepsItsHole() {
        SightRaster raster{SkyLayout(360)};
        for (std::size_t cell = 0; cell < raster.cells.size(); ++cell)
            raster.cells[cell] =
                std::abs(raster.layout.directionOfCell(cell).elevationDeg - 35) < 5 ? Sight::Hidden : Sight::Open;
        const SkyMask mask = outlineHidden(raster);
        QVERIFY(mask.hides({77, 35}) && !mask.hides({77, 60}) && !mask.hides({77, 10}));
        VERIFY_NEAR(hiddenSkyShare(mask), std::sin(radians(40)) - 0.5, 0.01);
    }
};

SKYGLINT_TEST(PhotographTest)
#include "photograph_test.moc"
