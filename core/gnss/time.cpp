#include "core/gnss/time.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <chrono>

namespace skyglint {
namespace {

constexpr std::int64_t nanosecondsPerDay = 86'400'000'000'000;

constexpr int gpsDay(int year, unsigned month, unsigned day) {
    using namespace std::chrono;
    return static_cast<int>((sys_days(std::chrono::year(year) / std::chrono::month(month) / std::chrono::day(day)) -
                             sys_days(1980y / 1 / 6))
                                .count());
}

/// The UTC days that began just after a leap second (IERS Bulletin C).
constexpr std::array leapDays{gpsDay(1981, 7, 1), gpsDay(1982, 7, 1), gpsDay(1983, 7, 1), gpsDay(1985, 7, 1),
                              gpsDay(1988, 1, 1), gpsDay(1990, 1, 1), gpsDay(1991, 1, 1), gpsDay(1992, 7, 1),
                              gpsDay(1993, 7, 1), gpsDay(1994, 7, 1), gpsDay(1996, 1, 1), gpsDay(1997, 7, 1),
                              gpsDay(1999, 1, 1), gpsDay(2006, 1, 1), gpsDay(2009, 1, 1), gpsDay(2012, 7, 1),
                              gpsDay(2015, 7, 1), gpsDay(2017, 1, 1)};

int leapSecondsOnUtcDay(int day) {
    return static_cast<int>(std::ranges::upper_bound(leapDays, day) - leapDays.begin());
}

int secondsBehindGps(TimeScale scale, int day) {
    switch (scale) {
    case TimeScale::BeiDou:
        return 14;
    case TimeScale::Utc:
        return leapSecondsOnUtcDay(day);
    case TimeScale::Tai:
        return -19;
    case TimeScale::Gps:
        break;
    }
    return 0;
}

} // namespace

GpsTime GpsTime::fromWeek(int week, double secondOfWeek) {
    return GpsTime(7 * nanosecondsPerDay * week) + secondOfWeek;
}

std::optional<GpsTime> GpsTime::fromCalendar(const CalendarTime& calendar, TimeScale scale) {
    const auto within = [](double value, double low, double high) { return value >= low && value <= high; };
    if (!within(calendar.year, 1980, 2150) || !within(calendar.month, 1, 12) || !within(calendar.day, 1, 31) ||
        !within(calendar.hour, 0, 24) || !within(calendar.minute, 0, 60) || !within(calendar.second, 0, 61))
        return std::nullopt;
    if (!(std::chrono::year(calendar.year) / calendar.month / calendar.day).ok())
        return std::nullopt;
    const int day = gpsDay(calendar.year, calendar.month, calendar.day);
    const int wholeSeconds = calendar.hour * 3600 + calendar.minute * 60 + secondsBehindGps(scale, day);
    return GpsTime(day * nanosecondsPerDay) + wholeSeconds + calendar.second;
}

std::optional<GpsTime> GpsTime::parse(const QString& text) {
    static const QRegularExpression form(
        R"(^\s*(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?)?\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto whole = [&](int group) { return match.capturedView(group).toInt(); };
    return fromCalendar({whole(1), whole(2), whole(3), whole(4), whole(5), match.capturedView(6).toDouble()});
}

int GpsTime::day() const {
    return static_cast<int>(nanoseconds_ / nanosecondsPerDay) - (nanoseconds_ % nanosecondsPerDay < 0 ? 1 : 0);
}

double GpsTime::secondOfDay() const {
    return *this - GpsTime(day() * nanosecondsPerDay);
}

int GpsTime::dayOfYear() const {
    return day() - gpsDay(calendar().year, 1, 1) + 1;
}

CalendarTime GpsTime::calendar() const {
    using namespace std::chrono;
    const year_month_day date(sys_days(1980y / 1 / 6) + days(day()));
    const std::int64_t ofDay = nanoseconds_ - day() * nanosecondsPerDay;
    const auto minuteOfDay = static_cast<int>(ofDay / 60'000'000'000);
    return {static_cast<int>(date.year()),
            static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day())),
            minuteOfDay / 60,
            minuteOfDay % 60,
            static_cast<double>(ofDay % 60'000'000'000) / 1e9};
}

int GpsTime::leapSeconds() const {
    return leapSecondsOnUtcDay((*this - static_cast<double>(leapSecondsOnUtcDay(day()))).day());
}

QString GpsTime::toString() const {
    const CalendarTime time = calendar();
    QString text = dateString() + QString::asprintf("T%02d:%02d:%012.9f", time.hour, time.minute, time.second);
    while (text.endsWith('0'))
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    return text;
}

QString GpsTime::dateString() const {
    const CalendarTime time = calendar();
    return QString::asprintf("%04d-%02d-%02d", time.year, time.month, time.day);
}

} // namespace skyglint
