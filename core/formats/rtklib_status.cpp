// RTKLIB's solution status file, as outsolstat() in its rtkpos.c writes it.
#include "core/formats/csv.h"
#include "core/formats/fields.h"
#include "core/formats/foreign_residuals.h"
#include "core/formats/records.h"
#include "core/gnss/carrier_pairs.h"
#include "core/residuals/datum.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace skyglint {
namespace {

enum StatusQuality { FixedStatus = 1, FloatStatus = 2, PppStatus = 6 };

/// Splits a line whose first field starts with '$'; false for any other line.
bool splitStatusRecord(std::string_view line, std::vector<std::string>& fields) {
    splitCsvLine(line, guessCsvSeparator(trimmed(line).substr(0, 12)), fields);
    return fields.front().starts_with('$');
}

std::optional<GpsTime> statusTime(const std::vector<std::string>& fields) {
    if (fields.size() < 3)
        return std::nullopt;
    const int week = toInteger(fields[1]).value_or(-1);
    const double second = csvNumber(fields[2]).value_or(-1);
    if (week < 0 || week > 8000 || second < 0 || second > secondsPerWeek)
        return std::nullopt;
    return GpsTime::fromWeek(week, second);
}

class StatusReader {
public:
    StatusReader(LineReader& lines, Diagnostics& diagnostics)
        : lines_(lines), diagnostics_(diagnostics), skipped_(lines, diagnostics) {}

    RtklibStatus read(const Job& job) {
        for (std::string_view line; lines_.next(line);) {
            if (lines_.lineNumber() % 4096 == 0)
                job.report(lines_.shareRead(), {});
            if (!splitStatusRecord(line, fields_))
                continue;
            const std::string& type = fields_.front();
            estimatesIonosphere_ = estimatesIonosphere_ || type == "$ION";
            if ((type == "$POS" && !readPosition()) || (type == "$SAT" && !readSatellite()))
                skipped_.damaged(Text::tr("This record is damaged, and is left out."), lines_.lineNumber());
        }
        skipped_.finish();
        return finish();
    }

private:
    bool readPosition() {
        const std::optional<GpsTime> time = statusTime(fields_);
        if (!time || fields_.size() < 7)
            return false;
        const int quality = toInteger(fields_[3]).value_or(0);
        epoch_ = *time;
        epochIsUsed_ = quality == FixedStatus || quality == FloatStatus || quality == PppStatus;
        if (epochIsUsed_ && !epochs_.insert(*time).second) {
            epochIsUsed_ = false;
            ++repeatedEpochs_;
        }
        if (!epochIsUsed_)
            return quality > 0;
        ++epochsOfQuality_[quality];
        for (std::size_t axis = 0; axis < 3; ++axis)
            if (const std::optional<double> value = csvNumber(fields_[4 + axis]))
                positions_[axis].push_back(*value);
        return true;
    }

    bool readSatellite() {
        const std::optional<GpsTime> time = statusTime(fields_);
        if (!time || fields_.size() < 11)
            return false;
        const bool isSbas = toInteger(fields_[3]).value_or(0) >= 100;
        const std::optional<int> valid = toInteger(fields_[9]);
        if ((time == epoch_ && !epochIsUsed_) || isSbas || valid == 0)
            return true;
        const std::optional<Satellite> satellite = Satellite::parse(fields_[3]);
        const int slot = toInteger(fields_[4]).value_or(0);
        if (!satellite || !valid || slot < 1)
            return false;
        const std::optional<Residual> point =
            checkedResidual(*time, *satellite, csvNumber(fields_[5]), csvNumber(fields_[6]), csvNumber(fields_[8]));
        if (!point)
            return false;
        if (point->valueM == 0 && csvNumber(fields_[7]) == 0.0)
            epochsWithReference_.insert(*time);
        highestSlot_ = std::max(highestSlot_, slot);
        if (const std::optional<Signal> signal = phaseOfRtklibSlot(satellite->system, slot))
            seriesFor(residuals_, *signal).points.push_back(*point);
        else
            skipped_.unused(Text::tr("%1, frequency %2").arg(systemName(satellite->system)).arg(slot));
        return true;
    }

