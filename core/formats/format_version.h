#pragma once

#include "core/base/diagnostics.h"

namespace skyglint {

/// Throws InputError if a file's format is newer than this program reads. `subject` opens the message: "This map".
inline void refuseNewerFormat(const QString& subject, double version, int newestKnown, const QString& file = {}) {
    if (version > newestKnown)
        throw InputError(Text::tr("%1 has format version %2, and this Skyglint reads up to version %3. "
                                  "Install a newer Skyglint.")
                             .arg(subject)
                             .arg(version)
                             .arg(newestKnown),
                         file);
}

} // namespace skyglint
