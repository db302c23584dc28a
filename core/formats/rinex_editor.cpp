#include "core/formats/rinex_editor.h"

#include "core/formats/observation_stream.h"
#include "core/formats/rinex_observations.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace skyglint {
namespace {

constexpr qsizetype commentWidth = 60;

/// The texts as lines of printable ASCII that fit a header comment, broken between words where that is possible.
QStringList wrappedComments(const QStringList& texts) {
    QStringList lines;
    for (const QString& text : texts) {
        QString rest = text.simplified();
        for (QChar& character : rest)
            if (character.unicode() < ' ' || character.unicode() > '~')
                character = '?';
        while (!rest.isEmpty()) {
            const qsizetype blank = rest.size() > commentWidth ? rest.lastIndexOf(' ', commentWidth) : -1;
            lines << rest.left(blank > 0 ? blank : commentWidth);
            rest = rest.mid(lines.back().size()).trimmed();
        }
    }
    return lines;
}

class RinexEditor {
public:
    RinexEditor(LineReader& input, const RinexEdits& edits, const Job& job)
        : input_(input), edits_(edits), stream_(input, alreadyReported_, job, true) {}

    std::size_t copyTo(OutputFile& output) {
        using Part = ObservationStream::Part;
        for (Part part = stream_.next(); part != Part::End; part = stream_.next()) {
            copied_ = 0;
            if (part == Part::Header)
                addComments();
            if (part == Part::Epoch && edits_.edit)
                editEpoch();
            else if (part != Part::Epoch)
                markerMayHaveChanged_ = true;
            copyUpTo(stream_.current().text.size());
            if (pending_.size() > 256 << 10) {
                output.write(pending_);
                pending_.clear();
            }
        }
        output.write(pending_);
        return changed_;
    }

private:
    void copyUpTo(std::size_t offset) {
        pending_.append(stream_.current().text, copied_, offset - copied_);
        copied_ = offset;
    }

    void addComments() {
        copyUpTo(stream_.headerEnd());
        QStringList texts = edits_.comments;
        if (!edits_.identifier.isEmpty())
            texts.prepend(QString::fromLatin1(correctionMark.data(), std::ssize(correctionMark)) + edits_.identifier);
        const std::string_view lineEnd = input_.lineEnd().empty() ? "\n" : input_.lineEnd();
        for (const QString& line : wrappedComments(texts))
            pending_.append(line.leftJustified(commentWidth).toStdString()).append("COMMENT").append(lineEnd);
    }

    /// The edits are meant for one station, and are not told whose values they get.
    void refuseSecondStation() {
        const QString name = stationNameFor(stream_.header().station.markerName, input_.name());
        if (!station_.isEmpty() && name != station_)
            throw InputError(Text::tr("This file holds both %1 and %2. Split it into one file for each station.")
                                 .arg(station_, name),
                             input_.name(), stream_.current().line);
        station_ = name;
    }

    void editEpoch() {
        if (std::exchange(markerMayHaveChanged_, false))
            refuseSecondStation();
        const EpochRecords& epoch = stream_.current();
        for (const SatelliteRecord& record : epoch.records) {
            const ObservationField* value = &epoch.fields[record.firstField];
            for (const ObservationType& type : stream_.header().types(record.satellite.system)) {
                if (value->thousandths != 0 && type.isWanted)
                    apply(edits_.edit(epoch.time, record.satellite, type.signal), *value, type);
                ++value;
            }
        }
    }

    void apply(const ObservationEdit& edit, const ObservationField& value, const ObservationType& type) {
        const double step = std::isnan(edit.add) ? 0 : std::rint(edit.add * type.divisor);
        const bool setsFlag = edit.markLockLost && (value.indicator & lockLost) == 0;
        if (!edit.remove && step == 0 && !setsFlag)
            return;
        ++changed_;
        const std::string_view text = std::string_view(stream_.current().text).substr(value.offset, fieldWidth);
        const std::size_t width = std::min(text.find_first_of("\r\n", numberWidth), text.size());
        if (edit.remove) {
            copyUpTo(value.offset);
            pending_.append(width, ' ');
            copied_ += width;
            return;
        }
        if (step != 0)
            replaceNumber(value, step);
        if (setsFlag) {
            copyUpTo(value.offset + numberWidth);
            pending_ += static_cast<char>('0' + (value.indicator | lockLost));
            copied_ += width > numberWidth ? 1 : 0;
        }
    }

    void replaceNumber(const ObservationField& value, double step) {
        copyUpTo(value.offset);
        copied_ += numberWidth;
        const std::int64_t sum = value.thousandths + static_cast<std::int64_t>(std::clamp(step, -1e15, 1e15));
        if (!appendFixed(pending_, sum == 0 ? 1 : sum, 3, numberWidth)) // Zero would read as a missing value.
            throw InputError(Text::tr("A corrected value of this epoch is too large for RINEX. Check the correction."),
                             input_.name(), stream_.current().line);
    }

    LineReader& input_;
    const RinexEdits& edits_;
    Diagnostics alreadyReported_; ///< Loading the file gave the same warnings.
    ObservationStream stream_;
    std::string pending_;
    std::size_t copied_ = 0; ///< How much of the current part's text has been dealt with.
    std::size_t changed_ = 0;
    QString station_;
    bool markerMayHaveChanged_ = true;
};

} // namespace

std::size_t editRinex(LineReader& input, OutputFile& output, const RinexEdits& edits, const Job& job) {
    return RinexEditor(input, edits, job).copyTo(output);
}

QString plainRinexName(const QString& path) {
    const auto pattern = [](const char* text) {
        return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
    };
    QString name = QFileInfo(path).fileName().remove(pattern(R"((?<=.)(\.(gz|z|bz2|zip))+$)"));
    if (name.endsWith(".crx", Qt::CaseInsensitive))
        name.replace(name.size() - 3, 3, name.back().isUpper() ? "RNX" : "rnx");
    else if (name.contains(pattern(R"(\.\d\dd$)")))
        name.back() = QChar(name.back().isUpper() ? 'O' : 'o');
    return name;
}

} // namespace skyglint
