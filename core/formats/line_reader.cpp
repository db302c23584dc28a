#include "core/formats/line_reader.h"

#include "core/formats/byte_source.h"
#include "core/formats/fields.h"

#include <QStringDecoder>

#include <algorithm>
#include <optional>

namespace skyglint {
namespace {

constexpr std::size_t headBytes = 8 << 10;
constexpr std::size_t longestLineBytes = 16 << 20;
constexpr std::string_view byteOrderMark = "\xef\xbb\xbf";
constexpr char controlZ = '\x1a';
constexpr char noBreakByte = '\xa0';

/// UTF-16 or UTF-32, known by its mark; or UTF-16 without one, known by the zero in every second byte.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view start) {
    start = start.substr(0, 32);
    const auto marked = QStringConverter::encodingForData({start.data(), std::ssize(start)});
    if (marked)
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    const auto zerosAt = [&](std::size_t parity) {
        for (std::size_t index = 0; index < start.size(); ++index)
            if ((start[index] == '\0') != (index % 2 == parity))
                return false;
        return start.size() >= 8;
    };
    if (zerosAt(1))
        return QStringConverter::Utf16LE;
    return zerosAt(0) ? std::optional(QStringConverter::Utf16BE) : std::nullopt;
}

/// Marks can stand at the start of any line, where files were joined.
std::string_view withoutMarks(std::string_view line) {
    while (line.ends_with(controlZ))
        line.remove_suffix(1);
    while (line.starts_with(controlZ))
        line.remove_prefix(1);
    if (line.starts_with(byteOrderMark))
        line.remove_prefix(byteOrderMark.size());
    return line;
}

/// Turns into blanks the no-break spaces that a web page or a mail leaves, in UTF-8 or as Latin-1's only letter
/// outside ASCII. They stay in a line with quoted text, and where all of them could mark thousands.
std::string withPlainSpaces(std::string_view line) {
    const auto isOtherLetter = [](char byte) { return static_cast<unsigned char>(byte) > 127 && byte != noBreakByte; };
    const std::string_view space = std::ranges::any_of(line, isOtherLetter) ? "\xc2\xa0" : "\xa0";
    const auto isDigitAt = [line](std::size_t index) {
        return index < line.size() && line[index] >= '0' && line[index] <= '9';
    };
    const auto startsThreeDigits = [&](std::size_t index) {
        return isDigitAt(index) && isDigitAt(index + 1) && isDigitAt(index + 2) && !isDigitAt(index + 3);
    };
    std::string plain;
    bool separatesWords = false;
    std::size_t done = 0;
    for (std::size_t at = 0; (at = line.find(space, done)) != std::string_view::npos; done = at + space.size()) {
        plain.append(line.substr(done, at - done)).append(" ");
        separatesWords = separatesWords || !isDigitAt(at - 1) || !startsThreeDigits(at + space.size());
    }
    if (!separatesWords || line.find('"') != std::string_view::npos)
        return std::string(line);
    return plain.append(line.substr(done));
}

/// Where a RINEX or SP3 file starts within a line, as it does when the file before it lacked a final line end; else 0.
std::size_t startOfJoinedFile(std::string_view line) {
    constexpr std::size_t headerWidth = 80;
    constexpr std::size_t versionWidth = 9;
    if (line.starts_with("EOF")) {
        const std::size_t next = line.find_first_not_of(' ', 3);
        return next != std::string_view::npos && line[next] == '#' ? next : 0;
    }
    if (line.size() <= headerWidth ||
        !(line.ends_with("RINEX VERSION / TYPE") || line.ends_with("CRINEX VERS   / TYPE")))
        return 0;
    const auto hasVersionAt = [line](std::size_t start) {
        const double version = toNumber(line.substr(start, versionWidth)).value_or(0);
        return version >= 1 && version < 5;
    };
    const std::size_t start = line.size() - headerWidth;
    const bool onlyShifted = start < versionWidth && hasVersionAt(0);
    return hasVersionAt(start) && !onlyShifted ? start : 0;
}

/// The line end with which the text starts. CR CR LF is what two conversions to Windows' form leave.
std::string_view lineEndAt(std::string_view text) {
    for (const std::string_view end : {"\n", "\r\n", "\r\r\n", "\r"})
        if (text.starts_with(end))
            return end;
    return {};
}

class StreamedLines final : public LineReader {
public:
    StreamedLines(ByteSource& bytes, QString name) : bytes_(bytes), name_(std::move(name)) {
        if (const auto encoding = wideEncodingOf(bytes.peek(32)))
            decoder_.emplace(*encoding);
    }
    StreamedLines(std::unique_ptr<ByteSource> bytes, QString name) : StreamedLines(*bytes, std::move(name)) {
        ownedBytes_ = std::move(bytes);
    }

    bool next(std::string_view& line) override {
        if (!std::exchange(repeat_, false)) {
            const bool goesOn = std::exchange(endsAtJoin_, false);
            hasLine_ = advance();
            if (hasLine_ && !goesOn)
                countLine();
        }
        line = line_;
        return hasLine_;
    }
    void putBack() override { repeat_ = true; }
    long long lineNumber() const override { return number_; }
    QString name() const override { return name_; }
    std::string_view lineEnd() const override { return lineEnd_; }
    double shareRead() const override { return bytes_.shareRead(); }

