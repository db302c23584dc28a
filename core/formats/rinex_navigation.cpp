// RINEX 2.11, 3.05 and 4.00, the tables of navigation messages.
#include "core/formats/fields.h"
#include "core/formats/orbit_files.h"
#include "core/formats/records.h"
#include "core/gnss/signal.h"

#include <algorithm>
#include <span>

namespace skyglint {
namespace {

constexpr std::size_t navigationFieldWidth = 19;
constexpr std::size_t keplerLineCount = 8;
constexpr std::size_t glonassLineCount = 4; // RINEX 3.05 adds a fifth, which is not needed.

/// The lines of one message: four fields to a line, of which the very first is the time.
struct NavigationRecord {
    long long firstLine = 0;
    std::vector<std::string> lines;

    /// A satellite's letter, which RINEX 2 lacks, moves everything one column to the right.
    std::size_t indent() const { return lines[0][0] > '9' ? 4 : 3; }

    std::string_view text(std::size_t row, std::size_t column) const {
        return field(lines[row], indent() + column * navigationFieldWidth, navigationFieldWidth);
    }

    std::optional<GpsTime> time(TimeScale scale) const { return toTime(text(0, 0), scale); }

    /// NaN if the field is blank, cut short or no number.
    double number(std::size_t row, std::size_t column) const {
        const std::string_view digits = text(row, column);
        const std::size_t exponent = digits.find_first_of("DEde");
        const bool whole = digits.size() == navigationFieldWidth ||
                           (exponent != std::string_view::npos && exponent + 4 <= digits.size());
        return whole ? toNumber(digits).value_or(notANumber) : notANumber;
    }
};

/// False for NaN too.
bool allSmallerThan(double limit, std::initializer_list<double> values) {
    return std::ranges::all_of(values, [&](double value) { return std::abs(value) < limit; });
}

/// The limits are wider than any message can state. They catch lines that are lost, doubled or out of place.
bool isPlausible(const KeplerEphemeris& orbit) {
    return orbit.rootOfAxis > 4000 && orbit.rootOfAxis < 8192 && orbit.eccentricity >= 0 && orbit.eccentricity < 0.5 &&
           allSmallerThan(7, {orbit.meanAnomaly, orbit.perigee, orbit.inclination, orbit.node}) &&
           allSmallerThan(1e-5, {orbit.meanMotionCorrection, orbit.inclinationRate, orbit.nodeRate, orbit.clockDrift,
                                 orbit.clockDriftRate}) &&
           allSmallerThan(1e-3, {orbit.cuc, orbit.cus, orbit.cic, orbit.cis}) &&
           allSmallerThan(1e4, {orbit.crc, orbit.crs}) && allSmallerThan(0.1, {orbit.clockBiasS}) &&
           allSmallerThan(secondsPerDay, {orbit.time - orbit.clockTime});
}

/// BeiDou's broadcast clock is that of B3I alone. This shifts it to the ionosphere-free pair of B1I and B3I, to which
/// precise clocks refer, as the clocks of the other systems refer to their pairs.
double clockShiftS(const NavigationRecord& record, System system) {
    const double groupDelayS = record.number(6, 2);
    if (system != System::BeiDou || !allSmallerThan(1e-7, {groupDelayS}))
        return 0;
    return -groupDelayS / (1 - square(carrierFrequency(system, 6) / carrierFrequency(system, 2)));
}

std::optional<KeplerEphemeris> keplerEphemerisOf(const NavigationRecord& record, Satellite satellite) {
    const auto clockTime = record.time(satellite.system == System::BeiDou ? TimeScale::BeiDou : TimeScale::Gps);
    const double issue = record.number(1, 0);
    const double secondOfWeek = record.number(3, 0);
    const double health = record.number(6, 1);
    if (!clockTime || !allSmallerThan(1e6, {issue, secondOfWeek, health}))
        return std::nullopt;
    // QZSS's lowest bit speaks of a signal that the satellite does not send.
    const int warnings = static_cast<int>(health) & (satellite.system == System::Qzss ? ~1 : ~0);
    // Writers disagree on the week number (its origin, its rollover), so the week comes from the clock's date.
    const double sinceClockS = wrapped(secondOfWeek - systemSecondOfWeek(satellite.system, *clockTime), secondsPerWeek);
    const KeplerEphemeris orbit{.satellite = satellite,
                                .time = *clockTime + sinceClockS,
                                .healthy = warnings == 0,
                                .issue = static_cast<int>(issue),
                                .clockTime = *clockTime,
                                .clockBiasS = record.number(0, 1) + clockShiftS(record, satellite.system),
                                .clockDrift = record.number(0, 2),
                                .clockDriftRate = trimmed(record.text(0, 3)).empty() ? 0 : record.number(0, 3),
                                .rootOfAxis = record.number(2, 3),
                                .eccentricity = record.number(2, 1),
                                .meanAnomaly = record.number(1, 3),
                                .meanMotionCorrection = record.number(1, 2),
                                .perigee = record.number(4, 2),
                                .inclination = record.number(4, 0),
                                .inclinationRate = record.number(5, 0),
                                .node = record.number(3, 2),
                                .nodeRate = record.number(4, 3),
                                .cuc = record.number(2, 0),
                                .cus = record.number(2, 2),
                                .crc = record.number(4, 1),
                                .crs = record.number(1, 1),
                                .cic = record.number(3, 1),
                                .cis = record.number(3, 3)};
    return isPlausible(orbit) ? std::optional(orbit) : std::nullopt;
}

/// A GLONASS message always refers to a quarter hour of UTC. Receivers with a wrong count of leap seconds state it some
/// seconds off, which would move the satellite by kilometres; merged files of the IGS hold such records.
GpsTime onQuarterHour(GpsTime time) {
    const double offS = wrapped(time.secondOfDay() - time.leapSeconds(), 900);
    return std::abs(offS) < 30 ? time - offS : time;
}

std::optional<GlonassEphemeris> glonassEphemerisOf(const NavigationRecord& record, Satellite satellite) {
    const auto vector = [&](std::size_t column) {
        return Ecef{record.number(1, column), record.number(2, column), record.number(3, column)} * 1000;
    };
    const std::optional<GpsTime> time = record.time(TimeScale::Utc);
    const double health = record.number(1, 3);
    const double channel = wrapped(record.number(2, 3), 256); // Some writers give -7 as the byte 249.
    if (!time || !allSmallerThan(32, {health, channel}))
        return std::nullopt;
    const GlonassEphemeris orbit{.satellite = satellite,
                                 .time = onQuarterHour(*time),
                                 .healthy = health == 0,
                                 .channel = static_cast<int>(channel),
                                 .clockBiasS = record.number(0, 1),
                                 .clockDrift = record.number(0, 2),
                                 .position = vector(0),
                                 .velocity = vector(1),
                                 .acceleration = vector(2)};
    const bool plausible = std::abs(orbit.position.norm() - 25.5e6) < 1e6 &&
                           std::abs(orbit.velocity.norm() - 3400) < 1000 && orbit.acceleration.norm() < 1e-3 &&
                           std::abs(orbit.clockBiasS) < 0.1 && std::abs(orbit.clockDrift) < 1e-5;
    return plausible ? std::optional(orbit) : std::nullopt;
}

/// Some writers leave angles in semicircles, as they are broadcast. Inclinations give it away: no satellite has one
/// between 11 and 20°, where those of 35 to 63° then land. Geostationary ones follow the others of their system.
bool convertSemicircles(std::span<KeplerEphemeris> messages, System system) {
    int balance = 0;
    for (const KeplerEphemeris& message : messages)
        if (message.satellite.system == system && message.inclination > 0.195)
            balance += message.inclination < 0.35 ? 1 : -1;
    if (balance <= 0)
        return false;
    for (KeplerEphemeris& m : messages)
        if (m.satellite.system == system && m.inclination < 0.35)
            for (double* angle : {&m.meanAnomaly, &m.meanMotionCorrection, &m.perigee, &m.inclination,
                                  &m.inclinationRate, &m.node, &m.nodeRate})
                *angle *= pi;
    return true;
}

class NavigationReader {
public:
    NavigationReader(LineReader& lines, Diagnostics& diagnostics)
        : lines_(lines), diagnostics_(diagnostics), skipped_(lines, diagnostics) {}

