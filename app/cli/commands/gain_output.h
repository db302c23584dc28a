#pragma once

#include "core/analyses/wording.h"
#include "core/corrections/validation.h"
#include "core/formats/json_values.h"

#include <QJsonObject>

namespace skyglint::cli {

/// The keys of a gain, added to those given.
inline QJsonObject gainToJson(const Gain& gain, QJsonObject object = {}) {
    object["count"] = toJson(gain.count);
    object["before_m"] = toJson(gain.beforeM);
    object["after_m"] = toJson(gain.afterM);
    object["gain_share"] = toJson(gain.share());
    return object;
}

/// The name, the count, the RMS before and after, and the gain.
inline QStringList gainRow(const QString& name, const Gain& gain) {
    return {name, QString::number(gain.count), lengthText(gain.beforeM), lengthText(gain.afterM),
            percentText(gain.share())};
}

} // namespace skyglint::cli
