#pragma once

#include "core/formats/rinex_observations.h"

#include <QByteArrayList>

/// Small observation files, spelled out column by column after the tables of RINEX 2.11 and 3.05.
namespace skyglint::testing::rinex {

QByteArray labelled(const QByteArray& content, const QByteArray& label);
/// A header for marker SITE, with `extra` lines before its end.
QByteArray header(const QByteArray& version, const QByteArray& extra);
/// The header of RINEX 3.04 with G: C1C L1C S1C and E: C1X L1X.
QByteArray header3(const QByteArray& extra = {});
/// The header of RINEX 2.11 with C1 L1 S1 P2 L2 S2, which takes two lines for each satellite.
QByteArray header2(const QByteArray& extra = {});

/// One field; NaN leaves the number blank.
QByteArray value(double number, char indicator = ' ');
/// Epoch lines of 2024-03-01, `second` after midnight.
QByteArray epoch3(int second, int count, int flag = 0);
QByteArray epoch2(int second, const QByteArray& satellites, int flag = 0);
GpsTime timeAt(double second);

/// Epochs 30 s apart with G01, G02 and G03. Code is codeAt() + `offsetM`, and phase five times codeAt().
QByteArray body3(int firstEpoch, int epochs, double offsetM = 0);
QByteArray body2(int firstEpoch, int epochs);
double codeAt(int epoch, int satellite);

/// Four epochs in Hatanaka's format 3, and the same as plain RINEX.
QByteArray hatanaka3();
QByteArray hatanaka3Plain();

struct Reading {
    Station station;
    Diagnostics diagnostics;

    /// NaN if there is no such value.
    double valueOf(const char* satellite, const char* code, double second) const;
    /// -1 if there is no such phase.
    int flagsOf(const char* satellite, const char* code, double second) const;
    /// Every value as "time satellite signal value flags", in a fixed order.
    QStringList listing() const;
    bool warns(const QString& words, long long line = -1) const;
};
Reading read(const QByteArray& text);
Reading readPath(const QString& path);

} // namespace skyglint::testing::rinex
