#include "core/formats/attachment.h"

namespace skyglint {

std::vector<AttachmentFormat> detectorFormats() {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
