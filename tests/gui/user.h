#pragma once

#include "app/window/main_window.h"
#include "core/simulation/simulator.h"
#include "tests/support/harness.h"
#include "widgets/plots/plot_widget.h"

#include <QComboBox>

namespace skyglint::testing {

/// Two short days of the demo scene, simulated once.
const SimulatedSite& smallSite();

void dragMouse(QWidget& widget, QPoint from, QPoint to);

/// Answers the next dialog that opens: a file dialog with a path, a question with the text of a button.
void answerDialog(const QString& answer);

/// Someone at a window of their own, with mouse and keys.
class User {
public:
    User();

    /// Waits until no job runs and the window is up to date.
    void settle();
    void drop(const QStringList& paths);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& name);
    void choose(const QString& name, const QString& item);
    /// Replaces the text of a field, and presses Enter.
    void type(const QString& name, const QString& text);
    void openView(const QString& title);

    QString finding();
    QString problems();

    /// The visible widget of this name.
    template <typename Widget>
    Widget& see(const QString& name) {
        for (Widget* widget : window.findChildren<Widget*>(name))
            if (widget->isVisible())
                return *widget;
        qFatal("Nothing named %s is visible. Problems: %s", qPrintable(name), qPrintable(problems()));
    }
    PlotWidget& plot(const QString& name) { return see<PlotWidget>(name); }

    Workspace workspace;
    MainWindow window{workspace};

private:
    void activate();
};

} // namespace skyglint::testing
