#include "app/window/panels/problems_panel.h"

#include "widgets/theme.h"

#include <QAction>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTreeWidget>

#include <span>

namespace skyglint {
namespace {

class ShortList : public QTreeWidget {
public:
    QSize sizeHint() const override { return {400, 4 * fontMetrics().height() + 10}; }
    QSize minimumSizeHint() const override { return {100, 2 * fontMetrics().height()}; }
};

QStyle::StandardPixmap severityIcon(Severity severity) {
    if (severity == Severity::Note)
        return QStyle::SP_MessageBoxInformation;
    return severity == Severity::Warning ? QStyle::SP_MessageBoxWarning : QStyle::SP_MessageBoxCritical;
}

} // namespace

ProblemsPanel::ProblemsPanel() : QDockWidget(tr("Problems")), list_(new ShortList) {
    list_->setObjectName("problems");
    list_->setHeaderLabels({tr("Message"), tr("File"), tr("Line")});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->addAction(tr("Copy all"), QKeySequence::Copy, this, &ProblemsPanel::copyAll)
        ->setShortcutContext(Qt::WidgetShortcut);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    setWidget(list_);
    hide();
}

void ProblemsPanel::display(const Diagnostics& problems, bool moreToCome) {
    std::vector<Diagnostic> sorted(problems.begin(), problems.end());
    std::ranges::stable_sort(sorted, std::greater(), &Diagnostic::severity);
    if (moreToCome || sorted == shown_)
        return;
    shown_ = std::move(sorted);
    list_->clear();
    constexpr std::size_t mostRows = 2000; // "Copy all" gives the rest.
    for (const Diagnostic& problem : std::span(shown_).first(std::min(mostRows, shown_.size()))) {
        auto* item = new QTreeWidgetItem(list_, {problem.message, QFileInfo(problem.file).fileName(),
                                                 problem.line > 0 ? QString::number(problem.line) : QString()});
        item->setIcon(0, style()->standardIcon(severityIcon(problem.severity)));
        item->setToolTip(0, plainToolTip(problem.message));
        item->setToolTip(1, plainToolTip(problem.file));
    }
    list_->resizeColumnToContents(1);
    list_->resizeColumnToContents(2);
    setWindowTitle(shown_.empty() ? tr("Problems") : tr("Problems and notes (%1)").arg(shown_.size()));
    setVisible(!shown_.empty());
}

void ProblemsPanel::copyAll() const {
    QStringList lines;
    for (const Diagnostic& problem : shown_)
        lines << problem.toString();
    QGuiApplication::clipboard()->setText(lines.join('\n'));
}

} // namespace skyglint
