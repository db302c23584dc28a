#include "core/maps/packed_arrays.h"

#include "core/base/diagnostics.h"

#include <QJsonArray>
#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace skyglint {

QJsonValue packFloats(const std::vector<float>& values) {
    constexpr qsizetype charactersPerString = 960;
    QByteArray bytes(static_cast<qsizetype>(values.size() * sizeof(float)), Qt::Uninitialized);
    if (!values.empty())
        qToLittleEndian<float>(values.data(), std::ssize(values), bytes.data());
    const QByteArray text = bytes.toBase64();
    QJsonArray strings;
    for (qsizetype start = 0; start < text.size(); start += charactersPerString)
        strings.append(QLatin1StringView(text.constData() + start, std::min(charactersPerString, text.size() - start)));
    return strings;
}

std::vector<float> unpackFloats(const QJsonValue& packed, bool allowNan) {
    requireIntact(packed.isArray());
    QByteArray text;
    for (const auto& string : packed.toArray())
        text += string.toString().toLatin1();
    const auto bytes = QByteArray::fromBase64Encoding(text, QByteArray::AbortOnBase64DecodingErrors);
    requireIntact(bytes && bytes.decoded.size() % sizeof(float) == 0);
    std::vector<float> values(bytes.decoded.size() / sizeof(float));
    if (!values.empty())
        qFromLittleEndian<float>(bytes.decoded.constData(), std::ssize(values), values.data());
    requireIntact(std::ranges::all_of(
        values, [allowNan](float value) { return std::abs(value) < 1e9F || (allowNan && std::isnan(value)); }));
    return values;
}

double numberWithin(const QJsonValue& value, double minimum, double maximum) {
    requireIntact(value.isDouble() && value.toDouble() >= minimum && value.toDouble() <= maximum);
    return value.toDouble();
}

void requireIntact(bool condition) {
    if (!condition)
        throw InputError(Text::tr("The map is damaged. Restore it from a copy, or calibrate again."));
}

} // namespace skyglint
