#include "core/quality/station_quality.h"

#include <algorithm>

namespace skyglint {
namespace {

double perCount(double sum, std::size_t count) {
    return count > 0 ? sum / static_cast<double>(count) : notANumber;
}

} // namespace

QualityTally& QualityTally::operator+=(const QualityTally& other) {
    observed += other.observed;
    expected += other.expected;
    received += other.received;
    phases += other.phases;
    flaggedSlips += other.flaggedSlips;
    detectedSlips += other.detectedSlips;
    multipathCount += other.multipathCount;
    snrCount += other.snrCount;
    arcSquaresM2 += other.arcSquaresM2;
    movingSquaresM2 += other.movingSquaresM2;
    snrSumDbHz += other.snrSumDbHz;
    rippleSquaresDb2 += other.rippleSquaresDb2;
    return *this;
}

double QualityTally::slipsPerHour(double intervalS) const {
    return perCount(static_cast<double>(slips()), phases) * 3600 / intervalS;
}

double QualityTally::completeness() const {
    return perCount(static_cast<double>(received), expected);
}

double QualityTally::multipathM(MultipathDefinition definition) const {
    return std::sqrt(
        perCount(definition == MultipathDefinition::MovingAverage ? movingSquaresM2 : arcSquaresM2, multipathCount));
}

double QualityTally::snrDbHz() const {
    return perCount(snrSumDbHz, snrCount);
}

double QualityTally::rippleDb() const {
    return std::sqrt(perCount(rippleSquaresDb2, snrCount));
}

int QualityGrid::cellOf(const SkyDirection& direction) {
    return cellAt(std::clamp(static_cast<int>(direction.elevationDeg / heightDeg), 0, rows - 1),
                  static_cast<int>(std::floor(direction.azimuthDeg / widthDeg)));
}

SkyDirection QualityGrid::centreOf(int cell) {
    const int row = cell / columns;
    return {(cell % columns + 0.5) * widthDeg, (row + 0.5) * heightDeg};
}

void Breakdown::add(Satellite satellite, int day, int cell, const QualityTally& tally) {
    total += tally;
    satellites[satellite] += tally;
    days[day] += tally;
    if (cell >= 0) {
        cells.resize(QualityGrid::size);
        cells[cell] += tally;
    }
}

QualityTally Breakdown::ofRow(int row) const {
    QualityTally sum;
    for (int column = 0; column < QualityGrid::columns && !cells.empty(); ++column)
        sum += cells[QualityGrid::cellAt(row, column)];
    return sum;
}

QualityTally Breakdown::ofColumn(int column) const {
    QualityTally sum;
    for (int row = 0; row < QualityGrid::rows && !cells.empty(); ++row)
        sum += cells[QualityGrid::cellAt(row, column)];
    return sum;
}

const SignalQuality* StationQuality::find(const Signal& signal) const {
    const auto found = std::ranges::find(signals, signal, &SignalQuality::signal);
    return found == signals.end() ? nullptr : &*found;
}

const SignalQuality& StationQuality::mainCode() const {
    return *std::ranges::max_element(signals, {}, [](const SignalQuality& each) {
        const bool onGpsL1 = each.signal.system() == System::Gps && each.signal.band() == 1;
        return std::tuple(each.total.multipathCount > 0, onGpsL1, each.total.multipathCount, each.total.observed);
    });
}

QString StationQuality::definitionText() const {
    switch (definition) {
    case MultipathDefinition::ArcMean:
        return Text::tr("arc mean removed");
    case MultipathDefinition::MovingAverage:
        return Text::tr("moving average of %1 epochs removed").arg(windowEpochs);
    case MultipathDefinition::AnubisBlocks:
        return Text::tr("Anubis's block means removed");
    }
    return {};
}

} // namespace skyglint
