#pragma once

#include "core/analyses/wording.h"
#include "core/corrections/validation.h"
#include "core/formats/json_values.h"

#include <QJsonObject>

namespace skyglint::cli {

inline QJsonObject gainToJson(const Gain& gain) {
    return {{"count", toJson(gain.count)},
            {"before_m", toJson(gain.beforeM)},
            {"after_m", toJson(gain.afterM)},
            {"gain_share", toJson(gain.share())}};
}

/// The name, the count, the RMS before and after, and the gain.
inline QStringList gainRow(const QString& name, const Gain& gain) {
    return {name, QString::number(gain.count), lengthText(gain.beforeM), lengthText(gain.afterM),
            percentText(gain.share())};
}

} // namespace skyglint::cli
