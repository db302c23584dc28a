#pragma once

#include "app/window/jobs/job_runner.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace skyglint {

/// The status bar: progress with cancel while jobs run, and otherwise what the last command did.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    explicit ActivityBar(JobRunner& jobs);
    void display(const QString& message, bool resumable);

private:
    void showProgress();

    JobRunner& jobs_;
    QLabel* text_;
    QProgressBar* bar_;
    QPushButton* cancel_;
    QPushButton* resume_;
    QTimer poll_;
};

} // namespace skyglint
