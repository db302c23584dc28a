#pragma once

#include "app/cli/command.h"

namespace skyglint::cli {

/// The option that chooses the format of figures.
extern const Parameter figureFormat;

/// Calls draw(format) with the graphics system started, unless the format is "none", and lists the files it returns.
void writeFigures(Invocation& invocation, const std::function<QStringList(const QString& format)>& draw);

} // namespace skyglint::cli
