#include "core/formats/observation_records.h"

#include "core/formats/fields.h"
#include "core/formats/records.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr int warningsOfOneKind = 10;

std::optional<GpsTime> parseEpochTime(std::string_view text, TimeScale scale) {
    std::string respelled(text);
    std::ranges::replace(respelled, ',', '.');
    return toTime(respelled, scale);
}

QString describeFault(RecordFault fault) {
    switch (fault) {
    case RecordFault::DamagedRecord:
        return Text::tr("This satellite's record is damaged or cut, and is left out.");
    case RecordFault::DamagedEpoch:
        return Text::tr(
            "An epoch should start here, but the line is damaged or lost. All up to the next epoch is left out.");
    case RecordFault::Cut:
        return Text::tr("The file ends in the middle of an epoch. The records before the cut are used.");
    case RecordFault::WrongCount:
        return Text::tr("This epoch does not have the number of satellites that it announces. Those found are used.");
    case RecordFault::WrongLineCount:
        return Text::tr("This epoch has too few or too many lines for its satellites, so it is unknown whose values "
                        "they are. It is left out.");
    case RecordFault::DoubledSatellite:
        return Text::tr("This satellite is given twice in one epoch. Its first record is used.");
    case RecordFault::SurplusValues:
        return Text::tr("This record has more values than the header has types. The rest are left out.");
    case RecordFault::MissingTypes:
        return Text::tr(
            "The header lists no observation types for this satellite's system, so its record is left out.");
    case RecordFault::UnknownSatellite:
        return Text::tr("This epoch names a satellite of no known system or number. Its record is left out.");
    case RecordFault::DamagedDifferences:
        return Text::tr("This Hatanaka record is damaged or cut. The values that build on it are left out, until the "
                        "satellite's signals start anew.");
    case RecordFault::DamagedHatanakaEpoch:
        return Text::tr("A Hatanaka epoch should start here, but a line is damaged, added or lost. Epochs build on "
                        "each other, so all up to the next fresh start is left out. Fetch the file again.");
    case RecordFault::UnreadableHeaderLine:
        return Text::tr("This header line cannot be read, and is passed over.");
    case RecordFault::WrongTypeCount:
        return Text::tr(
            "The header does not list the number of observation types that it announces. Those listed are used.");
    case RecordFault::NoEndOfHeader:
        return Text::tr("The header has no END OF HEADER line. It is taken to end here.");
    case RecordFault::OtherFile:
        return Text::tr("A file that holds no usable observations was joined on here, and is left out. Give it as a "
                        "file of its own.");
    case RecordFault::Moving:
        return Text::tr("The file says that the receiver moves. Skyglint needs one that stands still: use only the "
                        "time in which it did.");
    case RecordFault::Disorder:
        return Text::tr("This epoch is not later than the one before it. Epochs are put in order, and of a value given "
                        "twice the first is used.");
    }
    return {};
}

} // namespace

void EpochRecords::clear() {
    records.clear();
    fields.clear();
    text.clear();
}

std::size_t EpochRecords::keep(std::string_view content, const LineReader& lines) {
    const std::size_t offset = text.size();
    text += content;
    text += lines.lineEnd();
    return offset;
}

std::optional<EpochLine> parseEpochLine(std::string_view line, const ObservationHeader& header) {
    std::size_t flagColumn = 28;
    if (header.isVersion2()) {
        // Column 27 holds the point of a record's second number, and is blank in an epoch line.
        if (line.size() < 30 || line[26] != ' ' || (line[flagColumn] == ' ' && line[18] != '.'))
            return std::nullopt;
    } else {
        if (!line.starts_with('>') || line.size() < 30)
            return std::nullopt;
        line.remove_prefix(1);
        flagColumn = 30;
        // Some programs write the seconds a little wider or narrower.
        if (const std::size_t point = line.find('.'); point < 28 && !field(line, 28, 3).starts_with("  "))
            flagColumn = line.find_first_not_of(' ', line.find(' ', point));
        if (flagColumn >= line.size())
            return std::nullopt;
    }
    const std::string_view timeText = trimmed(line.substr(0, flagColumn));
    const EpochLine result{timeText.empty() ? std::nullopt : parseEpochTime(timeText, header.timeScale),
                           line[flagColumn] == ' ' ? 0 : line[flagColumn] - '0',
                           toInteger(field(line, flagColumn + 1, 3)).value_or(-1)};
    const bool isTimelessEvent = timeText.empty() && result.flag >= 2 && result.flag <= 5;
    if (isTimelessEvent && trimmed(field(line, flagColumn + 1)).empty())
        return EpochLine{std::nullopt, result.flag, 0};
    if (result.flag < 0 || result.flag > 6 || result.count < 0 || !(result.time || isTimelessEvent))
        return std::nullopt;
    return result;
}

bool appendFixed(std::string& text, std::int64_t units, int decimals, std::size_t width) {
    std::array<char, 32> digits{};
    std::size_t at = digits.size();
    std::uint64_t rest = units < 0 ? 0 - static_cast<std::uint64_t>(units) : static_cast<std::uint64_t>(units);
    for (int place = 0; place <= decimals || rest > 0; ++place, rest /= 10) {
        if (place == decimals)
            digits[--at] = '.';
        digits[--at] = static_cast<char>('0' + rest % 10);
    }
    if (units < 0)
        digits[--at] = '-';
    const std::size_t size = digits.size() - at;
    if (size > width)
        return false;
    text.append(width - size, ' ').append(&digits[at], size);
    return true;
}

void RecordWarnings::warn(RecordFault fault, long long line) {
    if (++counts_[fault] <= warningsOfOneKind)
        diagnostics_.warn(describeFault(fault), lines_.name(), line > 0 ? line : lines_.lineNumber());
}

void RecordWarnings::finish() {
    for (const auto& [fault, count] : std::exchange(counts_, {}))
        if (count > warningsOfOneKind)
            diagnostics_.warn(
                Text::tr("At %1 more places: %2").arg(count - warningsOfOneKind).arg(describeFault(fault)),
                lines_.name());
}

} // namespace skyglint
