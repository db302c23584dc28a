#include "core/formats/coordinate_files.h"
#include "core/formats/csv.h"
#include "core/formats/fields.h"
#include "core/formats/written_time.h"

#include <algorithm>

// RTKLIB's solution files, as its manual's appendix on the positioning solution file lays them out.

namespace skyglint {
namespace {

class PosLines {
public:
    /// Header lines, which are all optional, name the time scale and the form of the position.
    void takeHeader(std::string_view line) {
        const auto has = [&](std::string_view word) { return line.find(word) != std::string_view::npos; };
        if (has("latitude(d"))
            form_ = has("latitude(deg") ? Form::Degrees : Form::Sexagesimal;
        else if (has("x-ecef(m)") || has("e-baseline(m)"))
            form_ = has("x-ecef(m)") ? Form::Global : Form::Baseline;
        else
            return;
        named_ = true;
        aheadS_ = has("JST") ? 9 * 3600 : 0;
        scale_ = has("UTC") || has("JST") ? TimeScale::Utc : TimeScale::Gps;
    }

    static bool isHeader(std::string_view line) { return line.starts_with('%') || line.starts_with("\"%"); }
    bool isNamed() const { return named_; }
    bool isGlobal() const { return form_ != Form::Baseline; }

    std::optional<CoordinateRecord> parse(std::string_view line) {
        // Without any decimal point, the line was saved by a spreadsheet that writes decimal commas.
        if (line.find('.') == std::string_view::npos) {
            respelled_ = line;
            std::ranges::replace(respelled_, ',', '.');
            line = respelled_;
        }
        splitAtAny(line, " \t,;|\"", words_);
        const std::optional<GpsTime> reading = words_.size() >= 7 ? readTime() : std::nullopt;
        if (!reading)
            return std::nullopt;
        const Form form = form_ == Form::Unknown ? guessForm() : form_;
        const std::size_t qualityAt = form == Form::Sexagesimal ? 9 : 5;
        // Without a header, only the full row tells this format from any other table.
        if (words_.size() < qualityAt + (named_ ? 2 : 10) || !toInteger(words_[qualityAt + 1]))
            return std::nullopt;
        const int quality = toInteger(words_[qualityAt]).value_or(-1);
        const auto values = readPosition(form);
        if (quality < 0 || quality > 7 || !values || std::isnan((*values)[0] + (*values)[1] + (*values)[2]))
            return std::nullopt;
        form_ = form;
        return CoordinateRecord{fromReading(*reading - aheadS_, scale_), *values, qualityFromRtklib(quality)};
    }

private:
    enum class Form { Unknown, Degrees, Sexagesimal, Global, Baseline };

    double number(std::size_t index) const { return toNumber(words_[index]).value_or(notANumber); }

    std::optional<GpsTime> readTime() const {
        if (const std::optional<int> week = toInteger(words_[0])) {
            const bool valid =
                *week >= (named_ ? 0 : 500) && *week < 8000 && number(1) >= 0 && number(1) <= secondsPerWeek;
            return valid ? std::optional(GpsTime::fromWeek(*week, number(1))) : std::nullopt;
        }
        std::optional<WrittenTime> date = WrittenTime::parse(words_[0]);
        const std::optional<WrittenTime> clock = WrittenTime::parse(words_[1]);
        if (!date || !clock || date->mayBeSwapped || !clock->hasClock)
            return std::nullopt;
        date->secondOfDay = clock->secondOfDay;
        return date->resolve(DateOrder::Unknown, TimeScale::Gps);
    }

    /// Degrees are written with nine decimals, metres with four.
    Form guessForm() const {
        if (toInteger(words_[2]) && toInteger(words_[3]) && toInteger(words_[5]) && toInteger(words_[6]))
            return Form::Sexagesimal;
        if (isNearEarthSurface({number(2), number(3), number(4)}))
            return Form::Global;
        return field(words_[2], words_[2].find('.')).size() > 6 ? Form::Degrees : Form::Baseline;
    }

    /// The sign stands on the degrees, even if those are zero.
    double sexagesimal(std::size_t first) const {
        const double size = std::abs(number(first)) + number(first + 1) / 60 + number(first + 2) / 3600;
        return words_[first].starts_with('-') ? -size : size;
    }

    std::optional<std::array<double, 3>> readPosition(Form form) const {
        if (form == Form::Sexagesimal)
            return globalValuesOf({sexagesimal(2), sexagesimal(5), number(8)});
        if (form == Form::Degrees)
            return globalValuesOf({number(2), number(3), number(4)});
        return std::array{number(2), number(3), number(4)};
    }

    Form form_ = Form::Unknown;
    bool named_ = false;
    TimeScale scale_ = TimeScale::Gps;
    double aheadS_ = 0;
    std::string respelled_;
    std::vector<std::string_view> words_;
};

} // namespace

bool looksLikeRtklibPositions(std::string_view head) {
    PosLines parser;
    int good = 0;
    int bad = 0;
    bool hasHeader = false;
    bool hasTitle = false;
    for (const std::string_view line : headLines(head)) {
        if (PosLines::isHeader(trimmed(line))) {
            parser.takeHeader(line);
            hasHeader = true;
        } else if (!trimmed(line).empty() && !line.starts_with("```")) {
            ++(parser.parse(line) ? good : bad);
            hasTitle = hasTitle || good == 0;
        }
    }
    // Other text above the rows may be a table's own header, which says better what its columns are.
    if (hasTitle && !hasHeader)
        return false;
    return good > bad || (bad == 0 && (parser.isNamed() || head.starts_with("% program ")));
}

CoordinateTrack readRtklibPositions(LineReader& lines, Diagnostics& diagnostics, const Job& job) {
    CoordinateTrack track{lines.name()};
    PosLines parser;
    SkippedLines skipped;
    for (std::string_view line; lines.next(line);) {
        watchCoordinateLines(lines, track.records.size(), job);
        line = trimmed(line);
        if (PosLines::isHeader(line)) {
            parser.takeHeader(line);
        } else if (const std::optional<CoordinateRecord> record = parser.parse(line)) {
            if (!track.records.empty() && track.isGlobal != parser.isGlobal())
                throw InputError(Text::tr("Baselines and positions are mixed in this file. Split it here."), track.file,
                                 lines.lineNumber());
            track.isGlobal = parser.isGlobal();
            track.records.push_back(*record);
        } else if (!line.empty() && !line.starts_with('$')) {
            skipped.add(lines.lineNumber(), Text::tr("This line is not a time, a position, Q and a satellite count."));
        }
    }
    skipped.conclude(track.file, !track.records.empty(), diagnostics);
    if (!parser.isNamed())
        diagnostics.note(Text::tr("This file has no header. Its times are taken as GPS time, and its rows as %1.")
                             .arg(track.isGlobal ? Text::tr("positions") : Text::tr("east, north and up")),
                         track.file);
    return track;
}

} // namespace skyglint
