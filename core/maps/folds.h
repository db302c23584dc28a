#pragma once

#include "core/gnss/time.h"

#include <vector>

namespace skyglint {

/// A division of time into parts that are held out in turn. Neighbouring epochs share their errors, so the parts are
/// whole days where the days cover the same hours, and otherwise unbroken blocks.
class Folds {
public:
    /// `times` ascend and may repeat. A block holds at least `shortestBlockS` of data; if there are not two such
    /// blocks, count() is 1.
    Folds(const std::vector<GpsTime>& times, double shortestBlockS);

    /// A single fold: nothing is held out.
    Folds() = default;

    int count() const { return count_; }
    bool areDays() const { return areDays_; }
    /// The number of days, or of blocks.
    int pieces() const { return static_cast<int>(starts_.size()); }
    /// Of data in one block, in seconds.
    double blockS() const { return blockS_; }

    /// Of the last day or block.
    GpsTime lastStart() const { return starts_.back(); }

    int foldOf(GpsTime time) const;
    /// False within the fold, and within five minutes of it.
    bool mayTrain(int fold, GpsTime time) const;

private:
    std::vector<GpsTime> starts_{GpsTime::distantPast()};
    int count_ = 1;
    bool areDays_ = false;
    double blockS_ = 0;
};

} // namespace skyglint
