#include "app/window/dialogs.h"

#include "widgets/forms/parameter_form.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

namespace skyglint {

QString startFolder(const Project& project) {
    const QString known = project.path().isEmpty() ? project.files().value(0) : project.path();
    const QString cache = QStandardPaths::writableLocation(QStandardPaths::CacheLocation);
    return known.isEmpty() || known.startsWith(cache) ? QDir::currentPath() : QFileInfo(known).absolutePath();
}

QString askSavePath(QWidget* parent, const Project& project, const QString& title, const QString& name,
                    const QList<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types)
        filters << QString("%1 (*.%2)").arg(type.description, type.suffix);
    QFileDialog dialog(parent, title, startFolder(project), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(name + '.' + types.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(types.value(filters.indexOf(filter), types.front()).suffix);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString askFolder(QWidget* parent, const Project& project, const QString& title) {
    return QFileDialog::getExistingDirectory(parent, title, startFolder(project));
}

std::optional<Settings> askSettings(QWidget* parent, const QString& title, const ParameterList& parameters,
                                    const Settings& settings) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(360);
    auto* form = new ParameterForm(parameters);
    form->setSettings(settings);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(form);
    layout->addWidget(buttons);
    return dialog.exec() == QDialog::Accepted ? std::optional(form->settings()) : std::nullopt;
}

void showError(QWidget* parent, const Diagnostic& error) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Skyglint", error.toString(), QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString writtenText(const QStringList& paths) {
    if (paths.size() == 1)
        return Text::tr("Wrote %1.").arg(QDir::toNativeSeparators(paths.front()));
    return Text::tr("Wrote %1 files to %2.")
        .arg(paths.size())
        .arg(QDir::toNativeSeparators(QFileInfo(paths.value(0)).path()));
}

} // namespace skyglint
