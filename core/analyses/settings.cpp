#include "core/analyses/settings.h"

#include <QRegularExpression>

namespace skyglint {
namespace {

QStringList splitList(const QString& text) {
    static const QRegularExpression separator("[,;\\s]+");
    return text.split(separator, Qt::SkipEmptyParts);
}

std::optional<double> parseNumber(const QString& text) {
    bool good = false;
    const double value = text.toDouble(&good);
    return good && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<Enu> parseVector(const QString& text) {
    const QStringList parts = splitList(text);
    if (parts.size() != 3 || !std::ranges::all_of(parts, [](const QString& part) { return !!parseNumber(part); }))
        return std::nullopt;
    return Enu{parts[0].toDouble(), parts[1].toDouble(), parts[2].toDouble()};
}

/// What the parameter takes, in words, if the text is not that; otherwise empty.
QString unmetRequirement(const Parameter& parameter, const QString& text) {
    using Type = Parameter::Type;
    const auto unless = [](bool met, const QString& requirement) { return met ? QString() : requirement; };
    const double value = parseNumber(text).value_or(notANumber);
    const bool inRange = value >= parameter.minimum && value <= parameter.maximum;
    const auto withRange = [&](const QString& words) {
        return words.arg(parameter.minimum, 0, 'g', 10).arg(parameter.maximum, 0, 'g', 10);
    };
    switch (parameter.type) {
    case Type::Number:
        return unless(inRange, withRange(Text::tr("a number from %1 to %2")));
    case Type::Integer:
        return unless(inRange && value == std::floor(value), withRange(Text::tr("a whole number from %1 to %2")));
    case Type::Flag:
        return unless(text == "true" || text == "false", Text::tr("true or false"));
    case Type::Choice:
        return unless(parameter.choiceList().contains(text),
                      Text::tr("one of %1").arg(parameter.choiceList().join(", ")));
    case Type::Signals:
        return unless(std::ranges::all_of(splitList(text), [](const QString& name) { return !!Signal::parse(name); }),
                      Text::tr("a list of signals such as G:L1C,E:L5Q"));
    case Type::Time:
        return unless(GpsTime::parse(text).has_value(), Text::tr("a GPS time such as 2018-01-01T12:00:00"));
    case Type::Vector:
        return unless(parseVector(text).has_value(), Text::tr("three numbers such as -135.031,18.431,6.848"));
    case Type::Station:
    case Type::Text:
        break;
    }
    return parameter.unmetRequirement != nullptr ? parameter.unmetRequirement(text) : QString();
}

} // namespace

Settings& Settings::set(const Parameter& parameter, const QString& text) {
    const QString value = text.trimmed();
    if (value.isEmpty() || value == QString::fromUtf8(parameter.defaultValue)) {
        values_.remove(parameter.key);
        return *this;
    }
    if (const QString requirement = unmetRequirement(parameter, value); !requirement.isEmpty())
        throw UsageError(Text::tr("--%1 takes %2, not \"%3\".").arg(parameter.key, requirement, value));
    values_[parameter.key] = value;
    return *this;
}

QString Settings::text(const Parameter& parameter) const {
    return values_.value(parameter.key, parameter.defaultValue);
}

double Settings::number(const Parameter& parameter) const {
    return parseNumber(text(parameter)).value_or(notANumber);
}

int Settings::integer(const Parameter& parameter) const {
    return static_cast<int>(parseNumber(text(parameter)).value_or(0));
}

std::optional<GpsTime> Settings::time(const Parameter& parameter) const {
    return GpsTime::parse(text(parameter));
}

std::optional<Enu> Settings::vector(const Parameter& parameter) const {
    return parseVector(text(parameter));
}

SignalFilter Settings::signalFilter(const Parameter& parameter) const {
    SignalFilter filter;
    for (const QString& name : splitList(text(parameter)))
        filter.chosen.push_back(*Signal::parse(name));
    return filter;
}

QMap<QString, QString> Settings::valuesOf(const ParameterList& parameters) const {
    QMap<QString, QString> result;
    for (const Parameter* parameter : parameters)
        if (const QString value = text(*parameter); !value.isEmpty())
            result[parameter->key] = value;
    return result;
}

} // namespace skyglint
