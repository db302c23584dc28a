#include "app/window/pages/page.h"

#include "app/window/dialogs.h"
#include "app/window/figure_commands.h"
#include "app/window/pages/chooser.h"
#include "app/window/pages/placeholder.h"
#include "core/base/output_file.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStackedLayout>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace skyglint {
namespace {

/// Has the commands beside its tabs, or in `spareRow` where they would hide a tab.
class ViewTabs : public QTabWidget {
public:
    ViewTabs(QWidget* commands, QBoxLayout* spareRow) : commands_(commands), spareRow_(spareRow) {
        setCornerWidget(commands);
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        const bool fits = tabBar()->sizeHint().width() + commands_->sizeHint().width() <= width();
        if (fits != (cornerWidget() != nullptr)) {
            spareRow_->removeWidget(commands_);
            setCornerWidget(fits ? commands_ : nullptr);
            if (!fits)
                spareRow_->addWidget(commands_, 0, Qt::AlignRight);
            commands_->show();
        }
        QTabWidget::resizeEvent(event);
    }

private:
    QWidget* commands_;
    QBoxLayout* spareRow_;
};

} // namespace

Page::Page(Workspace& workspace)
    : workspace_(workspace), stack_(new QStackedLayout(this)), placeholder_(new Placeholder),
      finding_(newTextLabel("finding", 1.1, true)), detail_(newTextLabel("detail", 0.9, false)),
      choosers_(new QHBoxLayout), commands_(new QWidget) {
    auto* spareRow = new QHBoxLayout;
    views_ = new ViewTabs(commands_, spareRow);
    detail_->setForegroundRole(QPalette::PlaceholderText);
    views_->setObjectName("views");
    (new QHBoxLayout(commands_))->setContentsMargins(0, 0, 0, 2);
    commands_->layout()->setSpacing(4);
    choosers_->setSpacing(14);
    choosers_->addStretch();

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 8, 6, 0);
    layout->setSpacing(5);
    layout->addWidget(finding_);
    layout->addWidget(detail_);
    layout->addLayout(choosers_);
    layout->addLayout(spareRow);
    layout->addWidget(views_, 1);
    stack_->addWidget(placeholder_);
    stack_->addWidget(content);
    connect(views_, &QTabWidget::currentChanged, this, &Page::choiceChanged);
}

Status Page::refresh(Diagnostics& problems) {
    const Status status = pull(problems);
    const bool hasFiles = !workspace_.project().files().isEmpty();
    if (status.ready())
        stack_->setCurrentIndex(1);
    else if (status.state == State::Failed || !hasFiles)
        stack_->setCurrentWidget(placeholder_);
    if (status.state == State::Failed && hasFiles)
        problems.add(status.error);
    placeholder_->display(status, hasFiles);
    commands_->setEnabled(status.ready());
    setDimmed(*finding_, !status.ready());
    setDimmed(*detail_, !status.ready());
    setDimmed(*views_, !status.ready() && !showsDraft());
    return status;
}

void Page::offer(const QList<QAction*>& actions) {
    placeholder_->offer(actions);
}

void Page::setFinding(const QString& finding, const QString& detail) {
    finding_->setText(finding);
    detail_->setText(detail);
    detail_->setVisible(!detail_->text().isEmpty());
}

Chooser* Page::addChooser(const QString& name, const QString& label) {
    auto* chooser = new Chooser(name, label);
    choosers_->insertWidget(choosers_->count() - 1, chooser);
    connect(chooser, &Chooser::chosen, this, &Page::choiceChanged);
    return chooser;
}

void Page::addCommand(const QString& name, const QString& text, const std::function<void()>& command) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    commands_->layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, command);
}

void Page::addFigureExport(const std::function<FigureWriter()>& prepare) {
    auto* button = new QPushButton(tr("E&xport figures"));
    button->setObjectName("export-figures");
    button->setMenu(new QMenu(button));
    commands_->layout()->addWidget(button);
    const FigureCommands commands(this, workspace_);
    for (const QString& suffix : figureFormats())
        button->menu()->addAction(tr("As &%1…").arg(suffix.toUpper()), this,
                                  [=] { commands.saveAll(prepare(), suffix); });
    button->menu()->addAction(tr("Their &data as CSV…"), this, [=] { commands.saveAll(prepare(), "csv"); });
    button->menu()->addSeparator();
    QAction* styled = button->menu()->addAction(tr("Size, &font and colours…"), this, [=, this] {
        if (const PlotWidget* plot = leadingPlot())
            commands.openDialog(plot->state(), prepare());
    });
    connect(button->menu(), &QMenu::aboutToShow, this,
            [this, styled] { styled->setEnabled(leadingPlot() != nullptr); });
}

const PlotWidget* Page::leadingPlot() const {
    QList<PlotWidget*> plots = findChildren<PlotWidget*>();
    plots.removeIf([](const PlotWidget* plot) { return !plot->state().figure; });
    const auto leading = std::ranges::max_element(plots, {}, [](const PlotWidget* plot) {
        return std::tuple(plot->isVisible(), plot->hasFocus(), plot->width() * plot->height());
    });
    return leading == plots.end() ? nullptr : *leading;
}

void Page::addView(const QString& title, QWidget* content) {
    views_->addTab(content, title);
}

bool Page::isInCurrentView(const QWidget* widget) const {
    const QWidget* view = views_->currentWidget();
    return view != nullptr && (view == widget || view->isAncestorOf(widget));
}

PlotWidget* Page::newPlot(const QString& name) {
    auto* plot = new PlotWidget(name);
    const FigureCommands commands(this, workspace_);
    connect(plot, &PlotWidget::exportRequested, this, [this, plot] { exportPlot(plot->state()); });
    connect(plot, &PlotWidget::copyRequested, this, [=] { commands.copy(plot->state()); });
    connect(plot, &PlotWidget::dataRequested, this, [=] { commands.saveData(plot->state()); });
    auto* styled = new QAction(tr("Size, &font and colours…"), plot);
    styled->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    styled->setShortcutContext(Qt::WidgetShortcut);
    plot->insertAction(plot->actions().value(1), styled);
    connect(styled, &QAction::triggered, this, [=] {
        if (plot->state().figure)
            commands.openDialog(plot->state());
    });
    return plot;
}

TableWidget* Page::newTable(const QString& name) {
    auto* table = new TableWidget(name);
    connect(table, &TableWidget::exportRequested, this, [this, table] { exportTable(table->table()); });
    return table;
}

QWidget* Page::split(Qt::Orientation orientation, const std::vector<Part>& parts) {
    auto* splitter = new QSplitter(orientation);
    QList<int> sizes;
    for (const auto& [widget, share] : parts) {
        splitter->addWidget(widget);
        sizes << 1000 * share;
    }
    splitter->setSizes(sizes);
    splitter->setHandleWidth(3);
    return splitter;
}

void Page::exportPlot(const FigureState& state) {
    FigureCommands(this, workspace_).save(state);
}

void Page::exportTable(const Table& table) {
    const QByteArray csv = toCsv(table);
    const QString path = askSavePath(this, workspace_.project(), tr("Export table"), table.name, {{tr("CSV"), "csv"}});
    if (!path.isEmpty())
        workspace_.attempt([&] {
            OutputFile output(path, workspace_.inputs());
            output.write(csv);
            output.commit();
            return CommandReport{writtenText({path})};
        });
}

} // namespace skyglint
