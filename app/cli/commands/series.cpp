#include "app/cli/commands/commands.h"
#include "app/cli/commands/series_report.h"
#include "app/cli/figures.h"
#include "core/analyses/series_parameters.h"
#include "core/analyses/station_edits.h"
#include "core/base/output_file.h"
#include "widgets/figures/result_tables.h"
#include "widgets/figures/series_figures.h"
#include "widgets/figures/series_tables.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QRegularExpression>
#include <QThread>

#include <csignal>
#include <cstdio>

namespace skyglint::cli {
namespace {

const Parameter seriesFolder{
    .key = "out-folder",
    .type = Parameter::Type::Text,
    .label = QT_TRANSLATE_NOOP("Text", "Folder"),
    .help = QT_TRANSLATE_NOOP(
        "Text", "A folder for the figures and for the tables of waves, blocks, alarms and the simulated step.")};

const Parameter followIdle{
    .key = "follow-idle",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Give up after"),
    .help = QT_TRANSLATE_NOOP(
        "Text", "Stop following once the files have not changed for this long. By default only Ctrl+C stops it."),
    .unit = "s",
    .minimum = 0,
    .maximum = 1e7};

/// A signal handler can reach nothing but a global.
volatile std::sig_atomic_t followingInterrupted = 0;

SeriesResults analyseSeriesSource(const Dataset& dataset, SeriesSource source, const Invocation& invocation,
                                  const Job& job) {
    SeriesResults results{dataset.paths(), std::move(source)};
    results.analysis = filterCoordinates(results.source, invocation.settings, job);
    results.monitoring = monitorSeries(results.analysis, invocation.settings);
    return results;
}

/// Reads the files anew whenever they change, and prints each block once it is whole.
class SeriesFollower {
public:
    /// What the first reading said of the files is replaced by what the last one says.
    SeriesFollower(Invocation& invocation, const Dataset& first)
        : invocation_(invocation), ofFiles_(first.diagnostics) {
        for (const Diagnostic& each : std::exchange(invocation_.diagnostics, {}))
            if (std::ranges::count(ofFiles_, each) == 0)
                invocation_.diagnostics.add(each);
    }

    /// Until a signal comes or the files lie idle. Throws InputError if they never gave a series.
    SeriesResults follow() {
        for (const int signal : {SIGINT, SIGTERM})
            std::signal(signal, [](int /*signal*/) { followingInterrupted = 1; });
        const double idleS = invocation_.settings.number(followIdle);
        QElapsedTimer sinceChange;
        QString stamp;
        do {
            QDeadlineTimer pause(250);
            if (const QString now = stampOfFiles(watched_); !sinceChange.isValid() || now != stamp) {
                stamp = now;
                sinceChange.start();
                update();
                pause = QDeadlineTimer(std::max<qint64>(250, 5 * sinceChange.elapsed())); // Long files are read seldom.
                sinceChange.start();
            } else if (static_cast<double>(sinceChange.elapsed()) >= 1000 * idleS) {
                break;
            }
            while (!pause.hasExpired() && followingInterrupted == 0)
                QThread::msleep(50);
        } while (followingInterrupted == 0);
        invocation_.diagnostics.append(ofFiles_);
        if (!results_)
            throw InputError(trouble_.message, trouble_.file, trouble_.line);
        return std::move(*results_);
    }

private:
    /// A file that is empty or being replaced is no reason to stop.
    void update() {
        try {
            Dataset dataset = loadDataset(invocation_.paths, Job());
            // What this command wrote into a followed folder is no input.
            std::erase_if(dataset.files, [&](const InputFile& file) {
                return wroteOut_ && QFileInfo(file.path) == QFileInfo(invocation_.out);
            });
            watched_ = invocation_.paths + dataset.paths();
            editStations(dataset, invocation_.settings);
            ofFiles_ = dataset.diagnostics;
            SeriesSource source = loadSeries(dataset, invocation_.settings, Job());
            const long long whole = wholeBlockCount(source.series, invocation_.settings.number(parameters::block));
            if (whole != wholeBlocks_)
                announce(analyseSeriesSource(dataset, std::move(source), invocation_, Job()));
            wholeBlocks_ = whole;
            trouble_ = {};
        } catch (const InputError& error) {
            if (std::exchange(trouble_, error.diagnostic()) != error.diagnostic()) {
                const QString message = Text::tr("waiting: %1").arg(trouble_.toString());
                std::fprintf(stderr, "%s\n",
                             QString(message).remove(QRegularExpression("\\p{Cc}")).toUtf8().constData());
            }
        }
    }

