#include "core/analyses/map_export.h"
#include "core/maps/combined_field.h"
#include "core/residuals/carrier_combinations.h"
#include "core/simulation/random.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

using namespace skyglint;
using namespace skyglint::testing;

namespace {

Signal signalNamed(const char* name) {
    return Signal::parse(name).value();
}

class LevelField final : public SkyField {
public:
    explicit LevelField(double valueM) : valueM_(valueM) {}
    MapSample at(const SkyDirection& /*direction*/) const override { return {valueM_, 0.001, 5, true}; }
    QString description() const override { return {}; }
    QJsonObject toJson() const override { return {}; }

private:
    double valueM_;
};

SkyMap levelMap(std::initializer_list<std::pair<const char*, double>> layers) {
    SkyMap map;
    for (const auto& [name, valueM] : layers)
        map.layers.push_back({{signalNamed(name)}, std::make_shared<LevelField>(valueM)});
    return map;
}

double mappedM(const SkyMap& map, const char* name) {
    const auto field = fieldOfSignal(map, signalNamed(name));
    return field ? field->at({100, 30}).valueM : notANumber;
}

} // namespace

class CarrierCombinationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// L1 and L2 are 154 and 120 times 10.23 MHz (IS-GPS-200).
    void weightsFollowFromTheFrequencies() {
        const CarrierPair pair{signalNamed("G:L1C"), signalNamed("G:L2W")};
        VERIFY_NEAR(combinationWeights(pair, signalNamed("G:WL"))[0], 154.0 / 34, 1e-12);
        VERIFY_NEAR(combinationWeights(pair, signalNamed("G:WL"))[1], -120.0 / 34, 1e-12);
        VERIFY_NEAR(combinationWeights(pair, signalNamed("G:IF"))[0], 5929.0 / 2329, 1e-12);
        VERIFY_NEAR(combinationWeights(pair, signalNamed("G:IF"))[1], -3600.0 / 2329, 1e-12);
    }

    void partsRangeFromIonosphere() {
        Random random({1});
        Residuals residuals{
            .datum = Datum::None,
            .signals = {{signalNamed("E:L1C"), {}}, {signalNamed("E:L5Q"), {}}, {signalNamed("E:L7Q"), {}}}};
        constexpr double ratio = 154.0 / 115;
        std::vector<std::array<double, 2>> truthsM;
        for (int epoch = 0; epoch < 200; ++epoch) {
            const double rangeM = random.uniform(-0.02, 0.02);
            const double delayM = random.uniform(-0.02, 0.02);
            const std::array valuesM{rangeM - delayM, rangeM - delayM * square(ratio), 1.0};
            const std::array present{epoch % 7 != 0, epoch % 5 != 0, true};
            for (std::size_t i = 0; i < 3; ++i)
                if (present[i])
                    residuals.signals[i].points.push_back({.time = GpsTime() + 30.0 * epoch,
                                                           .valueM = static_cast<float>(valuesM[i]),
                                                           .satellite = {System::Galileo, 4}});
            if (present[0] && present[1])
                truthsM.push_back({rangeM, delayM});
        }
        QCOMPARE(joinSignals(signalsWithCombinations(residuals)), "E:L1C, E:L5Q, E:L7Q, E:WL, E:IF, E:GF");
        const Residuals combined = combinationsOf(residuals);
        QCOMPARE(combined.signals.front().points.size(), truthsM.size());
        for (std::size_t i = 0; i < truthsM.size(); ++i) {
            const auto [rangeM, delayM] = truthsM[i];
            VERIFY_NEAR(combined.find(signalNamed("E:IF"))->points[i].valueM, rangeM, 1e-7);
            VERIFY_NEAR(combined.find(signalNamed("E:WL"))->points[i].valueM, rangeM + ratio * delayM, 1e-7);
            VERIFY_NEAR(combined.find(signalNamed("E:GF"))->points[i].valueM, (square(ratio) - 1) * delayM, 1e-7);
        }
        residuals.signals.resize(1);
        QVERIFY(combinationsOf(residuals).signals.empty());
    }

    void combinesTheLayersOfAMap() {
        const SkyMap map = levelMap({{"G:L1C", 0.004}, {"G:L2W", -0.002}, {"E:L1C", 0.004}});
        VERIFY_NEAR(mappedM(map, "G:L1C"), 0.004, 1e-12);
        VERIFY_NEAR(mappedM(map, "G:GF"), 0.006, 1e-12);
        VERIFY_NEAR(mappedM(map, "G:WL"), (154 * 0.004 + 120 * 0.002) / 34, 1e-12);
        VERIFY_NEAR(mappedM(map, "G:IF"), (5929 * 0.004 + 3600 * 0.002) / 2329, 1e-12);
        QVERIFY(std::isnan(mappedM(map, "E:IF")));
    }

    void matchesCarriersToAnIonosphereFreeLayer() {
        const SkyMap map = levelMap({{"G:IF", 0.020}, {"G:L1C", 0.001}, {"G:L2W", 0.001}});
        const double firstM = mappedM(map, "G:L1C");
        const double secondM = mappedM(map, "G:L2L");
        VERIFY_NEAR((5929 * firstM - 3600 * secondM) / 2329, 0.020, 1e-12);
        VERIFY_NEAR(firstM, 0.001 + 0.244 * 0.019, 1e-5);
        VERIFY_NEAR(mappedM(map, "G:IF"), 0.020, 1e-12);
        VERIFY_NEAR(mappedM(map, "G:GF"), firstM - secondM, 1e-12);
    }

    void anExportHoldsTheCarriersAsTheyAreApplied() {
        const SkyMap map = levelMap({{"G:IF", 0.020}, {"G:L1C", 0.001}, {"G:L2W", 0.001}});
        const QTemporaryDir folder;
        exportMap({}, map, {}, folder.filePath("grid.csv"), Job());
        const QByteArray grid = readFile(folder.filePath("grid.csv"));
        const QByteArray lastOfL1 = grid.mid(grid.lastIndexOf("G:L1C,"), 60);
        VERIFY_NEAR(lastOfL1.split(',').value(3).toDouble(), 0.001 + 0.244 * 0.019, 1e-4);
    }
};

SKYGLINT_TEST(CarrierCombinationsTest)
#include "carrier_combinations_test.moc"
