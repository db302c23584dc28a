#include "app/cli/application.h"
#include "app/cli/arguments.h"
#include "app/cli/downloads.h"
#include "app/cli/option_list.h"
#include "app/cli/reference.h"
#include "core/base/result_cache.h"
#include "core/base/version.h"
#include "core/formats/json_values.h"

#include <QFile>
#include <QJsonDocument>
#include <QThread>

#include <cstdio>
#include <mutex>
#include <unistd.h>

namespace skyglint::cli {
namespace {

constexpr int inputRefused = 1;
constexpr int wrongUsage = 2;
constexpr const char* eraseLine = "\r\033[K";

/// Text from files may hold control characters, which a terminal would obey.
void printLine(std::FILE* stream, QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control && character != '\n')
            character = '?';
    std::fputs((text + '\n').toUtf8().constData(), stream);
}

Job jobWithProgress() {
    return Job(
        [mutex = std::make_shared<std::mutex>(), shown = QString()](double done, const QString& activity) mutable {
            const std::scoped_lock lock(*mutex);
            const QString line = QString("%1% %2").arg(static_cast<int>(100 * done), 3).arg(activity);
            if (std::exchange(shown, line) != line)
                std::fprintf(stderr, "%s%s", eraseLine, line.toUtf8().constData());
        });
}

void printJson(const Invocation& invocation) {
    static constexpr std::array severityNames{"note", "warning", "error"};
    QJsonArray diagnostics;
    for (const Diagnostic& item : invocation.diagnostics)
        diagnostics.append(QJsonObject{{"severity", severityNames[static_cast<std::size_t>(item.severity)]},
                                       {"message", item.message},
                                       {"file", toJson(item.file)},
                                       {"line", item.line > 0 ? QJsonValue(item.line) : QJsonValue()}});
    QJsonObject json = invocation.json;
    json["diagnostics"] = diagnostics;
    std::fputs(QJsonDocument(json).toJson().constData(), stdout);
}

void printDiagnostics(const Diagnostics& diagnostics, Severity least) {
    const std::array labels{Text::tr("note"), Text::tr("warning"), Text::tr("error")};
    for (const Diagnostic& item : diagnostics)
        if (item.severity >= least)
            printLine(stderr, labels[static_cast<std::size_t>(item.severity)] + ": " + item.toString());
}

void execute(const Arguments& arguments, Invocation& invocation) {
    if (arguments.version) {
        invocation.json["version"] = programVersion();
        invocation.text << "Skyglint " + programVersion();
    } else if (!arguments.reference.isEmpty()) {
        invocation.text << referenceText(arguments.reference);
    } else if (arguments.help) {
        invocation.text << helpText(arguments.command);
        invocation.json["help"] = invocation.text.back();
    } else {
        setThreadCount(arguments.threads);
        if (arguments.command->out != Command::Out::None)
            for (const char* key : {"files", "tables", "figures"})
                invocation.json[key] = QJsonArray();
        if (invocation.settings.flag(cacheFlag))
            useResultCache(userResultCache());
        arguments.command->run(invocation);
    }
}

int runCommandLine(const QStringList& words) {
    const bool asJson = words.mid(0, words.indexOf("--")).contains("--json");
    Invocation invocation;
    if (asJson)
        invocation.typed << "json"; // For a command that prints while it runs.
    Arguments arguments;
    bool showsProgress = false;
    int status = 0;
    const auto fail = [&](int code, const Diagnostic& diagnostic) {
        status = code;
        invocation.diagnostics.add(diagnostic);
    };
    try {
        parseArguments(words, arguments, invocation);
        showsProgress = !arguments.quiet && isatty(STDERR_FILENO) != 0;
        if (showsProgress)
            invocation.job = jobWithProgress();
        execute(arguments, invocation);
    } catch (const UsageError& error) {
        fail(wrongUsage, {Severity::Error, error.diagnostic().message + ' ' + Text::tr("See skyglint-cli --help.")});
    } catch (const InputError& error) {
        fail(inputRefused, error.diagnostic());
        suggestDownload(invocation);
    } catch (const std::bad_alloc&) {
        fail(inputRefused, {Severity::Error, Text::tr("There is not enough memory. Give fewer files at a time.")});
    }
    if (showsProgress)
        std::fputs(eraseLine, stderr);

    printDiagnostics(invocation.diagnostics,
                     asJson ? Severity::Error : (arguments.quiet ? Severity::Warning : Severity::Note));
    if (asJson)
        printJson(invocation);
    else if (!invocation.text.isEmpty())
        printLine(stdout, invocation.text.join("\n\n"));
    if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0)
        return status;
    Diagnostics failure;
    failure.add({Severity::Error, Text::tr("The standard output is incomplete. Send it to a place with more room.")});
    printDiagnostics(failure, Severity::Error);
    return inputRefused;
}

} // namespace
} // namespace skyglint::cli

int main(int argc, char** argv) {
    QThread::currentThread(); // Qt takes the first thread that it sees for the main one.
    QStringList words;
    for (int index = 1; index < argc; ++index)
        words << QFile::decodeName(argv[index]);
    const int status = skyglint::cli::runCommandLine(words);
    skyglint::cli::stopApplication();
    return status;
}
