#include "core/formats/hatanaka.h"

#include "core/formats/fields.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr std::size_t listColumnVersion2 = 32;
constexpr std::size_t listColumnVersion3 = 41;
constexpr std::size_t clockColumnVersion2 = 68;

/// In a difference of text, a blank keeps the character, '&' clears it, and any other replaces it.
void applyTextDifference(std::string& text, std::string_view difference) {
    if (text.size() < difference.size())
        text.resize(difference.size(), ' ');
    for (std::size_t index = 0; index < difference.size(); ++index)
        if (difference[index] != ' ')
            text[index] = difference[index] == '&' ? ' ' : difference[index];
}

} // namespace

inline bool HatanakaDecoder::Arc::take(const char*& at, const char* end) {
    const bool isFirst = end - at > 2 && at[1] == '&' && isDecimalDigit(at[0]);
    if (isFirst) {
        order = at[0] - '0';
        reached = 0;
        at += 2;
    }
    const bool negative = *at == '-';
    at += negative ? 1 : 0;
    const char* digits = at;
    std::uint64_t number = 0;
    for (; at < end && isDecimalDigit(*at); ++at)
        number = number * 10 + static_cast<std::uint64_t>(*at - '0');
    if (at == digits || at - digits > 18 || (at < end && *at != ' ') || order < 0) {
        at = std::find(at, end, ' ');
        order = -1;
        return false;
    }
    if (!isFirst && reached < order)
        ++reached;
    std::uint64_t sum = differences[reached] = negative ? 0 - number : number;
    for (int level = reached - 1; level >= 0; --level)
        sum = differences[level] += sum;
    return true;
}

HatanakaDecoder::HatanakaDecoder(LineReader& lines, const ObservationHeader& header, RecordWarnings& warnings,
                                 bool writesText)
    : lines_(lines), header_(header), warnings_(warnings), writesText_(writesText), satellites_(satelliteSlots) {}

bool HatanakaDecoder::read(EpochRecords& epoch) {
    Start start = started_ ? Start::Epoch : readStart();
    if (start == Start::Other)
        return false;
    if (start == Start::Epoch) {
        readRecords(epoch);
        // A line lost or added gives records to the wrong satellites, and shows only where the next epoch should start.
        start = readStart();
    }
    started_ = start == Start::Epoch;
    if (start == Start::Damaged) {
        if (!std::exchange(skipping_, true))
            warnings_.warn(RecordFault::DamagedHatanakaEpoch);
        epochText_.clear();
        epoch.clear();
    }
    return true;
}

bool HatanakaDecoder::startsAnew(std::string_view line) const {
    return line.starts_with(header_.isVersion2() ? '&' : '>');
}

std::string_view HatanakaDecoder::satelliteList() const {
    return field(epochText_, header_.isVersion2() ? listColumnVersion2 : listColumnVersion3);
}

HatanakaDecoder::Start HatanakaDecoder::readStart() {
    for (std::string_view line; lines_.next(line);) {
        if (!header_.isVersion2() && line.starts_with('&'))
            continue; // Reserved for extensions of the format.
        const bool isFresh = startsAnew(line);
        epochIsRepeat_ = trimmed(line).empty();
        if (epochIsRepeat_ && epochText_.empty())
            continue;
        const bool isEpoch = takeEpochLine(line);
        if ((isEpoch && !epochLine_.hasObservations()) || (!isEpoch && startsRinexHeader(line))) {
            epochText_.clear();
            lines_.putBack();
            return Start::Other;
        }
        if (!isEpoch && !lines_.lineEnd().empty())
            return Start::Damaged;
        epochLineNumber_ = lines_.lineNumber();
        if (!lines_.next(line)) {
            if (!epochIsRepeat_)
                warnings_.warn(RecordFault::Cut);
            break;
        }
        if (isFresh) {
            ++epochCount_; // So that no satellite continues from the epoch before.
            clock_ = {};
            skipping_ = false;
        }
        if (takeClockLine(line))
            return Start::Epoch;
        if (!epochIsRepeat_)
            return Start::Damaged;
        lines_.putBack(); // It was a stray blank line.
    }
    return Start::Other;
}

