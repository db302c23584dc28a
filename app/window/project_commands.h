#pragma once

#include "app/window/workspace.h"

class QAction;
class QMenu;
class QWidget;

namespace skyglint {

/// The File menu: what opens, fills and saves a project.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    ProjectCommands(Workspace& workspace, QWidget& window, QMenu& menu);

    /// The ways to get files, for an empty page.
    const QList<QAction*>& starters() const { return starters_; }

    /// Files, folders or a project, from a drop or a dialog.
    void addPaths(const QStringList& paths);
    /// Offers to save unsaved changes. False if the user wants to stay with this project.
    bool mayDiscard();

private:
    bool save(bool askForPath);
    void open();
    void simulateSite();

    Workspace& workspace_;
    Project& project_;
    QWidget& window_;
    QList<QAction*> starters_;
};

} // namespace skyglint
