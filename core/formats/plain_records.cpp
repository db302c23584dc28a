#include "core/formats/plain_records.h"

#include "core/formats/fields.h"

#include <algorithm>
#include <bitset>

namespace skyglint {
namespace {

/// An epoch is given up after this many lines beyond those that it should have.
constexpr std::size_t mostStrayLines = 200;

/// Reads F14.3. The point must be in its column: a number anywhere else has lost or gained a character.
bool parseThousandths(const char* text, std::int64_t& result) {
    constexpr int point = 10;
    if (text[point] != '.' && text[point] != ',')
        return false;
    int at = 0;
    while (text[at] == ' ')
        ++at;
    const bool negative = text[at] == '-';
    at += negative || text[at] == '+' ? 1 : 0;
    std::int64_t value = 0;
    bool allDigits = true;
    for (; at < point; ++at) {
        allDigits &= isDecimalDigit(text[at]);
        value = value * 10 + (text[at] - '0');
    }
    for (++at; at < static_cast<int>(numberWidth); ++at) {
        allDigits &= isDecimalDigit(text[at]);
        value = value * 10 + (text[at] - '0');
    }
    result = negative ? -value : value;
    return allDigits;
}

/// Blanks, a zero in any spelling, or the asterisks of a number that was too wide.
bool isMissingValue(std::string_view number) {
    return number == "              " || number.find_first_not_of(" \t*") == std::string_view::npos ||
           (number.size() == numberWidth && toNumber(number) == 0.0);
}

/// Appends `count` fields of a line that starts at `offset` in the epoch's text. False if one is damaged.
bool parseFields(std::string_view line, std::size_t offset, std::size_t count, std::vector<ObservationField>& fields) {
    const std::size_t first = fields.size();
    fields.resize(first + count);
    for (std::size_t index = 0; index < count && index * fieldWidth < line.size(); ++index) {
        const std::string_view text = line.substr(index * fieldWidth, fieldWidth);
        std::int64_t value = 0;
        if (text.size() < numberWidth || !parseThousandths(text.data(), value)) {
            if (!isMissingValue(text.substr(0, numberWidth)))
                return false;
            continue;
        }
        const char indicator = text.size() > numberWidth ? text[numberWidth] : ' ';
        fields[first + index] = {value, offset + index * fieldWidth,
                                 static_cast<std::uint8_t>(isDecimalDigit(indicator) ? indicator - '0' : 0)};
    }
    return true;
}

/// RINEX 3 and 4: one line for each satellite, which starts with its name.
class NamedRecords {
public:
    NamedRecords(LineReader& lines, const ObservationHeader& header, EpochRecords& epoch, RecordWarnings& warnings)
        : lines_(lines), header_(header), epoch_(epoch), warnings_(warnings) {}

    void read(std::size_t announced) {
        std::string_view line;
        for (std::size_t taken = 0; taken < announced + mostStrayLines; ++taken) {
            if (!lines_.next(line)) {
                if (found_ < announced)
                    warnings_.warn(RecordFault::Cut);
                return;
            }
            if (line.starts_with('>') || !take(line, announced)) {
                lines_.putBack();
                break;
            }
        }
        if (found_ != announced)
            warnings_.warn(RecordFault::WrongCount, epoch_.line);
    }

private:
    /// False if the line is not of this epoch.
    bool take(std::string_view line, std::size_t announced) {
        const std::optional<Satellite> satellite = Satellite::parse(line.size() >= 3 ? line.substr(0, 3) : "");
        if (satellite && seen_[satellite->slot()] && satellite->slot() != lastSlot_) {
            // The line that starts the next epoch is lost, so whatever exceeds the count belongs to that one.
            for (; found_ > announced && !epoch_.records.empty(); --found_)
                epoch_.records.pop_back();
            return false;
        }
        const std::size_t count = satellite ? header_.types(satellite->system).size() : 0;
        const std::size_t first = epoch_.fields.size();
        const std::string_view surplus = trimmed(field(line, 3 + count * fieldWidth));
        if (satellite && count > 0 && (surplus.empty() || !hasHeaderLabel(line)) &&
            parseFields(line.substr(3), epoch_.text.size() + 3, count, epoch_.fields)) {
            accept(*satellite, first, surplus);
        } else if (!trimmed(line).empty()) {
            if (found_ >= announced || startsRinexHeader(line))
                return false;
            if (!hasHeaderLabel(line))
                reject(satellite && count == 0);
        }
        epoch_.keep(line, lines_);
        return true;
    }

    void accept(Satellite satellite, std::size_t firstField, std::string_view surplus) {
        if (satellite.slot() == lastSlot_) {
            warnings_.warn(RecordFault::DoubledSatellite);
            return;
        }
        if (!surplus.empty())
            warnings_.warn(RecordFault::SurplusValues);
        epoch_.records.push_back({satellite, firstField});
        seen_.set(satellite.slot());
        lastSlot_ = satellite.slot();
        ++found_;
    }

    void reject(bool lacksTypes) {
        warnings_.warn(lacksTypes ? RecordFault::MissingTypes : RecordFault::DamagedRecord);
        ++found_;
    }

    LineReader& lines_;
    const ObservationHeader& header_;
    EpochRecords& epoch_;
    RecordWarnings& warnings_;
    std::bitset<satelliteSlots> seen_;
    int lastSlot_ = -1;
    std::size_t found_ = 0;
};

/// RINEX 2: a list of the satellites, then a fixed number of lines for each. Nothing but its place tells whose a line
/// is, so the lines are counted up to the next epoch before any is believed.
class ListedRecords {
public:
    ListedRecords(LineReader& lines, const ObservationHeader& header, EpochRecords& epoch, RecordWarnings& warnings)
        : lines_(lines), header_(header), epoch_(epoch), warnings_(warnings),
          typeCount_(header.types(System::Gps).size()),
          linesEach_((typeCount_ + fieldsPerVersion2Line - 1) / fieldsPerVersion2Line) {}

