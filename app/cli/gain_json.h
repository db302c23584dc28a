#pragma once

#include "core/corrections/validation.h"
#include "core/formats/json_values.h"

#include <QJsonObject>

namespace skyglint::cli {

/// The object with the keys of a gain added.
inline QJsonObject withGain(QJsonObject object, const Gain& gain) {
    object["count"] = toJson(gain.count);
    object["before_m"] = toJson(gain.beforeM);
    object["after_m"] = toJson(gain.afterM);
    object["gain_share"] = toJson(gain.share());
    return object;
}

} // namespace skyglint::cli
