#include "core/formats/observation_stream.h"

#include "core/formats/fields.h"
#include "core/formats/plain_records.h"

namespace skyglint {
namespace {

constexpr long long mostHeaderLines = 100'000;
constexpr long long mostLinesBeforeHeader = 100;

} // namespace

ObservationStream::ObservationStream(LineReader& lines, Diagnostics& diagnostics, Job job, bool needsText)
    : lines_(lines), job_(std::move(job)), needsText_(needsText), warnings_(lines, diagnostics) {}

ObservationStream::Part ObservationStream::next() {
    current_.clear();
    if (partCount_++ == 0)
        return readFirstHeader();
    if (partCount_ % 512 == 0)
        job_.report(lines_.shareRead(), Text::tr("Reading observations"));
    if (hatanaka_ && hatanaka_->read(current_))
        return Part::Epoch;
    if (std::string_view line; lines_.next(line))
        return readBody(line);
    warnings_.finish();
    return Part::End;
}

ObservationStream::Part ObservationStream::readFirstHeader() {
    std::string_view line;
    for (long long count = 0; count < mostLinesBeforeHeader && lines_.next(line); ++count) {
        if (!startsRinexHeader(line))
            continue;
        lines_.putBack();
        if (readHeader() != Part::Header)
            throw InputError(whyUnusable(), lines_.name(), lines_.lineNumber());
        return Part::Header;
    }
    throw InputError(Text::tr("This is not RINEX: it does not start with a RINEX VERSION / TYPE line."), lines_.name());
}

QString ObservationStream::whyUnusable() const {
    if (header_.version == 0)
        return Text::tr("The header's RINEX VERSION / TYPE line is missing or damaged. Fetch the file again.");
    if (header_.fileType != 'O')
        return Text::tr("This RINEX file does not hold observations.");
    if (header_.version < 2 || header_.version >= 5)
        return Text::tr("This is RINEX %1. Convert it to version 2, 3 or 4.").arg(header_.version);
    if (!header_.hasTypes())
        return Text::tr("The header lists no observation types, so the records cannot be read. "
                        "Fetch or convert the file again.");
    return {};
}

ObservationStream::Part ObservationStream::readHeader() {
    header_ = {};
    hatanaka_.reset();
    std::string_view line;
    for (long long count = 0; count < mostHeaderLines; ++count) {
        headerEnd_ = current_.text.size();
        if (!lines_.next(line))
            break;
        if (header_.version > 0 && !hasHeaderLabel(line) && parseEpochLine(line, header_)) {
            warnings_.warn(RecordFault::NoEndOfHeader);
            lines_.putBack();
            break;
        }
        const ObservationHeader::Line kind = header_.take(line);
        if (kind != ObservationHeader::Line::Hatanaka)
            current_.keep(line, lines_);
        if (kind == ObservationHeader::Line::Unreadable)
            warnings_.warn(RecordFault::UnreadableHeaderLine);
        if (kind == ObservationHeader::Line::End)
            break;
    }
    if (!header_.settle())
        warnings_.warn(RecordFault::WrongTypeCount);
    usable_ = whyUnusable().isEmpty();
    if (!usable_)
        return Part::Other;
    if (header_.markerMoves)
        warnings_.warn(RecordFault::Moving);
    if (header_.isHatanaka)
        hatanaka_.emplace(lines_, header_, warnings_, needsText_);
    return Part::Header;
}

ObservationStream::Part ObservationStream::readBody(std::string_view line) {
    std::string respelled;
    if (hatanaka_ && line.starts_with('&'))
        line = respelled.assign(line).replace(0, 1, " ");
    const std::optional<EpochLine> start = usable_ ? parseEpochLine(line, header_) : std::nullopt;
    if (!start && startsRinexHeader(line)) {
        const long long first = lines_.lineNumber();
        lines_.putBack();
        const Part part = readHeader();
        if (part != Part::Header)
            warnings_.warn(RecordFault::OtherFile, first);
        return part;
    }
    if (!start && usable_ && hasHeaderLabel(line)) { // A header line that no event announces.
        takeHeaderLine(line);
        header_.settle();
        return Part::Event;
    }
    current_.keep(line, lines_);
    if (!start) {
        if (usable_ && !trimmed(line).empty() && !std::exchange(skipping_, true))
            warnings_.warn(RecordFault::DamagedEpoch);
        return Part::Other;
    }
    skipping_ = false;
    current_.line = lines_.lineNumber();
    if (!start->hasObservations() && (start->flag != 6 || hatanaka_)) {
        readEvent(*start);
        return Part::Event;
    }
    current_.time = start->time.value_or(GpsTime());
    current_.powerFailed = start->flag == 1;
    readPlainRecords(lines_, header_, *start, current_, warnings_);
    return start->hasObservations() ? Part::Epoch : Part::Other;
}

void ObservationStream::takeHeaderLine(std::string_view line) {
    current_.keep(line, lines_);
    if (header_.take(line) == ObservationHeader::Line::Unreadable)
        warnings_.warn(RecordFault::UnreadableHeaderLine);
}

void ObservationStream::readEvent(const EpochLine& start) {
    if (start.flag == 2)
        warnings_.warn(RecordFault::Moving);
    Station& station = header_.station;
    const QString marker = station.markerName;
    const std::optional<Ecef> position = std::exchange(station.position, std::nullopt);
    std::string_view line;
    for (int count = 0; count < start.count && lines_.next(line); ++count) {
        if (!hasHeaderLabel(line) && parseEpochLine(line, header_)) {
            lines_.putBack();
            break;
        }
        takeHeaderLine(line);
    }
    if (!station.position && station.markerName == marker) // A new marker does not inherit the position.
        station.position = position;
    header_.settle();
}

} // namespace skyglint
