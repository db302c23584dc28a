#include "core/maps/folds.h"

#include <algorithm>
#include <map>
#include <set>

namespace skyglint {
namespace {

constexpr int mostFolds = 4;
constexpr double guardS = 300;
constexpr double slotS = 600;

/// The start of each day, if a fifth of the time observed is observed on another day too. Scraps of days, such as the
/// closing midnight epoch of a daily file, join their neighbour.
std::vector<GpsTime> repeatingDays(const std::vector<GpsTime>& times) {
    std::map<int, std::set<int>> slotsOfDay;
    for (std::size_t index = 0; index < times.size(); ++index)
        if (index == 0 || times[index] != times[index - 1])
            slotsOfDay[times[index].day()].insert(static_cast<int>(times[index].secondOfDay() / slotS));
    std::map<int, int> daysOfSlot;
    std::size_t all = 0;
    std::size_t fullest = 0;
    for (const auto& [day, slots] : slotsOfDay) {
        all += slots.size();
        fullest = std::max(fullest, slots.size());
        for (const int slot : slots)
            ++daysOfSlot[slot];
    }
    std::size_t repeated = 0;
    for (const auto& [slot, days] : daysOfSlot)
        repeated += days > 1 ? days : 0;
    std::vector<GpsTime> starts;
    for (const auto& [day, slots] : slotsOfDay)
        if (5 * repeated >= all && 10 * slots.size() >= fullest)
            starts.push_back(GpsTime() + day * secondsPerDay);
    return starts;
}

} // namespace

Folds::Folds(const std::vector<GpsTime>& times, double shortestBlockS) : starts_(repeatingDays(times)) {
    areDays_ = starts_.size() > 1;
    if (areDays_) {
        count_ = std::min(mostFolds, pieces());
        return;
    }
    // Time is counted only while there are data, so that a gap makes no empty block.
    const auto stepTo = [&](std::size_t index) { return std::min(times[index] - times[index - 1], slotS); };
    double observedS = 0;
    double lastStepS = 0;
    for (std::size_t index = 1; index < times.size(); ++index)
        if (stepTo(index) > 0)
            observedS += lastStepS = stepTo(index);
    observedS += lastStepS;
    const int blocks = std::clamp(static_cast<int>(observedS / shortestBlockS + 1e-6), 1, mostFolds);
    blockS_ = observedS / blocks;
    starts_ = {GpsTime::distantPast()};
    double elapsedS = 0;
    for (std::size_t index = 1; index < times.size() && pieces() < blocks; ++index)
        if ((elapsedS += stepTo(index)) >= blockS_ * pieces() - 1e-6)
            starts_.push_back(times[index]);
    count_ = pieces();
}

int Folds::foldOf(GpsTime time) const {
    const auto later = std::upper_bound(starts_.begin() + 1, starts_.end(), time);
    return static_cast<int>(later - starts_.begin() - 1) % count_;
}

bool Folds::mayTrain(int fold, GpsTime time) const {
    return foldOf(time) != fold && foldOf(time - guardS) != fold && foldOf(time + guardS) != fold;
}

} // namespace skyglint