    OrbitRecords read() {
        std::string_view line;
        bool headerRead = false;
        while (lines_.next(line)) {
            if (hasLabel(line, "RINEX VERSION / TYPE")) { // Files joined end to end have several.
                checkAngles();
                readHeader(line);
                headerRead = true;
            } else if (headerRead && line.starts_with('>')) {
                readAnnouncement(line);
            } else if (headerRead && !trimmed(line).empty() && !hasLabel(line, "COMMENT")) {
                use(readRecord(line));
            }
        }
        if (!headerRead)
            throw InputError(Text::tr("This is not a RINEX navigation file: it has no RINEX VERSION / TYPE line."),
                             lines_.name());
        checkAngles();
        skipped_.finish();
        return std::move(records_);
    }

private:
    /// Checks the messages since the last header.
    void checkAngles() {
        for (const System system : {System::Gps, System::Galileo, System::BeiDou, System::Qzss})
            if (convertSemicircles(std::span(records_.kepler).subspan(checkedMessages_), system))
                diagnostics_.note(Text::tr("The angles of %1 orbits are in semicircles, where RINEX asks for radians. "
                                           "Skyglint converts them; other programs may misplace these satellites.")
                                      .arg(systemName(system)),
                                  lines_.name());
        checkedMessages_ = records_.kepler.size();
    }

