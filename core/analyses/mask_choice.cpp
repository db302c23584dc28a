#include "core/analyses/mask_choice.h"

#include "core/analyses/mask_source.h"
#include "core/masks/mask_text.h"

namespace skyglint {
namespace {

QString unmetMaskForm(const QString& text) {
    try {
        parseMasks(text);
        return {};
    } catch (const UsageError& error) {
        return error.diagnostic().message;
    }
}

} // namespace

const Parameter parameters::mask{
    .key = "mask",
    .type = Parameter::Type::Text,
    .label = QT_TRANSLATE_NOOP("Text", "Mask"),
    .help = QT_TRANSLATE_NOOP("Text", "The part of the sky that is left out, in azimuth/elevation: a horizon line "
                                      "(0/5 90/15 200/8), sectors (140-190/25) and regions (region 300/40 320/40 "
                                      "310/55), with ; between them. NAME: in front keeps it to one station, and | "
                                      "separates stations. By default the mask files apply; none switches them off."),
    .unmetRequirement = unmetMaskForm};

SkyMask maskFor(const Dataset& dataset, const Settings& settings, const QString& station) {
    return maskInForce(dataset, settings, station).mask;
}

} // namespace skyglint
