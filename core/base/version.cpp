#include "core/base/version.h"

namespace skyglint {

QString programVersion() {
    return QStringLiteral(SKYGLINT_VERSION);
}

} // namespace skyglint
