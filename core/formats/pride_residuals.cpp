// The res_ file of PRIDE PPP-AR 3.
#include "core/formats/csv.h"
#include "core/formats/fields.h"
#include "core/formats/foreign_residuals.h"
#include "core/formats/pride_names.h"
#include "core/formats/records.h"
#include "core/formats/rinex_observations.h"
#include "core/gnss/carrier_pairs.h"

#include <map>

namespace skyglint {
namespace {

struct PrideResidualHeader {
    QString station;
    std::map<System, QString> carriers;
};

PrideResidualHeader readPrideResidualHeader(LineReader& lines) {
    PrideResidualHeader header;
    for (std::string_view line; lines.next(line) && !hasLabel(line, "END OF HEADER");) {
        const QStringList words = toText(line).simplified().split(' ');
        if (hasLabel(line, "STATION") && words.size() > 1)
            header.station = words.front();
        if (hasLabel(line, "INT / OBS TYPE") && !(words.value(1).startsWith("LC") && words.contains("(meter)")))
            throw InputError(Text::tr("These residuals are not marked as ionosphere-free and in metres. Give the "
                                      "res_ file of PRIDE PPP-AR 3."),
                             lines.name(), lines.lineNumber());
        if (hasLabel(line, "SYS / FREQUENCY BAND"))
            if (const std::optional<System> system = systemFromPrideName(words.front()))
                header.carriers[*system] = words.value(1) + '/' + words.value(2);
    }
    return header;
}

/// Reads the header of a file that was joined on.
void requireSameSolution(const PrideResidualHeader& first, LineReader& lines) {
    const long long line = lines.lineNumber();
    const PrideResidualHeader next = readPrideResidualHeader(lines);
    if (next.station != first.station)
        throw InputError(Text::tr("This file holds both %1 and %2. Split it into one file for each station.")
                             .arg(first.station, next.station),
                         lines.name(), line);
}

/// After TIM come the date and the time, and then the same once more as MJD and second of the day.
std::optional<GpsTime> prideEpoch(const std::vector<std::string_view>& words) {
    std::string text;
    for (std::size_t index = 1; index < 7 && words.size() > 7; ++index)
        text.append(words[index]).append(" ");
    return toTime(text);
}

/// False if the row is damaged.
bool addPrideRow(const std::vector<std::string_view>& words, GpsTime time, Residuals& residuals) {
    enum { Id, Phase, Code, PhaseWeight, CodeWeight, Flag, Elevation, Azimuth };
    const std::optional<Satellite> satellite = Satellite::parse(words[Id]);
    const double weight = words.size() > Azimuth ? toNumber(words[PhaseWeight]).value_or(-1) : -1;
    if (!satellite || weight < 0)
        return false;
    if (weight == 0) // PRIDE has deleted the observation.
        return true;
    const std::optional<Residual> point =
        checkedResidual(time, *satellite, toNumber(words[Azimuth]), toNumber(words[Elevation]), toNumber(words[Phase]));
    if (point)
        seriesFor(residuals, ionosphereFreeSignal(satellite->system)).points.push_back(*point);
    return point.has_value();
}

} // namespace

bool looksLikePrideResiduals(std::string_view head) {
    return head.find("INT / OBS TYPE") != std::string_view::npos &&
           head.find("RES TIME BEG/LEN") != std::string_view::npos;
}

Residuals readPrideResiduals(LineReader& lines, Diagnostics& diagnostics, const Job& job) {
    const PrideResidualHeader header = readPrideResidualHeader(lines);
    Residuals residuals{.kind = ResidualKind::Imported,
                        .site = {.station = stationNameFor(header.station, {}), .antennaModelled = true}};
    SkippedRecords skipped(lines, diagnostics);
    std::optional<GpsTime> time;
    std::vector<std::string_view> words;
    for (std::string_view line; lines.next(line);) {
        splitAtAny(line, " \t", words);
        if (words.empty() || words.front() == "CST" || hasLabel(line, "COMMENT"))
            continue;
        if (hasLabel(line, "STATION")) {
            lines.putBack();
            requireSameSolution(header, lines);
            time.reset();
            continue;
        }
        if (words.front() == "TIM") {
            job.report(lines.shareRead(), {});
            time = prideEpoch(words);
            if (!time)
                skipped.damaged(Text::tr("This epoch is damaged, and is left out."), lines.lineNumber());
            continue;
        }
        const bool mayBeCutInAzimuth = lines.lineEnd().empty() && words.size() == 8;
        if (time && (mayBeCutInAzimuth || !addPrideRow(words, *time, residuals)))
            skipped.damaged(Text::tr("This record is damaged, and is left out."), lines.lineNumber());
    }
    skipped.finish();
    if (residuals.signals.empty())
        throw InputError(Text::tr("This file has a header but no residuals. Fetch or make it again."), lines.name());
    for (const auto& [system, carriers] : header.carriers)
        if (residuals.find(ionosphereFreeSignal(system)) != nullptr)
            checkPrideCarriers(system, carriers, lines.name(), diagnostics);
    return residuals;
}

} // namespace skyglint
