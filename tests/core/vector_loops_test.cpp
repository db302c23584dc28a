#include "core/base/numeric.h"
#include "core/base/sinusoids.h"
#include "core/snr/reflection/lag_grid.h"
#include "tests/support/harness.h"

#include <random>

using namespace skyglint;

/// The loops that work on several numbers at once, at every length that leaves a rest.
class VectorLoopsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sinusoidsAreThoseOfTheStandardLibrary() {
        std::mt19937 random(4);
        for (std::size_t count = 0; count < 200; ++count) {
            std::vector<double> cycles(count);
            for (std::size_t index = 0; index < count; ++index)
                cycles[index] =
                    index < 17 ? static_cast<double>(index) / 8 - 1 : std::uniform_real_distribution(-1e6, 1e6)(random);
            std::vector<double> cosines(count + 1, 7);
            std::vector<double> sines(count + 1, 7);
            fillSinusoids(cycles, 1, cosines.data(), sines.data());
            for (std::size_t index = 0; index < count; ++index) {
                VERIFY_NEAR(cosines[index], std::cos(2 * pi * wrapped(cycles[index], 1)), 1e-15);
                VERIFY_NEAR(sines[index], std::sin(2 * pi * wrapped(cycles[index], 1)), 1e-15);
            }
            QVERIFY(cosines.back() == 7 && sines.back() == 7);
        }
    }

    void onlyNanIsNoNumber() {
        std::vector<double> values;
        for (std::size_t count = 0; count < 20; ++count) {
            QCOMPARE(countNumbers(values), count - count / 3);
            values.push_back(count % 3 == 2   ? notANumber
                             : count % 3 == 1 ? 0
                                              : std::numeric_limits<double>::infinity());
        }
    }

    /// A Gaussian of standard deviation σ scales a sinusoid of one cycle by exp(-2π²σ²), and does not shift it.
    void aGaussianDampsASinusoidAsItsTransformSays() {
        constexpr double sigma = 0.15;
        const LagGrid::Taps taps = LagGrid::tapsOf(
            1, [](double lag) { return std::exp(-square(lag / sigma) / 2) / (sigma * std::sqrt(2 * pi)); });
        for (const double step : {0.004, 0.03, 0.11}) {
            std::vector<double> lags(static_cast<std::size_t>(9 / step));
            std::vector<double> values(lags.size());
            for (std::size_t index = 0; index < lags.size(); ++index) {
                lags[index] = step * static_cast<double>(index);
                values[index] = std::sin(2 * pi * lags[index]);
            }
            const std::vector<double> smooth = LagGrid(lags).convolved(values, taps);
            for (std::size_t index = 0; index < lags.size(); ++index)
                if (lags[index] > 1 && lags[index] < 8)
                    VERIFY_NEAR(smooth[index], std::exp(-2 * square(pi * sigma)) * values[index], 0.012);
        }
    }
};

SKYGLINT_TEST(VectorLoopsTest)
#include "vector_loops_test.moc"
