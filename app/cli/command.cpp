#include "app/cli/command.h"

#include "app/cli/commands/commands.h"

#include <QJsonArray>

namespace skyglint::cli {

Dataset Invocation::load() {
    Dataset dataset = loadDataset(paths, job.part(0, 0.2));
    job = job.part(0.2, 1);
    diagnostics.append(dataset.diagnostics);
    // What is typed outranks what the project stores, even where it is the default.
    for (const Command& command : allCommands())
        for (const Parameter* parameter : command.parameters)
            if (dataset.projectSettings.contains(parameter->key) && !typed.contains(parameter->key))
                settings.set(*parameter, dataset.projectSettings[parameter->key]);
    return dataset;
}

void Invocation::listFiles(const QString& key, const QString& heading, const QStringList& files) {
    json[key] = QJsonArray::fromStringList(files);
    if (!files.isEmpty())
        text << heading + "\n  " + files.join("\n  ");
}

const std::vector<Command>& allCommands() {
    static const std::vector<Command> commands{
        infoCommand(),    residualsCommand(), calibrateCommand(), validateCommand(), correctCommand(),
        qualityCommand(), detectCommand(),    maskCommand(),      reflectCommand(),  snrCorrectCommand(),
        planCommand(),    compareCommand(),   seriesCommand(),    simulateCommand(),
    };
    return commands;
}

} // namespace skyglint::cli
