#pragma once

#include "app/window/workspace.h"

class QWidget;

namespace skyglint {

/// Where dialogs start: beside the project, or else beside its first file.
QString startFolder(const Project& project);

struct FileType {
    QString description;
    QString suffix;
};

/// The path to write to, with the suffix of one of the types; empty if the user cancels.
QString askSavePath(QWidget* parent, const Project& project, const QString& title, const QString& name,
                    const QList<FileType>& types);
/// Empty if the user cancels.
QString askFolder(QWidget* parent, const Project& project, const QString& title);

/// Lets the user edit some parameters; nothing if they cancel.
std::optional<Settings> askSettings(QWidget* parent, const QString& title, const ParameterList& parameters,
                                    const Settings& settings);

/// Does not wait for the user.
void showError(QWidget* parent, const Diagnostic& error);

/// "Wrote PATH." or "Wrote 6 files to FOLDER."
QString writtenText(const QStringList& paths);

} // namespace skyglint
