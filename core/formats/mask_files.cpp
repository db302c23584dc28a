#include "core/formats/attachment.h"

namespace skyglint {

std::vector<AttachmentFormat> maskFormats() {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
