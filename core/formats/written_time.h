#pragma once

#include "core/gnss/time.h"

#include <array>
#include <string_view>

namespace skyglint {

enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// A date, a time of day or both, as people and spreadsheets write them: 2024-03-05T10:00:00Z, 5.3.24 10:00,
/// 3/5/2024 10:00:00 AM, 5 Mar 2024, 20240305, 10:00:00,5.
struct WrittenTime {
    int year = 0; ///< 0 without a date.
    int month = 0;
    int day = 0;
    bool mayBeSwapped = false; ///< Month and day were read day first from a spelling that has both orders.
    bool hasClock = false;
    double secondOfDay = 0;
    std::optional<int> zoneS; ///< Ahead of UTC, if a zone is written.

    static std::optional<WrittenTime> parse(std::string_view text);

    /// The only order that gives a date, if there is just one.
    DateOrder impliedOrder() const;
    /// A written zone outranks `scale`. Nothing without a valid date.
    std::optional<GpsTime> resolve(DateOrder order, TimeScale scale) const;
};

/// The GPS time of a reading in another scale, given as if it were GPS time.
GpsTime fromReading(GpsTime reading, TimeScale scale);

} // namespace skyglint
