#pragma once

#include "app/window/jobs/job_runner.h"

#include <QWidget>

class QLabel;

namespace skyglint {

/// A wrapping label that never reads its text as HTML, with a font `scale` times the usual size.
QLabel* newTextLabel(const QString& name, double scale, bool bold);

/// What a page shows without results: which files it needs, and the ways to add them.
class Placeholder : public QWidget {
    Q_OBJECT

public:
    Placeholder();
    void offer(const QList<QAction*>& actions);
    void display(const Status& status, bool hasFiles);

private:
    QLabel* headline_;
    QLabel* reason_;
    QWidget* buttons_;
};

} // namespace skyglint
