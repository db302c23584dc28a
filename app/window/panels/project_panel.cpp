#include "app/window/panels/project_panel.h"

#include "app/window/dialogs.h"
#include "app/window/station_dialog.h"
#include "core/base/output_file.h"
#include "core/formats/project_file.h"
#include "widgets/forms/dimming.h"
#include "widgets/theme.h"

#include <QAction>
#include <QPlainTextEdit>
#include <QTreeWidget>
#include <QUndoStack>

namespace skyglint {
namespace {

constexpr int detailsRole = Qt::UserRole;
constexpr int pathRole = Qt::UserRole + 1;
constexpr int stationRole = Qt::UserRole + 2;
constexpr int keptMapRole = Qt::UserRole + 3;

class KeptMapRemoval : public QUndoCommand {
public:
    KeptMapRemoval(Project& project, const QString& station)
        : QUndoCommand(ProjectPanel::tr("removing a map")), project_(project), station_(station) {}

    void redo() override {
        map_ = project_.extras().maps.take(station_);
        Q_EMIT project_.changed();
    }

    void undo() override {
        project_.extras().maps[station_] = map_;
        Q_EMIT project_.changed();
    }

private:
    Project& project_;
    QString station_;
    KeptMap map_;
};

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
    tree_->addAction(tr("&Edit station…"), this, &ProjectPanel::editStation);
    tree_->setExpandsOnDoubleClick(false);
    // Queued, because a job may rebuild the tree while the dialog is open.
    connect(tree_, &QTreeWidget::itemActivated, this, [this] {
        QMetaObject::invokeMethod(
            this, [this] { activate(tree_->currentItem()); }, Qt::QueuedConnection);
    });
    setFocusProxy(tree_);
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
    const QStringList keptMaps = workspace_.project().extras().maps.keys();
    const Outcome<Dataset> files = workspace_.dataset();
    const Outcome<Outline> outline = outline_.after(files, keptMaps, [keptMaps](const auto& dataset, const Job& job) {
        return outlineOf(*dataset, keptMaps, job);
    });
    setDimmed(*tree_, !files.ready());
    if (!outline.ready() || outline.value == shown_)
        return false;
    shown_ = outline.value;
    const QString current = tree_->currentItem() ? tree_->currentItem()->text(0) : QString();
    tree_->clear();
    for (const OutlineNode& group : shown_->groups)
        addNode(*tree_->invisibleRootItem(), group);
    const QList<QTreeWidgetItem*> same = tree_->findItems(current, Qt::MatchExactly | Qt::MatchRecursive);
    tree_->setCurrentItem(same.size() == 1 ? same.front() : tree_->topLevelItem(0)->child(0), 0,
                          QItemSelectionModel::NoUpdate);
    return true;
}

void ProjectPanel::addNode(QTreeWidgetItem& parent, const OutlineNode& node) {
    using Kind = OutlineNode::Kind;
    auto* item = new QTreeWidgetItem(&parent, {node.label});
    item->setData(0, detailsRole, node.details);
    item->setData(0, pathRole, node.path);
    item->setData(0, node.kind == Kind::KeptMap ? keptMapRole : stationRole, node.station);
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
    Project& project = workspace_.project();
    QStringList paths;
    for (const QTreeWidgetItem* item : tree_->selectedItems()) {
        paths << pathsBelow(*item);
        if (const QString station = item->data(0, keptMapRole).toString(); project.extras().maps.contains(station))
            project.history().push(new KeptMapRemoval(project, station));
    }
    if (!paths.isEmpty())
        project.remove(paths, shown_->paths);
}

void ProjectPanel::activate(const QTreeWidgetItem* item) {
    if (item == nullptr)
        return;
    if (const QString station = item->data(0, keptMapRole).toString(); !station.isEmpty())
        addKeptMapAsFile(station);
    else if (!item->data(0, stationRole).toString().isEmpty())
        editStation();
    else
        tree_->currentItem()->setExpanded(!item->isExpanded());
}

void ProjectPanel::editStation() {
    QString station;
    for (const QTreeWidgetItem* item = tree_->currentItem(); item != nullptr && station.isEmpty();
         item = item->parent())
        station = item->data(0, stationRole).toString();
    askStationEdit(this, workspace_, station.isEmpty() ? choices().stations.value(0) : station);
}

void ProjectPanel::addKeptMapAsFile(const QString& station) {
    Project& project = workspace_.project();
    const KeptMap map = project.extras().maps.value(station);
    const QString path = askSavePath(this, project, tr("Save map"), safeFileName(station), {{tr("Sky map"), "skymap"}});
    if (path.isEmpty())
        return;
    workspace_.perform(
        tr("Saving the map"),
        [map, path, inputs = workspace_.inputs()](const Job&) {
            OutputFile output(path, inputs);
            output.write(map.content());
            output.commit();
            return CommandReport{writtenText({path})};
        },
        [&project, path, revision = project.filesRevision()] {
            if (project.filesRevision() == revision)
                project.add({path});
        });
}

} // namespace skyglint
