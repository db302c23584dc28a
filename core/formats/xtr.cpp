#include "core/formats/attachment.h"

namespace skyglint {

std::vector<AttachmentFormat> qualityFormats() {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
