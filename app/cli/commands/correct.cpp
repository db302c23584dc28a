#include "app/cli/commands/commands.h"
#include "core/analyses/calibration.h"
#include "core/analyses/parameters.h"
#include "core/formats/json_values.h"

namespace skyglint::cli {
namespace {

void runCorrect(Invocation& invocation) {
    const Dataset dataset = invocation.load();
    const CorrectedFiles result = correctRinex(dataset, chooseMap(dataset, invocation.settings), invocation.settings,
                                               invocation.out, invocation.job);
    invocation.diagnostics.append(result.diagnostics);
    invocation.json["values_changed"] = toJson(result.valuesChanged);
    invocation.listFiles("files", Text::tr("%1 values are corrected in:").arg(result.valuesChanged), result.files);
}

} // namespace

Command correctCommand() {
    using namespace parameters;
    return {.name = "correct",
            .summary = QT_TRANSLATE_NOOP("Text", "Applies the .skymap among the files, and writes corrected RINEX."),
            .outHelp = QT_TRANSLATE_NOOP("Text", "A folder for the corrected files."),
            .out = Command::Out::Required,
            .parameters = {&station, &from, &to, &signalList},
            .run = runCorrect};
}

} // namespace skyglint::cli
