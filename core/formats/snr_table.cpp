#include "core/formats/attachment.h"

namespace skyglint {

std::vector<AttachmentFormat> snrTableFormats() {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
