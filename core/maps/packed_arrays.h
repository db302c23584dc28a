#pragma once

#include <QJsonValue>

#include <vector>

namespace skyglint {

/// An array as JSON: little-endian 32-bit floats in base64, cut into a list of short strings.
QJsonValue packFloats(const std::vector<float>& values);

/// The reverse. Like the two below, it throws InputError on what a map file cannot hold.
std::vector<float> unpackFloats(const QJsonValue& packed, bool allowNan = false);

double numberWithin(const QJsonValue& value, double minimum, double maximum);

void requireIntact(bool condition);

} // namespace skyglint