    /// With --json, standard output is kept for the one object at the end.
    void announce(SeriesResults results) {
        const bool asJson = invocation_.typed.contains("json");
        const std::vector<SeriesBlock>& blocks = results.analysis.filtered.blocks;
        for (std::size_t index = 0; index < blocks.size(); ++index) {
            if (blocks[index].period.from <= lastPrinted_)
                continue;
            std::fprintf(asJson ? stderr : stdout, "%s\n", blockLine(results, index, asJson).constData());
            lastPrinted_ = blocks[index].period.from;
        }
        std::fflush(stdout);
        results_ = std::move(results);
        if (invocation_.out.isEmpty())
            return;
        writeSeriesCsv(results_->analysis.filtered, invocation_.out, results_->inputs, Job());
        wroteOut_ = true;
    }

    Invocation& invocation_;
    QStringList watched_ = invocation_.paths;
    std::optional<SeriesResults> results_;
    Diagnostics ofFiles_;
    Diagnostic trouble_;
    long long wholeBlocks_ = -1;
    GpsTime lastPrinted_ = GpsTime::distantPast();
    bool wroteOut_ = false;
};

void writeSeriesFiles(const SeriesResults& results, Invocation& invocation) {
    if (!invocation.out.isEmpty()) {
        writeSeriesCsv(results.analysis.filtered, invocation.out, results.inputs, invocation.job);
        invocation.listFiles("files", Text::tr("Files:"), {invocation.out});
    }
    if (const QString folder = invocation.settings.text(seriesFolder); !folder.isEmpty()) {
        const QStringList tables = writeTables(
            {seriesWaveTable(results.analysis.filtered.blocks), seriesBlockTable(results.analysis, results.monitoring),
             seriesAlarmTable(results.monitoring), stepTrialTable(results.monitoring)},
            folder, results.inputs);
        invocation.listFiles("tables", Text::tr("Tables:"), tables);
        writeFigures(invocation, [&](const QString& format) {
            return writeSeriesFigures(results.analysis, results.monitoring, folder, format,
                                      invocation.job.part(0.9, 1));
        });
    }
}

void runSeries(Invocation& invocation) {
    const Dataset dataset = invocation.load();
    if (!invocation.out.isEmpty())
        refuseToOverwrite(invocation.out, dataset.paths());
    // A project saved while the window was following must not keep a script from ending.
    if (!invocation.typed.contains(parameters::follow.key))
        invocation.settings.set(parameters::follow, {});
    const SeriesResults results =
        invocation.settings.flag(parameters::follow)
            ? SeriesFollower(invocation, dataset).follow()
            : analyseSeriesSource(dataset, loadSeries(dataset, invocation.settings, invocation.job.part(0, 0.3)),
                                  invocation, invocation.job.part(0.3, 0.9));
    reportSeries(results, invocation);
    writeSeriesFiles(results, invocation);
}

} // namespace

Command seriesCommand() {
    return {.name = "series",
            .summary =
                QT_TRANSLATE_NOOP("Text", "Filters multipath from a coordinate series and tests it for deformation."),
            .outHelp = QT_TRANSLATE_NOOP("Text", "A CSV file for the filtered series."),
            .out = Command::Out::Optional,
            .parameters = joined({{&seriesFolder, &figureFormat}, parameters::ofSeries(), {&followIdle}}),
            .run = runSeries};
}

} // namespace skyglint::cli