bool HatanakaDecoder::takeEpochLine(std::string_view line) {
    if (startsAnew(line))
        epochText_.clear();
    else if (epochText_.empty() || (!line.empty() && line[0] != ' '))
        return false;
    applyTextDifference(epochText_, line);
    const std::optional<EpochLine> parsed = parseEpochLine(epochText_, header_);
    if (!parsed)
        return false;
    epochLine_ = *parsed;
    if (!parsed->hasObservations())
        return startsAnew(line);
    return satelliteList().size() >= 3 * static_cast<std::size_t>(parsed->count);
}

bool HatanakaDecoder::takeClockLine(std::string_view line) {
    // Version 3.1 adds the five digits of the picoseconds, as text, after a blank.
    const std::string_view number = line.substr(0, line.find(' '));
    std::string_view extra = field(line, number.size() + 1);
    extra = extra.substr(0, extra.find_last_not_of(' ') + 1);
    if (extra.size() > (header_.version > 4.015 ? 5 : 0))
        return false;
    applyTextDifference(picoseconds_, extra);
    if (number.empty()) {
        clock_ = {};
        return true;
    }
    const char* at = number.data();
    return clock_.take(at, at + number.size());
}

void HatanakaDecoder::readRecords(EpochRecords& epoch) {
    ++epochCount_;
    epoch.time = epochLine_.time.value_or(GpsTime());
    epoch.powerFailed = epochLine_.flag == 1;
    epoch.line = epochLineNumber_;
    if (!lines_.lineEnd().empty())
        lineEnd_ = lines_.lineEnd();
    if (writesText_)
        writeEpochLine(epoch.text);
    bool cut = false;
    for (int index = 0; index < epochLine_.count; ++index) {
        const std::string_view name = satelliteList().substr(3 * index, 3);
        const std::optional<Satellite> satellite = Satellite::parse(name);
        const std::size_t recordsBefore = epoch.records.size();
        std::string_view line;
        if (cut || !lines_.next(line)) {
            cut = true;
        } else if (startsAnew(line) || (line.size() >= 80 && line[79] == 'E' && startsRinexHeader(line))) {
            lines_.putBack();
            cut = true;
        } else if (!satellite) {
            warnings_.warn(RecordFault::UnknownSatellite, epoch.line);
        } else {
            takeRecord(line, *satellite, index + 1 == epochLine_.count, epoch);
        }
        if (writesText_)
            writeRecord(name,
                        satellite && epoch.records.size() > recordsBefore ? &satellites_[satellite->slot()] : nullptr,
                        epoch);
    }
    if (cut && epochIsRepeat_)
        epoch.clear(); // Blank lines after the last epoch.
    else if (cut)
        warnings_.warn(RecordFault::Cut);
}

void HatanakaDecoder::takeRecord(std::string_view line, Satellite satellite, bool endsEpoch, EpochRecords& epoch) {
    const std::size_t count = header_.types(satellite.system).size();
    if (count == 0) {
        warnings_.warn(RecordFault::MissingTypes);
        return;
    }
    SatelliteArcs& state = satellites_[satellite.slot()];
    if (state.lastEpoch != epochCount_ - 1 || state.arcs.size() != count)
        state = {std::vector<Arc>(count), std::string(2 * count, ' ')};
    state.lastEpoch = epochCount_;

    // A number cut short is still a number. A last line without a line end is believed only if it completes its epoch
    // and has as many values as the satellite had before.
    const bool mayBeCut = lines_.lineEnd().empty();
    const auto valueCount = [&] {
        return std::ranges::count_if(state.arcs, [](const Arc& arc) { return arc.order >= 0; });
    };
    const auto valuesBefore = mayBeCut ? valueCount() : 0;
    const bool intact = decode(line, state);
    if (mayBeCut && (!endsEpoch || valueCount() < valuesBefore)) {
        warnings_.warn(RecordFault::DamagedRecord);
        return;
    }
    if (!intact && !state.damaged)
        warnings_.warn(RecordFault::DamagedDifferences);
    state.damaged = !intact;

    const std::size_t first = epoch.fields.size();
    epoch.records.push_back({satellite, first});
    epoch.fields.resize(first + count);
    for (std::size_t index = 0; index < count; ++index) {
        ObservationField& value = epoch.fields[first + index];
        const char indicator = state.flags[2 * index];
        value.thousandths = state.arcs[index].value();
        value.indicator = isDecimalDigit(indicator) ? indicator - '0' : 0;
        if (header_.isVersion2() && state.arcs[index].order < 0) // Version 1 clears the flags of a missing value.
            state.flags[2 * index] = state.flags[2 * index + 1] = ' ';
    }
}

