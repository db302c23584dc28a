#include "core/formats/sky_map_file.h"

#include "core/base/version.h"
#include "core/formats/format_version.h"
#include "core/formats/site_json.h"
#include "core/maps/auto/auto_field.h"
#include "core/maps/cell_field.h"
#include "core/maps/confined_field.h"
#include "core/maps/mhm_field.h"
#include "core/maps/packed_arrays.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace skyglint {
namespace {

constexpr const char* skyMapFormat = "skyglint-skymap";
constexpr int skyMapVersion = 1;
constexpr qsizetype largestSkyMapBytes = qsizetype{1} << 30;

QJsonArray layersToJson(const SkyMap& map) {
    QJsonArray layers;
    for (const MapLayer& layer : map.layers) {
        QJsonArray names;
        for (const Signal& signal : layer.signals)
            names.append(signal.toString());
        layers.append(QJsonObject{{"signals", names}, {"field", layer.field->toJson()}});
    }
    return layers;
}

QString identifierOfLayers(const QJsonArray& layers) {
    const QByteArray content = QJsonDocument(layers).toJson(QJsonDocument::Compact);
    return "map " + QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex().left(16));
}

/// Null if the type is no estimator's.
std::shared_ptr<const SkyField> estimatedFieldFromJson(const QJsonObject& json) {
    if (json["type"] == CellField::typeName || json["type"] == CellField::congruentTypeName)
        return std::make_shared<CellField>(json);
    if (json["type"] == AutoField::typeName)
        return std::make_shared<AutoField>(json);
    return nullptr;
}

MapLayer layerFromJson(const QJsonObject& json) {
    MapLayer layer;
    for (const auto& name : json["signals"].toArray()) {
        const std::optional<Signal> signal = Signal::parse(name.toString());
        requireIntact(signal.has_value());
        layer.signals.push_back(*signal);
    }
    const QJsonObject field = json["field"].toObject();
    if (field["type"] == ConfinedField::typeName)
        layer.field = std::make_shared<ConfinedField>(estimatedFieldFromJson(field["field"].toObject()), field);
    else if (field["type"] == MhmField::typeName)
        layer.field = std::make_shared<MhmField>(field);
    else
        layer.field = estimatedFieldFromJson(field);
    requireIntact(layer.field && !layer.signals.empty());
    return layer;
}

SkyMap mapFromJson(const QJsonObject& json) {
    requireIntact(json["_format"] == skyMapFormat);
    refuseNewerFormat(Text::tr("This map"), numberWithin(json["_version"], 1, 1e9), skyMapVersion);
    const QJsonObject about = json["about"].toObject();
    const std::optional<GpsTime> from = GpsTime::parse(about["from"].toString());
    const std::optional<GpsTime> to = GpsTime::parse(about["to"].toString());
    const std::optional<ResidualKind> kind = kindFromName(about["kind"].toString());
    constexpr qsizetype mostLayers = 200;
    requireIntact(from && to && kind && json["layers"].isArray() && json["layers"].toArray().size() <= mostLayers);

    SkyMap map{siteFromJson(about["site"].toObject()), *kind, {*from, *to}, numberWithin(about["cutoff_deg"], -90, 90)};
    const QJsonObject settings = about["settings"].toObject();
    for (auto entry = settings.begin(); entry != settings.end(); ++entry)
        map.settings[entry.key()] = entry.value().toString();
    map.identifier = about["identifier"].toString();
    requireIntact(QRegularExpression("^[ -~]{0,40}$").match(map.identifier).hasMatch());
    const QJsonArray layers = json["layers"].toArray();
    map.layers.resize(layers.size());
    parallelFor(map.layers.size(), Job(), [&](std::size_t index) {
        map.layers[index] = layerFromJson(layers[static_cast<qsizetype>(index)].toObject());
    });
    requireIntact(!map.layers.empty());
    return map;
}

} // namespace

bool looksLikeSkyMap(std::string_view head) {
    const std::size_t start = head.find_first_not_of(" \t\n");
    return start != std::string_view::npos && head[start] == '{' && head.find(skyMapFormat) != std::string_view::npos;
}

SkyMap readSkyMap(LineReader& lines) {
    QByteArray text;
    for (std::string_view line; lines.next(line);) {
        text.append(line.data(), static_cast<qsizetype>(line.size())).append('\n');
        if (text.size() > largestSkyMapBytes)
            throw InputError(Text::tr("This map is larger than the limit of 1 GB."), lines.name());
    }
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    try {
        return mapFromJson(document.object());
    } catch (const InputError& problem) {
        const qsizetype line = document.isNull() ? text.left(error.offset).count('\n') + 1 : 0;
        throw InputError(problem.diagnostic().message, lines.name(), std::min<long long>(line, lines.lineNumber()));
    }
}

QByteArray serialiseSkyMap(const SkyMap& map) {
    QJsonObject settings;
    for (auto entry = map.settings.begin(); entry != map.settings.end(); ++entry)
        settings[entry.key()] = entry.value();
    const QJsonArray layers = layersToJson(map);
    const QString identifier = map.identifier.isEmpty() ? identifierOfLayers(layers) : map.identifier;
    const QJsonObject about{{"site", siteToJson(map.site)},       {"kind", kindName(map.kind)},
                            {"from", map.period.from.toString()}, {"to", map.period.to.toString()},
                            {"cutoff_deg", map.cutoffDeg},        {"settings", settings},
                            {"identifier", identifier},           {"program", "Skyglint " + programVersion()}};
    // Qt sorts the keys. These names put what identifies the file first, then what people read, then the bulk.
    return QJsonDocument(
               QJsonObject{
                   {"_format", skyMapFormat}, {"_version", skyMapVersion}, {"about", about}, {"layers", layers}})
        .toJson();
}

QString mapIdentifier(const SkyMap& map) {
    return map.identifier.isEmpty() ? identifierOfLayers(layersToJson(map)) : map.identifier;
}

} // namespace skyglint
