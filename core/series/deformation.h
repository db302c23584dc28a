#pragma once

#include "core/series/series_filter.h"

namespace skyglint {

/// What the shift of a block's mean from the reference mean is divided by.
enum class DeformationTest {
    Correlated, ///< The scatter of block means in the reference period, which holds all correlation of the epochs.
    Paper,      ///< The block's standard deviation s (Zhang and Schwieger, eq. 8).
    Independent ///< s/√n: right only if epochs are independent.
};

struct TestOptions {
    DeformationTest test = DeformationTest::Correlated;
    double level = 0.05;
    bool filtered = true;  ///< Whether s is taken after the filter or before.
    GpsTime referenceFrom; ///< The reference starts with the first block that starts at or after this.
    std::size_t referenceBlocks = 16;
    bool referenceAtMostHalf = true;     ///< Shortens the reference of a short series.
    bool referenceEndsAtMovement = true; ///< Ends it before two blocks that have plainly moved.
};

/// Hits among trials.
struct Rate {
    std::size_t hits = 0;
    std::size_t trials = 0;

    void add(bool hit) { *this += {hit ? 1U : 0U, 1}; }
    void operator+=(const Rate& other) { *this = {hits + other.hits, trials + other.trials}; }
    double share() const { return trials > 0 ? static_cast<double>(hits) / static_cast<double>(trials) : notANumber; }
};

struct BlockVerdict {
    bool isReference = false;
    double shiftM = notANumber; ///< From the reference mean.
    double limitM = notANumber; ///< NaN if the block is not tested: in or before the reference, or under half full.

    bool isTested() const { return !std::isnan(limitM); }
    bool exceeds() const { return std::abs(shiftM) > limitM; }
};

/// Two successive blocks beyond their limits on the same side. It lasts while the blocks after them stay so.
struct Alarm {
    std::size_t component = 0;
    std::size_t block = 0; ///< The one that confirms it.
    GpsTime onset;         ///< A step found in or just before the first of the two blocks, or else its start.
    GpsTime time;          ///< The end of the second.
    double shiftM = 0;
};

struct ComponentVerdicts {
    double referenceMeanM = notANumber;
    std::vector<BlockVerdict> blocks;
    std::vector<Alarm> alarms;
    Rate quietBlocks; ///< Reference blocks that exceed when tested against the rest of the reference.
    Rate quietPairs;  ///< Successive pairs of them that would raise an alarm.
};

/// Block by block, using nothing that comes after the reference but the block itself.
ComponentVerdicts testComponent(const CoordinateSeries& series, const std::vector<SeriesBlock>& blocks,
                                std::size_t component, const TestOptions& options);

/// Whether the block and the one just before it in time both exceed their limits, on the same side.
bool confirmsAlarm(const std::vector<SeriesBlock>& blocks, const std::vector<BlockVerdict>& verdicts,
                   std::size_t block);

} // namespace skyglint
