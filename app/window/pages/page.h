#pragma once

#include "app/window/workspace.h"
#include "widgets/forms/dimming.h"
#include "widgets/forms/table_widget.h"
#include "widgets/plots/plot_widget.h"

class QBoxLayout;
class QStackedLayout;
class QTabWidget;

namespace skyglint {

class Chooser;
class Placeholder;

/// One task: its finding, then choosers, commands and views. A page also has `static ParameterList parameterList()`,
/// and a line in pageList().
class Page : public QWidget {
    Q_OBJECT

public:
    /// Called, while the page is the visible one, whenever anything has changed. Adds the page's problems.
    Status refresh(Diagnostics& problems);
    /// The actions that an empty page offers.
    void offer(const QList<QAction*>& actions);

Q_SIGNALS:
    void choiceChanged();

protected:
    explicit Page(Workspace& workspace);

    /// Asks the page's stages for their results, and shows them if all are ready. It must be quick.
    virtual Status pull(Diagnostics& problems) = 0;

    /// True if the chosen view, though the page is not ready, shows something new and dims the rest itself.
    virtual bool showsDraft() const { return false; }

    Workspace& workspace() const { return workspace_; }
    void setFinding(const QString& finding, const QString& detail = {});

    Chooser* addChooser(const QString& name, const QString& label);
    /// Commands can be given only while the page's results are ready.
    void addCommand(const QString& name, const QString& text, const std::function<void()>& command);
    using FigureWriter = std::function<QStringList(const QString& folder, const QString& format, const Job&)>;
    /// `prepare` is called at the click; what it returns runs in a worker.
    void addFigureExport(const std::function<FigureWriter()>& prepare);
    /// Adds a tab.
    void addView(const QString& title, QWidget* content);
    /// Whether the widget is the chosen tab's content, or lies in it. The page is refreshed when another is chosen.
    bool isInCurrentView(const QWidget* widget) const;

    PlotWidget* newPlot(const QString& name);
    TableWidget* newTable(const QString& name);

    struct Part {
        QWidget* widget;
        int share;
    };
    static QWidget* split(Qt::Orientation orientation, const std::vector<Part>& parts);

private:
    /// The plot that stands for all in a preview; null if the page shows none.
    const PlotWidget* leadingPlot() const;
    void exportPlot(const FigureState& state);
    void exportTable(const Table& table);

    Workspace& workspace_;
    QStackedLayout* stack_;
    Placeholder* placeholder_;
    QLabel* finding_;
    QLabel* detail_;
    QBoxLayout* choosers_;
    QWidget* commands_;
    QTabWidget* views_;
};

} // namespace skyglint
