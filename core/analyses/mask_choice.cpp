#include "core/analyses/mask_choice.h"

namespace skyglint {

const Parameter parameters::mask{.key = "mask",
                                 .type = Parameter::Type::Text,
                                 .label = QT_TRANSLATE_NOOP("Text", "Mask"),
                                 .help = QT_TRANSLATE_NOOP("Text", "The part of the sky that is left out.")};

SkyMask maskFor(const Dataset& /*dataset*/, const Settings& /*settings*/, const QString& /*station*/) {
    return {}; // PLACEHOLDER
}

} // namespace skyglint
