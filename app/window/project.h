#pragma once

#include "core/analyses/settings.h"

#include <QObject>

namespace skyglint {

/// What a user has chosen: files, settings and page. It is what a .skyglint file holds; results are not part of it.
class Project : public QObject {
    Q_OBJECT

public:
    /// Judged by content.
    static bool isProjectFile(const QString& path);

    const QStringList& files() const { return files_; }
    const Settings& settings() const { return settings_; }
    const QString& page() const { return page_; }
    /// Empty until it is saved or opened.
    const QString& path() const { return path_; }
    bool isModified() const { return modified_; }
    /// Counts the times that the files must be read anew.
    int filesRevision() const { return filesRevision_; }
    /// Settings of the opened file that this version cannot use.
    const Diagnostics& diagnostics() const { return diagnostics_; }

    /// Adds files and folders. A project among them is opened first, in place of this one. Throws InputError.
    void add(const QStringList& paths);
    /// A folder that holds one of the paths gives way to those of `loaded` that lie in it.
    void remove(const QStringList& paths, const QStringList& loaded);
    void reload();
    void setSettings(const Settings& settings);
    void setPage(const QString& page);
    /// Turns to the page that suits the files, unless a page has been chosen. Emits nothing.
    void suggestPage(const QString& page);

    /// Starts an untitled project.
    void reset(const QStringList& files = {}, const Settings& settings = {});
    /// Both throw InputError, and then change nothing.
    void open(const QString& path);
    void save(const QString& path, const QStringList& inputs);
    /// Takes the present state as one that needs no saving.
    void forgetChanges();

Q_SIGNALS:
    void changed();

private:
    QStringList files_;
    Settings settings_;
    QMap<QString, QString> foreignSettings_; ///< Kept, so that saving loses nothing.
    QString page_ = "map";
    bool pageChosen_ = false;
    QString path_;
    Diagnostics diagnostics_;
    bool modified_ = false;
    int filesRevision_ = 0;
};

} // namespace skyglint
