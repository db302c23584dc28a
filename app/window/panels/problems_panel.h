#pragma once

#include "core/base/diagnostics.h"

#include <QDockWidget>

class QTreeWidget;

namespace skyglint {

/// Errors, warnings and notes, each with its file and line. It opens when there are some.
class ProblemsPanel : public QDockWidget {
    Q_OBJECT

public:
    ProblemsPanel();
    /// While more are to come, the old list stays, so that the window does not jump as a slider moves.
    void display(const Diagnostics& problems, bool moreToCome);

private:
    void copyAll() const;

    QTreeWidget* list_;
    std::vector<Diagnostic> shown_;
};

} // namespace skyglint
