#include "app/window/project_commands.h"

#include "app/window/dialogs.h"
#include "core/analyses/simulation_analysis.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace skyglint {

ProjectCommands::ProjectCommands(Workspace& workspace, QWidget& window, QMenu& menu)
    : QObject(&window), workspace_(workspace), project_(workspace.project()), window_(window) {
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, auto act) {
        QAction* action = menu.addAction(text, keys, this, act);
        action->setObjectName(name);
        return action;
    };
    add("new", tr("&New project"), QKeySequence::New, [this] {
        if (mayDiscard())
            project_.reset();
    });
    add("open", tr("&Open project…"), QKeySequence::Open, [this] { open(); });
    add("save", tr("&Save project"), QKeySequence::Save, [this] { save(false); });
    add("save-as", tr("Save project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { save(true); });
    menu.addSeparator();
    starters_ << add("add-files", tr("Add &files…"), Qt::CTRL | Qt::Key_I, [this] {
        addPaths(QFileDialog::getOpenFileNames(&window_, tr("Add files"), startFolder(project_)));
    });
    starters_ << add("add-folder", tr("Add a fol&der…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, [this] {
        if (const QString folder = askFolder(&window_, project_, tr("Add a folder")); !folder.isEmpty())
            addPaths({folder});
    });
    add("reload", tr("&Read the files again"), Qt::Key_F5, [this] { project_.reload(); });
    menu.addSeparator();
    starters_ << add("demo", tr("&Try the demo site"), {}, [this] {
        if (mayDiscard())
            workspace_.openDemo();
    });
    add("simulate", tr("Si&mulate a site…"), {}, [this] { simulateSite(); });
    menu.addSeparator();
    add("quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { window_.close(); });
}

void ProjectCommands::addPaths(const QStringList& paths) {
    if (paths.isEmpty() || (std::ranges::any_of(paths, Project::isProjectFile) && !mayDiscard()))
        return;
    workspace_.attempt([&] {
        project_.add(paths);
        return CommandReport();
    });
}

bool ProjectCommands::mayDiscard() {
    if (!project_.isModified() || (project_.files().isEmpty() && project_.path().isEmpty()))
        return true;
    const auto answer = QMessageBox::question(&window_, tr("Unsaved changes"), tr("Save the changes to this project?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

bool ProjectCommands::save(bool askForPath) {
    QString path = project_.path();
    if (askForPath || path.isEmpty())
        path = askSavePath(&window_, project_, tr("Save project"), tr("site"), {{tr("Skyglint project"), "skyglint"}});
    return !path.isEmpty() && workspace_.attempt([&] {
        project_.save(path, workspace_.inputs());
        return CommandReport{writtenText({path})};
    });
}

void ProjectCommands::open() {
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Open project"), startFolder(project_),
                                                      tr("Skyglint projects (*.skyglint);;All files (*)"));
    if (!path.isEmpty() && mayDiscard())
        workspace_.attempt([&] {
            project_.open(path);
            return CommandReport();
        });
}

void ProjectCommands::simulateSite() {
    const auto settings = askSettings(&window_, tr("Simulate a site"), parameters::ofSimulation(), project_.settings());
    const QString folder = settings ? askFolder(&window_, project_, tr("Folder for the simulated files")) : QString();
    if (!settings || folder.isEmpty())
        return;
    const auto files = std::make_shared<QStringList>();
    workspace_.perform(
        tr("Simulating"),
        [files, chosen = *settings, folder](const Job& job) {
            *files = simulate(chosen, folder, job).files;
            return CommandReport{writtenText(*files)};
        },
        [files, &project = project_] {
            if (project.files().isEmpty())
                project.add(*files);
        });
}

} // namespace skyglint
