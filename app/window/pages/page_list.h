#pragma once

#include "core/analyses/settings.h"

#include <functional>

namespace skyglint {

struct Dataset;
class Page;
class Workspace;

struct PageEntry {
    QString name; ///< For --page and the project file.
    QString title;
    ParameterList parameters;
    std::function<Page*(Workspace&)> create;
};

/// In the order of their tabs.
std::vector<PageEntry> pageList();
QStringList pageNames();

/// The page that has the most to say about these files.
QString pageFor(const Dataset& dataset);

/// Those of all pages and commands, each once.
ParameterList allParameters();

} // namespace skyglint