    void read(std::size_t announced) {
        addSatellites(epoch_.text.substr(0, epoch_.text.find_first_of("\r\n")));
        const bool fileEnded = gather();
        const std::size_t expected = satellites_.size() * linesEach_;
        if (body_.size() > expected)
            dropStrayLines(expected);
        if (fileEnded && (body_.size() < expected || satellites_.size() < announced)) {
            warnings_.warn(RecordFault::Cut);
        } else if (body_.size() != expected) {
            warnings_.warn(RecordFault::WrongLineCount, epoch_.line);
            return;
        } else if (satellites_.size() != announced) {
            warnings_.warn(RecordFault::WrongCount, epoch_.line);
        }
        for (std::size_t index = 0; index < satellites_.size() && index * linesEach_ < body_.size(); ++index)
            parseRecord(index);
    }

private:
    struct BodyLine {
        std::size_t offset;
        std::size_t size;
        long long number;
    };

    void addSatellites(std::string_view line) {
        const std::string_view list = field(line, 32, 3 * satellitesPerVersion2Line);
        for (std::size_t at = 0; at + 3 <= list.size() && list.substr(at, 3) != "   "; at += 3)
            satellites_.push_back(Satellite::parse(list.substr(at, 3)));
    }

    static bool continuesList(std::string_view line) {
        return line.size() >= 35 && line.find_first_not_of(' ') >= 32 && isDecimalDigit(line[34]) &&
               line.find_first_of(".,") == std::string_view::npos;
    }

    /// Takes the lines up to the next epoch. True if the file ends first.
    bool gather() {
        std::string_view line;
        while (body_.size() < 2 * satellites_.size() * linesEach_ + mostStrayLines) {
            if (!lines_.next(line))
                return true;
            if (parseEpochLine(line, header_) || hasHeaderLabel(line)) {
                lines_.putBack();
                break;
            }
            const std::size_t offset = epoch_.keep(line, lines_);
            if (body_.size() <= 1 && satellites_.size() < 999 && continuesList(line) &&
                std::ranges::all_of(body_, [this](const BodyLine& other) { return isBlank(other); })) {
                body_.clear();
                addSatellites(line);
            } else {
                body_.push_back({offset, line.size(), lines_.lineNumber()});
            }
        }
        return false;
    }

    std::string_view textOf(const BodyLine& line) const {
        return std::string_view(epoch_.text).substr(line.offset, line.size);
    }
    bool isBlank(const BodyLine& line) const { return trimmed(textOf(line)).empty(); }
    bool isDamaged(const BodyLine& line) const {
        std::vector<ObservationField> unused;
        return !parseFields(textOf(line), 0, fieldsPerVersion2Line, unused);
    }

    /// Leaves `expected` lines, if there is only one likely way to do so. A blank line may be a record without values.
    void dropStrayLines(std::size_t expected) {
        bool doubleSpaced = body_.size() >= 2 * expected;
        for (std::size_t index = 0; doubleSpaced && index < body_.size(); ++index)
            doubleSpaced = isBlank(body_[index]) || (index % 2 == 1 && index < 2 * expected);
        if (doubleSpaced && !isBlank(body_[std::min<std::size_t>(1, body_.size() - 1)]) && expected > 1) {
            for (std::size_t index = 0; index < expected; ++index)
                body_[index] = body_[2 * index + 1];
            body_.resize(expected);
            return;
        }
        while (body_.size() > expected && isBlank(body_.back()))
            body_.pop_back();
        if (body_.size() > expected && isDamaged(body_[expected])) {
            warnings_.warn(RecordFault::DamagedEpoch, body_[expected].number);
            body_.resize(expected);
        }
        if (body_.size() > expected)
            std::erase_if(body_, [this](const BodyLine& line) { return isDamaged(line); });
        if (body_.size() > expected)
            std::erase_if(body_, [this](const BodyLine& line) { return isBlank(line); });
    }

    void parseRecord(std::size_t index) {
        const std::optional<Satellite> satellite = satellites_[index];
        const std::size_t first = epoch_.fields.size();
        for (std::size_t part = 0; part < linesEach_; ++part) {
            const std::size_t place = index * linesEach_ + part;
            const BodyLine line = place < body_.size() ? body_[place] : BodyLine{}; // Past the end of a cut file.
            const std::size_t count = std::min(fieldsPerVersion2Line, typeCount_ - part * fieldsPerVersion2Line);
            if (!parseFields(textOf(line), line.offset, count, epoch_.fields)) {
                warnings_.warn(RecordFault::DamagedRecord, line.number);
                return;
            }
        }
        if (satellite)
            epoch_.records.push_back({*satellite, first});
        else
            warnings_.warn(RecordFault::UnknownSatellite, epoch_.line);
    }

    LineReader& lines_;
    const ObservationHeader& header_;
    EpochRecords& epoch_;
    RecordWarnings& warnings_;
    std::size_t typeCount_;
    std::size_t linesEach_;
    std::vector<std::optional<Satellite>> satellites_;
    std::vector<BodyLine> body_;
};

} // namespace

void readPlainRecords(LineReader& lines, const ObservationHeader& header, const EpochLine& start, EpochRecords& epoch,
                      RecordWarnings& warnings) {
    if (header.isVersion2())
        ListedRecords(lines, header, epoch, warnings).read(start.count);
    else
        NamedRecords(lines, header, epoch, warnings).read(start.count);
}

} // namespace skyglint
