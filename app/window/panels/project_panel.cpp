#include "app/window/panels/project_panel.h"

#include "widgets/theme.h"

#include <QAction>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace skyglint {
namespace {

constexpr int detailsRole = Qt::UserRole;
constexpr int pathRole = Qt::UserRole + 1;

QStringList pathsBelow(const QTreeWidgetItem& item) {
    QStringList paths{item.data(0, pathRole).toString()};
    for (int index = 0; index < item.childCount(); ++index)
        paths << pathsBelow(*item.child(index));
    paths.removeAll({});
    return paths;
}

} // namespace

ProjectPanel::ProjectPanel(Workspace& workspace)
    : QSplitter(Qt::Vertical), workspace_(workspace), outline_(workspace.jobs(), tr("Listing the files")),
      tree_(new QTreeWidget), details_(new QPlainTextEdit) {
    tree_->setObjectName("project-tree");
    tree_->setAccessibleName(tr("Project"));
    tree_->setHeaderHidden(true);
    tree_->setIndentation(12);

    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->addAction(tr("&Remove from the project"), QKeySequence::Delete, this, &ProjectPanel::removeSelected)
        ->setShortcutContext(Qt::WidgetShortcut);
    details_->setObjectName("details");
    details_->setAccessibleName(tr("Details"));
    details_->setReadOnly(true);
    details_->setAcceptDrops(false);
    details_->setTabChangesFocus(true);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    details_->setFont(small);
    addWidget(tree_);
    addWidget(details_);
    setSizes({650, 350});
    connect(tree_, &QTreeWidget::currentItemChanged, details_, [details = details_](const QTreeWidgetItem* item) {
        details->setPlainText(item ? item->data(0, detailsRole).toString() : QString());
    });
}

bool ProjectPanel::refresh() {
    const Outcome<Outline> outline = outline_.after(
        workspace_.dataset(), {}, [](const auto& dataset, const Job& job) { return outlineOf(*dataset, job); });
    if (!outline.ready() || outline.value == shown_)
        return false;
    shown_ = outline.value;
    tree_->clear();
    for (const OutlineNode& group : shown_->groups)
        addNode(*tree_->invisibleRootItem(), group);
    tree_->setCurrentItem(tree_->topLevelItem(0)->child(0), 0, QItemSelectionModel::NoUpdate);
    return true;
}

void ProjectPanel::addNode(QTreeWidgetItem& parent, const OutlineNode& node) {
    using Kind = OutlineNode::Kind;
    auto* item = new QTreeWidgetItem(&parent, {node.label});
    item->setData(0, detailsRole, node.details);
    item->setData(0, pathRole, node.path);
    item->setToolTip(0, plainToolTip(node.details));
    QFont style = font();
    style.setBold(node.kind == Kind::Group);
    style.setItalic(node.kind == Kind::Missing || node.kind == Kind::Optional);
    item->setFont(0, style);
    if (node.kind == Kind::Missing)
        item->setIcon(0, this->style()->standardIcon(QStyle::SP_MessageBoxWarning));
    for (const OutlineNode& child : node.children)
        addNode(*item, child);
    item->setExpanded(node.kind == Kind::Group || (node.kind == Kind::Station && shown_->choices.stations.size() < 5));
}

void ProjectPanel::removeSelected() {
    QStringList paths;
    for (const QTreeWidgetItem* item : tree_->selectedItems())
        paths << pathsBelow(*item);
    if (!paths.isEmpty())
        workspace_.project().remove(paths, shown_->paths);
}

} // namespace skyglint
