#pragma once

#include <QString>

namespace skyglint {

/// The program's version. File formats carry versions of their own.
QString programVersion();

} // namespace skyglint
