#include "core/formats/project_file.h"

#include "core/base/diagnostics.h"
#include "core/base/output_file.h"
#include "core/formats/format_version.h"
#include "core/formats/sky_map_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

#include <algorithm>

namespace skyglint {
namespace {

constexpr int projectVersion = 1;
constexpr qint64 largestProjectBytes = 512 << 20;
constexpr const char* projectFormat = "skyglint-project";

/// The text as UTF-8, whichever Unicode form an editor has saved it in.
QByteArray projectText(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Text::tr("Cannot read this project: %1.").arg(file.errorString()), path);
    if (file.size() > largestProjectBytes)
        throw InputError(Text::tr("This is too large to be a project (over %1 MB).").arg(largestProjectBytes >> 20),
                         path);
    QByteArray bytes = file.read(file.size());
    if (const auto encoding = QStringConverter::encodingForData(bytes, u'{'))
        bytes = QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    while (bytes.endsWith('\x1a'))
        bytes.chop(1);
    return bytes;
}

QJsonObject projectObject(const QString& path) {
    const QByteArray text = projectText(path);
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError)
        throw InputError(Text::tr("This project is damaged: %1. Mend it, or open its input files and save it anew.")
                             .arg(error.errorString()),
                         path, text.left(error.offset).count('\n') + 1);
    const int version = root["_version"].toInt();
    if (root["_format"].toString() != projectFormat || version < 1)
        throw InputError(Text::tr("This is not a Skyglint project: it lacks the format's name or version."), path);
    refuseNewerFormat(Text::tr("This project"), version, projectVersion, path);
    return root;
}

QString pathFrom(const QDir& folder, const QString& relative) {
    return QDir::cleanPath(folder.absoluteFilePath(relative));
}

/// What the paths are relative to: the project's folder, unless it has been moved away from all of its inputs.
QDir folderOfInputs(const QJsonObject& root, const QString& path) {
    const QVariantList inputs = root["inputs"].toArray().toVariantList();
    const auto holdsInputs = [&](const QDir& folder) {
        return std::ranges::any_of(
            inputs, [&](const QVariant& input) { return QFileInfo::exists(pathFrom(folder, input.toString())); });
    };
    const QDir present = QFileInfo(path).absoluteDir();
    const QDir former(root["saved_in"].toString());
    return former.isAbsolute() && !holdsInputs(present) && holdsInputs(former) ? former : present;
}

/// What is not understood here is passed over: the project opens without it.
ProjectExtras extrasFromJson(const QJsonObject& root, const QDir& folder) {
    ProjectExtras extras{.layout = root["layout"].toObject(), .draftOf = root["unsaved_state_of"].toString()};
    const QJsonObject stamps = root["stamps"].toObject();
    for (const QString& file : stamps.keys()) {
        const QJsonObject stamp = stamps[file].toObject();
        extras.stamps[pathFrom(folder, file)] = {stamp["bytes"].toInteger(), stamp["modified_ms"].toInteger(),
                                                 stamp["sha256"].toString()};
    }
    const QJsonObject maps = root["maps"].toObject();
    for (const QString& station : maps.keys())
        extras.maps[station] = {.stored = QJsonDocument(maps[station].toObject()).toJson()};
    return extras;
}

void addExtras(QJsonObject& root, const ProjectExtras& extras, const QDir& folder) {
    QJsonObject stamps;
    for (const auto& [file, stamp] : extras.stamps.asKeyValueRange())
        stamps[folder.relativeFilePath(file)] =
            QJsonObject{{"bytes", stamp.bytes}, {"modified_ms", stamp.modifiedMs}, {"sha256", stamp.sha256}};
    QJsonObject maps;
    for (const auto& [station, map] : extras.maps.asKeyValueRange())
        maps[station] = QJsonDocument::fromJson(map.content()).object();
    root["stamps"] = stamps;
    root["maps"] = maps;
    root["layout"] = extras.layout;
    if (!extras.draftOf.isEmpty())
        root["unsaved_state_of"] = extras.draftOf;
}

} // namespace

QByteArray KeptMap::content() const {
    return fitted ? serialiseSkyMap(*fitted) : stored;
}

bool looksLikeProject(std::string_view head) {
    const std::size_t first = head.find_first_not_of(" \t\r\n");
    return first != std::string_view::npos && head[first] == '{' &&
           head.find('"' + std::string(projectFormat) + '"') != std::string_view::npos;
}

ProjectFile readProject(const QString& path) {
    const QJsonObject root = projectObject(path);
    const auto require = [&](bool holds, const QString& message) {
        if (!holds)
            throw InputError(Text::tr("This project is damaged: %1").arg(message), path);
    };
    const QString notPaths = Text::tr("\"inputs\" must be a list of paths.");
    const QString notValues = Text::tr("\"settings\" must give one value for each option name.");
    require(root["inputs"].isArray(), notPaths);
    require(root["settings"].isObject() || root["settings"].isUndefined(), notValues);

    ProjectFile project;
    const QDir folder = folderOfInputs(root, path);
    for (const auto& input : root["inputs"].toArray()) {
        require(!input.toString().isEmpty(), notPaths);
        project.files << pathFrom(folder, input.toString());
    }
    const QJsonObject settings = root["settings"].toObject();
    for (const QString& name : settings.keys()) {
        require(settings[name].isString() || settings[name].isDouble() || settings[name].isBool(), notValues);
        project.settings[name] = settings[name].toVariant().toString();
    }
    project.page = root["page"].toString();
    project.extras = extrasFromJson(root, folder);
    return project;
}

void writeProject(const ProjectFile& project, const QString& path) {
    const QDir folder = QFileInfo(path).absoluteDir();
    QJsonArray inputs;
    for (const QString& file : project.files)
        inputs << folder.relativeFilePath(QFileInfo(file).absoluteFilePath());
    QJsonObject settings;
    for (const auto& [name, value] : project.settings.asKeyValueRange())
        settings[name] = value;

    // Keys are written in alphabetical order, so "_format" leads and the file is recognised by its first lines.
    QJsonObject root{{"_format", projectFormat}, {"_version", projectVersion}, {"inputs", inputs},
                     {"settings", settings},     {"page", project.page},       {"saved_in", folder.absolutePath()}};
    addExtras(root, project.extras, folder);
    const QByteArray text = QJsonDocument(root).toJson();
    if (text.size() > largestProjectBytes)
        throw InputError(Text::tr("This project would be over %1 MB. Save some of its maps as files, and remove them.")
                             .arg(largestProjectBytes >> 20),
                         path);
    OutputFile output(path, project.files);
    output.write(text);
    output.commit();
}

} // namespace skyglint
