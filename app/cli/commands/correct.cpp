#include "app/cli/commands/commands.h"
#include "core/analyses/parameters.h"
#include "core/analyses/remedy_correction.h"
#include "core/formats/json_values.h"

namespace skyglint::cli {
namespace {

RemedyChoice chooseRemedy(const Dataset& dataset, Invocation& invocation) {
    for (const Remedy remedy : allRemedies)
        if (remedyKey(remedy) == invocation.settings.text(parameters::method))
            return {remedy};
    const Settings wholePeriod = Settings(invocation.settings).set(parameters::from, {}).set(parameters::to, {});
    const Job first = std::exchange(invocation.job, invocation.job.part(0.6, 1)).part(0, 0.6);
    return {.bestOf = std::make_shared<const Comparison>(compareRemedies(dataset, wholePeriod, first))};
}

void runCorrect(Invocation& invocation) {
    const Dataset dataset =
        invocation.settings.isSet(parameters::method) ? invocation.load() : invocation.loadWithMaps();
    const Settings& settings = invocation.settings;
    RemedyFiles result;
    QJsonArray methods;
    if (settings.isSet(parameters::method)) {
        const RemedyChoice choice = chooseRemedy(dataset, invocation);
        result = correctWithRemedy(dataset, choice, settings, invocation.out, invocation.job);
        std::ranges::transform(result.used, std::back_inserter(methods), remedyKey);
    } else {
        result = {correctRinex(dataset, chooseMap(dataset, settings), settings, invocation.out, invocation.job)};
        methods.append("map");
    }
    invocation.json["methods"] = methods;
    invocation.diagnostics.append(result.diagnostics);
    invocation.json["values_changed"] = toJson(result.valuesChanged);
    invocation.listFiles("files",
                         result.valuesChanged > 0 ? Text::tr("%1 values are corrected in:").arg(result.valuesChanged)
                                                  : Text::tr("Files:"),
                         result.files);
}

} // namespace

Command correctCommand() {
    using namespace parameters;
    return {.name = "correct",
            .summary =
                QT_TRANSLATE_NOOP("Text", "Writes corrected RINEX, by the .skymap among the files or by --method."),
            .outHelp = QT_TRANSLATE_NOOP("Text", "A folder for the corrected files."),
            .out = Command::Out::Required,
            .parameters = joined({{&method}, ofComparison()}),
            .run = runCorrect};
}

} // namespace skyglint::cli
