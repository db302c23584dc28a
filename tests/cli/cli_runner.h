#pragma once

#include "core/gnss/frames.h"
#include "tests/support/harness.h"

#include <QJsonArray>
#include <QJsonObject>

namespace skyglint::testing {

struct Run {
    int status = -1;
    QByteArray output;
    QByteArray errors;
    QJsonObject json; ///< Empty unless the output is one JSON object.

    /// The entry of a list whose `key` has this value; empty if there is none.
    QJsonObject entry(const QString& list, const QString& key, const QString& value) const;
    QJsonObject signal(const QString& name) const { return entry("signals", "signal", name); }
    /// Whether a diagnostic of this severity holds the text.
    bool says(const QString& severity, const QString& text) const;
    QStringList files() const { return json["files"].toVariant().toStringList(); }
};

Run runProgram(const QString& program, const QStringList& arguments);
/// skyglint-cli, with no display.
Run runCli(const QStringList& arguments);
/// The same with --json.
Run runJson(const QStringList& arguments);

/// NaN where the JSON has no number, so that a missing key fails a comparison.
double number(const QJsonValue& value);
Enu enuOf(const QJsonValue& list);
/// 1 - after_m / before_m.
double gainOf(const QJsonObject& entry);

} // namespace skyglint::testing

#define VERIFY_DONE(run) QVERIFY2((run).status == 0, (run).errors.constData())
