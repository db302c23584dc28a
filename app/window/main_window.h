#pragma once

#include "app/window/workspace.h"

#include <QMainWindow>
#include <QTimer>

class QStackedWidget;
class QTabWidget;

namespace skyglint {

class ActivityBar;
class Page;
class ParameterForm;
class ProblemsPanel;
class ProjectCommands;
class ProjectPanel;

/// Arranges the project, the pages, their parameters and the problems, and keeps them in step with the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);

    /// True when no job runs and all that is shown is up to date.
    bool isSettled() const;
    const Status& pageStatus() const { return pageStatus_; }

Q_SIGNALS:
    void settled();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages(QMenu& viewMenu);
    void addPanels(QMenu& viewMenu);
    void refresh();

    Workspace& workspace_;
    ProjectCommands* commands_;
    QTabWidget* tabs_;
    QStackedWidget* formStack_;
    ProjectPanel* projectPanel_;
    ProblemsPanel* problems_;
    ActivityBar* activity_;
    std::vector<Page*> pages_;          ///< In the order of pageList(),
    std::vector<ParameterForm*> forms_; ///< as are these.
    Status pageStatus_;
    QTimer refreshTimer_; ///< Joins a burst of changes into one refresh.
};

} // namespace skyglint
