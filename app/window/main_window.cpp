#include "app/window/main_window.h"

#include "app/window/dialogs.h"
#include "app/window/pages/page.h"
#include "app/window/pages/page_list.h"
#include "app/window/panels/activity_bar.h"
#include "app/window/panels/problems_panel.h"
#include "app/window/panels/project_panel.h"
#include "app/window/project_commands.h"
#include "core/analyses/mask_source.h"
#include "widgets/forms/parameter_form.h"
#include "widgets/theme.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>

namespace skyglint {
namespace {

QStringList localPaths(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), commands_(new ProjectCommands(workspace, *this, *menuBar()->addMenu(tr("&File")))),
      tabs_(new QTabWidget), formStack_(new QStackedWidget), projectPanel_(new ProjectPanel(workspace)),
      problems_(new ProblemsPanel), activity_(new ActivityBar(workspace.jobs())) {
    setAcceptDrops(true);
    QMenu& viewMenu = *menuBar()->addMenu(tr("&View"));
    addPages(viewMenu);
    viewMenu.addSeparator();
    addPanels(viewMenu);
    viewMenu.addSeparator();
    viewMenu.addAction(tr("&Light or dark"), Qt::CTRL | Qt::Key_D, this,
                       [this] { applyTheme({!Theme::of(palette()).dark}); });
    statusBar()->addWidget(activity_, 1);

    refreshTimer_.setSingleShot(true);
    connect(&refreshTimer_, &QTimer::timeout, this, &MainWindow::refresh);
    connect(&workspace, &Workspace::changed, &refreshTimer_, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::commandFailed, this, [this](const Diagnostic& error) { showError(this, error); });
    refresh();
}

void MainWindow::addPages(QMenu& viewMenu) {
    Project& project = workspace_.project();
    for (const PageEntry& entry : pageList()) {
        Page* page = entry.create(workspace_);
        page->setObjectName(entry.name + "-page");
        page->offer(commands_->starters());
        connect(page, &Page::choiceChanged, &refreshTimer_, qOverload<>(&QTimer::start));
        pages_.push_back(page);
        tabs_->addTab(page, entry.title);
        viewMenu.addAction(entry.title, QKeySequence(QString("Ctrl+%1").arg(pages_.size())), this,
                           [&project, name = entry.name] { project.setPage(name); });

        forms_.push_back(new ParameterForm(entry.parameters));
        forms_.back()->setObjectName(entry.name + "-form");
        connect(forms_.back(), &ParameterForm::edited, &project, &Project::setSettings);
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setFocusPolicy(Qt::NoFocus);
        scroller->setWidget(forms_.back());
        formStack_->addWidget(scroller);
    }
    tabs_->setDocumentMode(true);
    tabs_->setObjectName("pages");
    connect(tabs_, &QTabWidget::currentChanged, &project, [&project](int index) {
        if (const QString page = pageNames().value(index); page != project.page())
            project.setPage(page);
    });
    setCentralWidget(tabs_);
}

void MainWindow::addPanels(QMenu& viewMenu) {
    const auto docked = [](const QString& title, QWidget* content) {
        auto* dock = new QDockWidget(title);
        dock->setWidget(content);
        return dock;
    };
    QDockWidget* left = docked(tr("Project"), projectPanel_);
    QDockWidget* right = docked(tr("Parameters"), formStack_);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDockWidget(Qt::LeftDockWidgetArea, left);
    addDockWidget(Qt::RightDockWidgetArea, right);
    addDockWidget(Qt::BottomDockWidgetArea, problems_);
    for (QDockWidget* dock : std::array<QDockWidget*, 3>{left, right, problems_}) {
        dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        viewMenu.addAction(dock->toggleViewAction());
    }
    const int sideWidth = 15 * fontMetrics().height();
    resizeDocks({left, right}, {sideWidth, sideWidth + 12}, Qt::Horizontal);
}

void MainWindow::refresh() {
    Project& project = workspace_.project();
    if (const Outcome<Dataset> dataset = workspace_.dataset(); dataset.ready())
        project.suggestPage(pageFor(*dataset.value));
    const int index = static_cast<int>(pageNames().indexOf(project.page()));
    tabs_->setCurrentIndex(index);
    formStack_->setCurrentIndex(index);
    if (projectPanel_->refresh())
        for (ParameterForm* form : forms_)
            form->setChoices(projectPanel_->choices());
    for (ParameterForm* form : forms_)
        form->setSettings(project.settings());

    Diagnostics problems = workspace_.lastReport().diagnostics;
    problems.append(project.diagnostics());
    pageStatus_ = pages_[index]->refresh(problems);
    if (const Outcome<Dataset> dataset = workspace_.dataset(); dataset.ready()) {
        problems.append(dataset.value->diagnostics);
        warnOfStrayMasks(*dataset.value, project.settings(), problems);
    }
    problems_->display(problems, pageStatus_.state == State::Working);
    activity_->display(workspace_.lastReport().message, pageStatus_.state == State::Cancelled);

    const QString name = project.path().isEmpty() ? tr("Untitled") : QFileInfo(project.path()).completeBaseName();
    setWindowTitle(name + "[*] – Skyglint");
    setWindowModified(project.isModified());
    if (isSettled())
        Q_EMIT settled();
}

bool MainWindow::isSettled() const {
    return !workspace_.jobs().isBusy() && !refreshTimer_.isActive();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (localPaths(*event->mimeData()).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction); // After a move, the source would delete the files.
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question to the user does not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this, [this, paths = localPaths(*event->mimeData())] { commands_->addPaths(paths); }, Qt::QueuedConnection);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(commands_->mayDiscard());
    if (event->isAccepted())
        workspace_.jobs().cancelAll();
}

} // namespace skyglint