bool HatanakaDecoder::decode(std::string_view line, SatelliteArcs& state) {
    const char* at = line.data();
    const char* end = at + line.size();
    bool intact = true;
    bool aligned = true;
    for (Arc& arc : state.arcs) {
        if (at == end || *at == ' ') {
            arc.order = -1;
        } else if (const bool hadValue = arc.order >= 0; !arc.take(at, end)) {
            intact = false;
            aligned = aligned && !hadValue && state.damaged;
        }
        at += at < end ? 1 : 0;
    }
    const std::string_view flags(at, end);
    aligned = aligned && trimmed(field(flags, state.flags.size())).empty();
    applyTextDifference(state.flags, flags.substr(0, state.flags.size()));
    if (!aligned) // Damage may have swallowed or added a blank, and so moved the words to other types.
        for (Arc& arc : state.arcs)
            arc.order = -1;
    return intact && aligned;
}

void HatanakaDecoder::endLine(std::string& text) const {
    text.resize(text.find_last_not_of(' ') + 1);
    text += lineEnd_;
}

void HatanakaDecoder::writeEpochLine(std::string& text) const {
    const std::string_view list = satelliteList().substr(0, 3 * epochLine_.count);
    const bool hasClock = clock_.order >= 0;
    if (!header_.isVersion2()) {
        text = epochText_.substr(0, listColumnVersion3);
        text.resize(listColumnVersion3, ' ');
        if (!hasClock || !appendFixed(text, clock_.value(), 12, 15))
            text.append(15, ' ');
        text += ' ' + picoseconds_;
        endLine(text);
        return;
    }
    constexpr std::size_t listWidth = 3 * satellitesPerVersion2Line;
    text = epochText_.substr(0, listColumnVersion2).append(list.substr(0, listWidth));
    text.resize(clockColumnVersion2, ' ');
    if (hasClock)
        appendFixed(text, clock_.value(), 9, 12);
    endLine(text);
    for (std::size_t at = listWidth; at < list.size(); at += listWidth) {
        text.append(listColumnVersion2, ' ').append(list.substr(at, listWidth));
        endLine(text);
    }
}

/// A record that was lost (null) is written without values, so that the epoch keeps its count of satellites.
void HatanakaDecoder::writeRecord(std::string_view name, const SatelliteArcs* state, EpochRecords& epoch) const {
    std::string& text = epoch.text;
    const bool isVersion2 = header_.isVersion2();
    if (!isVersion2)
        text += name;
    const std::size_t count = state ? state->arcs.size() : header_.types(System::Gps).size();
    for (std::size_t index = 0; index < count; ++index) {
        if (isVersion2 && index > 0 && index % fieldsPerVersion2Line == 0)
            endLine(text);
        if (!state)
            continue;
        ObservationField& value = epoch.fields[epoch.fields.size() - count + index];
        value.offset = text.size();
        if (state->arcs[index].order < 0 || !appendFixed(text, value.thousandths, 3, numberWidth)) {
            text.append(numberWidth, ' ');
            value.thousandths = 0;
        }
        text.append(state->flags, 2 * index, 2);
    }
    endLine(text);
}

} // namespace skyglint