    void readHeader(std::string_view line) {
        const double version = toNumber(field(line, 0, 9)).value_or(0);
        if (version < 1 || version >= 5)
            throw InputError(Text::tr("RINEX version \"%1\" cannot be read. Convert the file to version 2, 3 or 4.")
                                 .arg(toText(field(line, 0, 9))),
                             lines_.name(), lines_.lineNumber());
        // RINEX 2 has one system to a file, and names it by the file's type.
        const char type = line[20];
        const char letter = type == 'G' ? 'R' : type == 'H' ? 'S' : type == 'L' ? 'E' : type == 'N' ? line[40] : type;
        systemOfFile_ = systemFromLetter(letter).value_or(System::Gps);
        while (lines_.next(line))
            if (hasLabel(line, "END OF HEADER"))
                return;
        skipped_.damaged(Text::tr("The file ends before END OF HEADER. Get it again from its source."),
                         lines_.lineNumber());
    }

    /// RINEX 4 announces each record, as in "> EPH G01 LNAV". The messages of RINEX 3 keep their layout.
    void readAnnouncement(std::string_view line) {
        static const QStringList usedMessages{"LNAV", "FDMA", "INAV", "FNAV", "D1", "D2", "SBAS"};
        const QString kind = toText(field(line, 2, 3));
        const QString message = toText(field(line, 10, 4));
        if (kind == "EPH" && usedMessages.contains(message))
            return;
        if (kind == "EPH" && !message.isEmpty())
            skipped_.unused(message);
        else if (kind == "STO" || kind == "EOP" || kind == "ION")
            skipped_.unused(kind);
        else
            skipped_.damaged(Text::tr("The kind of this record cannot be read, so it is left out."),
                             lines_.lineNumber());
        while (lines_.next(line))
            if (line.starts_with('>') || hasLabel(line, "RINEX VERSION / TYPE")) {
                lines_.putBack();
                return;
            }
    }

    /// A record runs up to the next line that is not indented, so damage never spreads to the next one.
    NavigationRecord readRecord(std::string_view line) {
        NavigationRecord record{lines_.lineNumber(), {std::string(line)}};
        while (lines_.next(line)) {
            if (trimmed(line).empty())
                continue;
            if (!line.starts_with("   ") || hasLabel(line, "RINEX VERSION / TYPE")) {
                lines_.putBack();
                break;
            }
            if (record.lines.size() <= keplerLineCount && !hasLabel(line, "COMMENT"))
                record.lines.emplace_back(line);
        }
        return record;
    }

    void use(NavigationRecord record) {
        std::optional<Satellite> satellite = Satellite::parse(field(record.lines[0], 0, record.indent() - 1));
        if (!satellite) {
            skipped_.damaged(Text::tr("This record names no satellite, so it is left out."), record.firstLine);
            return;
        }
        if (record.indent() == 3)
            satellite->system = systemOfFile_;
        if (satellite->system == System::Sbas || satellite->system == System::Navic)
            skipped_.unused(systemName(satellite->system));
        else if (satellite->system == System::Glonass)
            keep(record, *satellite, glonassLineCount, 1, glonassEphemerisOf, records_.glonass);
        else
            keep(record, *satellite, keplerLineCount, 0, keplerEphemerisOf, records_.kepler);
    }

    template <typename Parse, typename Ephemeris>
    void keep(NavigationRecord& record, Satellite satellite, std::size_t lineCount, std::size_t optionalLines,
              Parse parse, std::vector<Ephemeris>& kept) {
        const auto warn = [&](const QString& message) {
            skipped_.damaged(message.arg(satellite.toString()), record.firstLine);
        };
        const bool overlong = record.lines.size() > lineCount + optionalLines;
        if (overlong) // A doubled line would shift those after it.
            record.lines.erase(std::unique(record.lines.begin(), record.lines.end()), record.lines.end());
        if (record.lines.size() < lineCount) {
            warn(Text::tr("The record of %1 is cut short, so it is left out."));
        } else if (const std::optional<Ephemeris> ephemeris = parse(record, satellite)) {
            kept.push_back(*ephemeris);
            if (overlong)
                warn(Text::tr("The record of %1 has too many lines. Those that do not belong to it are left out."));
        } else {
            warn(Text::tr("The record of %1 has a value that is missing or impossible, so it is left out."));
        }
    }

    LineReader& lines_;
    Diagnostics& diagnostics_;
    SkippedRecords skipped_;
    System systemOfFile_ = System::Gps;
    OrbitRecords records_;
    std::size_t checkedMessages_ = 0;
};

} // namespace

OrbitRecords readRinexNavigation(LineReader& lines, Diagnostics& diagnostics) {
    return NavigationReader(lines, diagnostics).read();
}

} // namespace skyglint
