#include "tests/core/rinex_texts.h"

#include <algorithm>

namespace skyglint::testing::rinex {
namespace {

std::optional<std::pair<const Column*, std::size_t>> cellOf(const Station& station, const char* name, const char* code,
                                                            double second) {
    const Satellite satellite = Satellite::parse(name).value_or(Satellite());
    const Track* track = station.find(satellite);
    const Column* column = track ? track->find(Signal(satellite.system, code)) : nullptr;
    for (std::size_t row = 0; column && row < track->epochs.size(); ++row)
        if (station.times[track->epochs[row]] == timeAt(second) && !std::isnan(column->values[row]))
            return std::pair(column, row);
    return std::nullopt;
}

} // namespace

QByteArray labelled(const QByteArray& content, const QByteArray& label) {
    return content.leftJustified(60) + label + '\n';
}

QByteArray header(const QByteArray& version, const QByteArray& extra) {
    return labelled("     " + version + "           OBSERVATION DATA    M", "RINEX VERSION / TYPE") +
           labelled("Site one", "MARKER NAME") + labelled("R1                  RECEIVER A", "REC # / TYPE / VERS") +
           labelled("A1                  TRM57971.00     NONE", "ANT # / TYPE") +
           labelled("  4000000.0000  1000000.0000  4850000.0000", "APPROX POSITION XYZ") +
           labelled("        1.5000        0.0200        0.0300", "ANTENNA: DELTA H/E/N") + extra +
           labelled("", "END OF HEADER");
}

QByteArray header3(const QByteArray& extra) {
    return header("3.04", labelled("G    3 C1C L1C S1C", "SYS / # / OBS TYPES") +
                              labelled("E    2 C1X L1X", "SYS / # / OBS TYPES") + extra);
}

QByteArray header2(const QByteArray& extra) {
    return header("2.11", labelled("     6    C1    L1    S1    P2    L2    S2", "# / TYPES OF OBSERV") + extra);
}

QByteArray value(double number, char indicator) {
    return (std::isnan(number) ? QByteArray() : QByteArray::number(number, 'f', 3)).rightJustified(14) + indicator +
           ' ';
}

QByteArray epoch3(int second, int count, int flag) {
    return QString::asprintf("> 2024 03 01 %02d %02d %2d.0000000  %d%3d\n", second / 3600, second / 60 % 60,
                             second % 60, flag, count)
        .toLatin1();
}

QByteArray epoch2(int second, const QByteArray& satellites, int flag) {
    QByteArray text = QString::asprintf(" 24  3  1 %2d %2d %2d.0000000  %d%3d", second / 3600, second / 60 % 60,
                                        second % 60, flag, static_cast<int>(satellites.size() / 3))
                          .toLatin1();
    for (qsizetype at = 0; at < satellites.size(); at += 36)
        text += QByteArray(at > 0 ? 32 : 0, ' ') + satellites.mid(at, 36) + '\n';
    return text;
}

GpsTime timeAt(double second) {
    return GpsTime::fromWeek(2303, 5 * secondsPerDay + second);
}

double codeAt(int epoch, int satellite) {
    return 20e6 + 1e5 * satellite + 100.125 * epoch;
}

QByteArray body3(int firstEpoch, int epochs, double offsetM) {
    QByteArray text;
    for (int epoch = firstEpoch; epoch < firstEpoch + epochs; ++epoch) {
        text += epoch3(30 * epoch, 3);
        for (int satellite = 1; satellite <= 3; ++satellite)
            text += "G0" + QByteArray::number(satellite) + value(codeAt(epoch, satellite) + offsetM) +
                    value(5 * codeAt(epoch, satellite)) + value(45).chopped(2) + '\n';
    }
    return text;
}

QByteArray body2(int firstEpoch, int epochs) {
    QByteArray text;
    for (int epoch = firstEpoch; epoch < firstEpoch + epochs; ++epoch) {
        text += epoch2(30 * epoch, "G01G02G03");
        for (int satellite = 1; satellite <= 3; ++satellite) {
            const double code = codeAt(epoch, satellite);
            text += value(code) + value(5 * code) + value(45) + value(code + 2) + value(4 * code) + '\n' +
                    value(30 + satellite).chopped(2) + '\n';
        }
    }
    return text;
}

QByteArray hatanaka3() {
    return labelled("3.0                 COMPACT RINEX FORMAT", "CRINEX VERS   / TYPE") +
           labelled("RNX2CRX", "CRINEX PROG / DATE") + header3() +
           "> 2024 03 01 00 00  0.0000000  0  2      G01E05\n"
           "2&1500\n"
           "3&20000000000 3&100000000000 3&45000 &&1&&&\n"
           "3&23000000000 3&-500 &&&7\n"
           "                   3\n"
           "100\n"
           "1000 5000 250   &\n"
           "2000\n"
           "                 1 &              1         &&&\n"
           "\n"
           "10 50 -500\n"
           "                   3              2         E05\n"
           "\n"
           "1 -5 1000\n"
           "3&23000006000 3&7250 &&&&\n";
}

QByteArray hatanaka3Plain() {
    return header3() + "> 2024 03 01 00 00  0.0000000  0  2       0.000000001500\n"
                       "G01  20000000.000   100000000.0001         45.000\n"
                       "E05  23000000.000          -0.500 7\n"
                       "> 2024 03 01 00 00 30.0000000  0  2       0.000000001600\n"
                       "G01  20000001.000   100000005.000          45.250\n"
                       "E05  23000002.000                 7\n"
                       "> 2024 03 01 00 01  0.0000000  0  1\n"
                       "G01  20000002.010   100000010.050          45.000\n"
                       "> 2024 03 01 00 01 30.0000000  0  2\n"
                       "G01  20000003.031   100000015.145          45.250\n"
                       "E05  23000006.000           7.250\n";
}

double Reading::valueOf(const char* satellite, const char* code, double second) const {
    const auto cell = cellOf(station, satellite, code, second);
    return cell ? cell->first->values[cell->second] : notANumber;
}

int Reading::flagsOf(const char* satellite, const char* code, double second) const {
    const auto cell = cellOf(station, satellite, code, second);
    return cell && !cell->first->flags.empty() ? cell->first->flags[cell->second] : -1;
}

QStringList Reading::listing() const {
    QStringList lines;
    for (const Track& track : station.tracks)
        for (const Column& column : track.columns)
            for (std::size_t row = 0; row < track.epochs.size(); ++row)
                if (!std::isnan(column.values.at(row)))
                    lines << QString::asprintf("%.3f %d %s %.4f %d", station.times.at(track.epochs[row]).seconds(),
                                               track.satellite.slot(), column.signal.code().data(), column.values[row],
                                               column.flags.empty() ? 0 : column.flags.at(row));
    lines.sort();
    return lines;
}

bool Reading::warns(const QString& words, long long line) const {
    return std::ranges::any_of(diagnostics, [&](const Diagnostic& found) {
        return found.severity == Severity::Warning && found.message.contains(words) && (line < 0 || found.line == line);
    });
}

Reading read(const QByteArray& text) {
    Reading reading;
    reading.station = readRinexObservations(*readLines(text, "test.rnx"), reading.diagnostics);
    return reading;
}

Reading readPath(const QString& path) {
    Reading reading;
    forEachText(path, reading.diagnostics,
                [&](LineReader& lines) { reading.station = readRinexObservations(lines, reading.diagnostics); });
    return reading;
}

} // namespace skyglint::testing::rinex
