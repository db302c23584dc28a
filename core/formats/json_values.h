#pragma once

#include "core/gnss/frames.h"
#include "core/gnss/time.h"

#include <QJsonArray>

namespace skyglint {

/// How the core's values are spelled in JSON, in files and on the command line. What is unknown is null.
inline QJsonValue toJson(double number) {
    return std::isfinite(number) ? QJsonValue(number) : QJsonValue();
}

inline QJsonValue toJson(std::size_t count) {
    return static_cast<qint64>(count);
}

inline QJsonValue toJson(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

inline QJsonValue toJson(GpsTime time) {
    return time.toString();
}

inline QJsonValue toJson(const Ecef& position) {
    return QJsonArray{toJson(position.x), toJson(position.y), toJson(position.z)};
}

inline QJsonValue toJson(const Enu& vector) {
    return QJsonArray{toJson(vector.east), toJson(vector.north), toJson(vector.up)};
}

template <typename Value>
QJsonValue toJson(const std::optional<Value>& value) {
    return value ? toJson(*value) : QJsonValue();
}

} // namespace skyglint
