#include "core/formats/fields.h"

#include <QStringDecoder>
#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
#include <cmath>

namespace skyglint {
namespace {

std::string_view withoutPlus(std::string_view text) {
    return text.size() > 1 && text[0] == '+' && text[1] != '-' ? text.substr(1) : text;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t'))
        text.remove_prefix(1);
    while (!text.empty() && (text.back() == ' ' || text.back() == '\t'))
        text.remove_suffix(1);
    return text;
}

std::optional<double> toNumber(std::string_view text) {
    text = withoutPlus(trimmed(text));
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = fast_float::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || !std::isfinite(value))
        return std::nullopt;
    if (parsed.ptr == end)
        return value;
    std::array<char, 40> respelled{};
    if ((*parsed.ptr != 'D' && *parsed.ptr != 'd') || text.size() > respelled.size())
        return std::nullopt;
    text.copy(respelled.data(), text.size());
    respelled[parsed.ptr - text.data()] = 'E';
    return toNumber({respelled.data(), text.size()});
}

std::optional<int> toInteger(std::string_view text) {
    text = withoutPlus(trimmed(text));
    int value = 0;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), value);
    if (parsed.ec != std::errc() || parsed.ptr != text.data() + text.size())
        return std::nullopt;
    return value;
}

QString toText(std::string_view text) {
    text = trimmed(text);
    const QByteArrayView bytes(text.data(), static_cast<qsizetype>(text.size()));
    QStringDecoder decoder(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString decoded = decoder(bytes);
    return decoder.hasError() ? QString::fromLatin1(bytes) : decoded;
}

} // namespace skyglint