    std::string_view head() override {
        if (number_ > 0 || !head_.empty())
            return head_;
        while (buffer_.size() < headBytes && fill()) {
        }
        for (std::string_view rest = withoutMarks(std::string_view(buffer_).substr(0, headBytes)); !rest.empty();) {
            const std::size_t endSize = lineEndAt(rest).size();
            head_ += endSize > 0 ? '\n' : rest.front();
            rest.remove_prefix(std::max<std::size_t>(endSize, 1));
        }
        if (mayHoldNoBreakSpaces_ && head_.find('\0') == std::string::npos) {
            const std::string raw = std::exchange(head_, {});
            for (std::size_t begin = 0, end = 0; begin < raw.size(); begin = end) {
                end = std::min(raw.find('\n', begin), raw.size() - 1) + 1;
                head_ += withPlainSpaces(std::string_view(raw).substr(begin, end - begin));
            }
        }
        return head_;
    }

private:
    /// Time goes by the line, so a small archive of line ends alone would take minutes to reach the limit of expansion.
    void countLine() {
        constexpr long long blockLines = 1'000'000;
        constexpr std::size_t leastMeanBytes = 3;
        blockBytes_ += line_.size();
        if (++number_ % blockLines == 0 && std::exchange(blockBytes_, 0) < leastMeanBytes * blockLines)
            throw InputError(Text::tr("The million lines before this one are almost empty: the file is damaged."),
                             name_, number_);
    }

    bool advance() {
        std::size_t end = findEnd();
        while (end + 3 > buffer_.size() && fill()) // The longest line end must be in view.
            end = findEnd();
        const std::string_view text = buffer_;
        line_ = withoutMarks(text.substr(start_, end - start_));
        if (const std::size_t join = number_ > 0 ? startOfJoinedFile(line_) : 0; join > 0) {
            endsAtJoin_ = true; // The line keeps the end of the one before it.
            start_ = static_cast<std::size_t>(line_.data() - text.data()) + join;
            line_ = withoutMarks(line_.substr(0, join));
        } else {
            lineEnd_ = lineEndAt(text.substr(end));
            start_ = end + lineEnd_.size();
        }
        if (mayHoldNoBreakSpaces_ && line_.find(noBreakByte) != std::string_view::npos)
            line_ = plainLine_ = withPlainSpaces(line_);
        return !lineEnd_.empty() || (!line_.empty() && !bytes_.wasCut());
    }

    /// Each of the two characters is sought anew only once it has been passed, so the text is scanned once for each.
    std::size_t findEnd() {
        const auto update = [this](std::size_t& found, char wanted) {
            found = std::max(found, start_);
            if (found < buffer_.size() && buffer_[found] != wanted)
                found = std::min(buffer_.find(wanted, found), buffer_.size());
            return found;
        };
        return std::min(update(lineFeed_, '\n'), update(carriageReturn_, '\r'));
    }

    bool fill() {
        if (buffer_.size() - start_ > longestLineBytes)
            throw InputError(Text::tr("This line is over %1 MB long: the file is damaged, or is not text.")
                                 .arg(longestLineBytes >> 20),
                             name_, number_ + 1);
        const std::string_view piece = bytes_.read();
        if (piece.empty())
            return false;
        buffer_.erase(0, start_);
        lineFeed_ -= start_;
        carriageReturn_ -= start_;
        start_ = 0;
        const std::size_t known = buffer_.size();
        if (decoder_)
            buffer_ += QString((*decoder_)(QByteArrayView(piece.data(), std::ssize(piece)))).toStdString();
        else
            buffer_ += piece;
        mayHoldNoBreakSpaces_ = mayHoldNoBreakSpaces_ || buffer_.find(noBreakByte, known) != std::string::npos;
        return true;
    }

    std::unique_ptr<ByteSource> ownedBytes_;
    ByteSource& bytes_;
    QString name_;
    std::optional<QStringDecoder> decoder_;
    std::string buffer_;
    std::string head_;
    std::string plainLine_;
    std::size_t start_ = 0;
    std::size_t lineFeed_ = 0;
    std::size_t carriageReturn_ = 0;
    std::string_view line_;
    std::string_view lineEnd_;
    long long number_ = 0;
    std::size_t blockBytes_ = 0;
    bool hasLine_ = false;
    bool repeat_ = false;
    bool endsAtJoin_ = false;
    bool mayHoldNoBreakSpaces_ = false;
};

class MemorySource final : public ByteSource {
public:
    explicit MemorySource(QByteArray text) : text_(std::move(text)) {}
    double shareRead() const override { return text_.isEmpty() ? 0 : static_cast<double>(done_) / text_.size(); }

private:
    std::string_view produce() override {
        const std::string_view piece = std::string_view(text_.constData(), text_.size()).substr(done_, 64 << 10);
        done_ += piece.size();
        return piece;
    }
    QByteArray text_;
    std::size_t done_ = 0;
};

} // namespace

std::unique_ptr<LineReader> readLines(QByteArray text, const QString& name) {
    return std::make_unique<StreamedLines>(std::make_unique<MemorySource>(std::move(text)), name);
}

void forEachText(const QString& path, Diagnostics& diagnostics, const std::function<void(LineReader&)>& visit) {
    forEachText(path, diagnostics, Job(), visit);
}

void forEachText(const QString& path, Diagnostics& diagnostics, const Job& job,
                 const std::function<void(LineReader&)>& visit) {
    forEachUnpacked(path, diagnostics, job, [&](ByteSource& bytes, const QString& name) {
        StreamedLines lines(bytes, name);
        visit(lines);
    });
}

} // namespace skyglint
