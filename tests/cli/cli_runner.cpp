#include "tests/cli/cli_runner.h"

#include <QJsonDocument>
#include <QProcess>

namespace skyglint::testing {

QJsonObject Run::entry(const QString& list, const QString& key, const QString& value) const {
    for (const auto& item : json[list].toArray())
        if (item.toObject()[key] == value)
            return item.toObject();
    return {};
}

bool Run::says(const QString& severity, const QString& text) const {
    for (const auto& item : json["diagnostics"].toArray())
        if (item.toObject()["severity"] == severity && item.toObject()["message"].toString().contains(text))
            return true;
    return false;
}

Run runProgram(const QString& program, const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    Run run{ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    run.json = QJsonDocument::fromJson(run.output).object();
    return run;
}

Run runCli(const QStringList& arguments) {
    return runProgram(QCoreApplication::applicationDirPath() + "/skyglint-cli", arguments);
}

Run runJson(const QStringList& arguments) {
    return runCli(arguments + QStringList{"--json"});
}

double number(const QJsonValue& value) {
    return value.toDouble(notANumber);
}

Enu enuOf(const QJsonValue& list) {
    return {number(list[0]), number(list[1]), number(list[2])};
}

double gainOf(const QJsonObject& entry) {
    return 1 - number(entry["after_m"]) / number(entry["before_m"]);
}

} // namespace skyglint::testing
