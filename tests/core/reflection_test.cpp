#include "core/simulation/random.h"
#include "core/simulation/reflection.h"
#include "tests/support/harness.h"

using namespace skyglint;

class ReflectionTest : public QObject {
    Q_OBJECT
    static constexpr double wavelengthM = 0.19;
    static constexpr Material glass{.permittivity = 4};
    static constexpr Enu antenna{0, 0, 2};

private Q_SLOTS:
    /// Špánik's thesis, equations 7 and 13, and the code error of a coherent correlator at a short delay.
    void oneEchoFollowsTheClosedForms() {
        Random random({7});
        for (int trial = 0; trial < 200; ++trial) {
            const double alpha = random.uniform(0, 0.95);
            const double extraM = random.uniform(0, 12);
            const double shift = 2 * pi * extraM / wavelengthM;
            const double power = 1 + square(alpha) + 2 * alpha * std::cos(shift);
            const Disturbance found = disturbanceOf(std::array{Echo{alpha, extraM}}, wavelengthM);
            VERIFY_NEAR(found.phaseM * 2 * pi / wavelengthM,
                        std::atan(alpha * std::sin(shift) / (1 + alpha * std::cos(shift))), 1e-9);
            VERIFY_NEAR(square(found.amplitude), power, 1e-9);
            VERIFY_NEAR(found.codeM, std::max(-15.0, extraM * alpha * (alpha + std::cos(shift)) / power), 1e-8);
        }
        const Disturbance none = disturbanceOf({}, wavelengthM);
        QVERIFY(none.phaseM == 0 && none.codeM == 0 && none.amplitude == 1);
    }

    void fresnelHasItsKnownLimits() {
        const CircularReflection headOn = fresnelReflection(glass, 1, wavelengthM);
        VERIFY_NEAR(std::abs(headOn.rightHand), 0, 1e-12);
        VERIFY_NEAR(std::abs(headOn.leftHand), 1.0 / 3, 1e-12); // (n - 1) / (n + 1)
        VERIFY_NEAR(fresnelReflection(glass, 0, wavelengthM).rightHand.real(), -1, 1e-12);
        const CircularReflection brewster = fresnelReflection(glass, std::sin(std::atan(0.5)), wavelengthM);
        VERIFY_NEAR(std::abs(brewster.rightHand + brewster.leftHand), 0, 1e-12);
        VERIFY_NEAR(std::abs(fresnelReflection({.conductivity = 1e7}, 0.5, wavelengthM).leftHand), 1, 1e-3);
    }

    void groundEchoIsLateByTwiceTheHeight() {
        const Echo smooth = echoFrom(Reflector::ground(glass), antenna, unitVector({70, 30}), wavelengthM);
        VERIFY_NEAR(smooth.extraPathM, 2 * 2 * 0.5, 1e-12);
        const Material rough{.permittivity = 4, .roughnessM = wavelengthM / pi};
        const Echo weak = echoFrom(Reflector::ground(rough), antenna, unitVector({70, 30}), wavelengthM);
        VERIFY_NEAR(std::abs(weak.ratio / smooth.ratio), std::exp(-2), 1e-12);
    }

    void aWallReflectsOneSideAndHidesTheOther() {
        const Reflector wall = Reflector::wall(90, 5, 10, 7, glass); // Its top and its ends are seen at 45°.
        const auto echo = [&](const SkyDirection& to) { return echoFrom(wall, antenna, unitVector(to), wavelengthM); };
        const auto share = [&](const SkyDirection& to) {
            return shareUnshaded(wall, antenna, unitVector(to), wavelengthM);
        };
        QVERIFY(std::abs(echo({280, 20}).ratio) > 0.05);
        VERIFY_NEAR(echo({280, 20}).extraPathM, 2 * 5 * std::cos(radians(20)) * std::cos(radians(10)), 1e-12);
        for (const SkyDirection missed : {SkyDirection{90, 20}, {270, 65}, {335, 10}})
            QCOMPARE(std::abs(echo(missed).ratio), 0.0);
        QCOMPARE(share({90, 20}), 0.0);
        VERIFY_NEAR(share({90, 45}), 0.5, 1e-9);
        QCOMPARE(share({90, 65}), 1.0);
        QCOMPARE(share({270, 20}), 1.0);
    }
};

SKYGLINT_TEST(ReflectionTest)
#include "reflection_test.moc"
