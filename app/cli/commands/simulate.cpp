#include "app/cli/commands/commands.h"
#include "core/analyses/simulation_analysis.h"
#include "core/analyses/wording.h"
#include "core/formats/json_values.h"

namespace skyglint::cli {
namespace {

void runSimulate(Invocation& invocation) {
    const SimulatedSite site = simulate(invocation.settings, invocation.out, invocation.job);
    invocation.json = {{"simulated", true},
                       {"station", site.rover},
                       {"base", site.base},
                       {"base_position_m", toJson(site.basePosition)},
                       {"baseline_enu_m", toJson(site.baseline)}};
    invocation.text << labelSimulated(
        Text::tr("The true baseline from %1 to %2 is %3.").arg(site.base, site.rover, vectorText(site.baseline)), true);
    invocation.listFiles("files", Text::tr("Files:"), site.files);
}

} // namespace

Command simulateCommand() {
    return {.name = "simulate",
            .summary = QT_TRANSLATE_NOOP("Text", "Writes a simulated site as RINEX and navigation files."),
            .outHelp = QT_TRANSLATE_NOOP("Text", "A folder for the files."),
            .out = Command::Out::Required,
            .parameters = parameters::ofSimulation(),
            .run = runSimulate,
            .takesFiles = false};
}

} // namespace skyglint::cli
