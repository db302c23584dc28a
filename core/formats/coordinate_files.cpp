#include "core/formats/attachment.h"

namespace skyglint {

std::vector<AttachmentFormat> coordinateFormats() {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