    /// A double difference is the reference satellite's error less this one's. Turned round, it is this one's error
    /// and an offset that the whole epoch shares, the reference's zero included. The datum removes that offset.
    void undoDifferences() {
        for (SignalResiduals& series : residuals_.signals) {
            std::vector<Residual> kept;
            forEachEpoch(std::span(series.points), [&](std::span<Residual> epoch) {
                if (epoch.size() < 2)
                    return;
                for (Residual& point : epoch)
                    point.valueM = -point.valueM;
                applyDatum(epoch, Datum::EpochMean);
                kept.insert(kept.end(), epoch.begin(), epoch.end());
            });
            series.points = std::move(kept);
        }
        std::erase_if(residuals_.signals, [](const SignalResiduals& series) { return series.points.empty(); });
    }

    void reportEpochs(bool relative) {
        if (repeatedEpochs_ > 0)
            diagnostics_.note(Text::tr("%1 epochs are solved twice, as in a combined solution. The first is used.")
                                  .arg(repeatedEpochs_),
                              lines_.name());
        if (relative && epochsOfQuality_[FloatStatus] > epochsOfQuality_[FixedStatus])
            diagnostics_.warn(Text::tr("Most epochs have float ambiguities, which take in part of the multipath. "
                                       "A fixed solution gives a better map."),
                              lines_.name());
    }

    /// A float solution that has yet to converge stays within metres.
    void warnOfOtherPlaces(const Ecef& usual) {
        constexpr double samePlaceM = 30;
        const std::array centre{usual.x, usual.y, usual.z};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const auto isFar = [&](double valueM) { return std::abs(valueM - centre[axis]) > samePlaceM; };
            if (20 * std::ranges::count_if(positions_[axis], isFar) > std::ssize(positions_[axis])) {
                diagnostics_.warn(
                    Text::tr("The rover moves, or the files of several are joined, and all is taken as one "
                             "site. Give one file for each place."),
                    lines_.name());
                return;
            }
        }
    }

    RtklibStatus finish() {
        const bool relative = epochsOfQuality_[PppStatus] == 0 && 2 * epochsWithReference_.size() > epochs_.size();
        if (relative)
            undoDifferences();
        if (residuals_.signals.empty())
            throw InputError(Text::tr("This RTKLIB status file holds no phase residuals. Solve a baseline or PPP with "
                                      "out-outstat=residual (rnx2rtkp -y 2)."),
                             lines_.name());
        reportEpochs(relative);
        const bool oneSlot = highestSlot_ == 1;
        if (oneSlot && !relative && !estimatesIonosphere_)
            for (SignalResiduals& series : residuals_.signals)
                series.signal = ionosphereFreeSignal(series.signal.system());
        const Ecef position{median(positions_[0]), median(positions_[1]), median(positions_[2])};
        if (std::isfinite(position.norm())) {
            residuals_.site.position = position;
            warnOfOtherPlaces(position);
        }
        return {std::move(residuals_), {oneSlot}};
    }

    LineReader& lines_;
    Diagnostics& diagnostics_;
    SkippedRecords skipped_;
    std::vector<std::string> fields_;
    Residuals residuals_{.kind = ResidualKind::Imported};
    std::array<std::vector<double>, 3> positions_;
    GpsTime epoch_ = GpsTime::distantPast();
    bool epochIsUsed_ = true;
    std::set<GpsTime> epochs_;
    std::set<GpsTime> epochsWithReference_;
    std::map<int, std::size_t> epochsOfQuality_;
    std::size_t repeatedEpochs_ = 0;
    int highestSlot_ = 0;
    bool estimatesIonosphere_ = false;
};

} // namespace

std::optional<Signal> phaseOfRtklibSlot(System system, int slot) {
    // The RINEX band of each slot, in the order of System; from code2idx() in rtkcmn.c.
    static constexpr std::array<std::string_view, systemCount> bands{"125",  "123", "17568", "27568",
                                                                     "1256", "15",  "59"};
    const std::string_view band = field(bands[static_cast<std::size_t>(system)], slot - 1, 1);
    return band.empty() ? std::nullopt : std::optional(Signal(system, std::string{'L', band.front()}));
}

bool looksLikeRtklibStatus(std::string_view head) {
    std::vector<std::string> fields;
    for (int count = 0; count < 100 && !head.empty(); ++count) {
        const std::string_view line = takeLine(head);
        if (splitStatusRecord(line, fields) && (fields[0] == "$POS" || fields[0] == "$SAT") && statusTime(fields))
            return true;
    }
    return false;
}

RtklibStatus readRtklibStatus(LineReader& lines, Diagnostics& diagnostics, const Job& job) {
    return StatusReader(lines, diagnostics).read(job);
}

} // namespace skyglint
