#include "core/formats/project_file.h"

#include "core/base/diagnostics.h"
#include "core/base/output_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringDecoder>

namespace skyglint {
namespace {

constexpr int projectVersion = 1;
constexpr qint64 largestProjectBytes = 16 << 20;
constexpr const char* projectFormat = "skyglint-project";

/// The text as UTF-8, whichever Unicode form an editor has saved it in.
QByteArray projectText(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Text::tr("Cannot read this project: %1.").arg(file.errorString()), path);
    QByteArray bytes = file.read(largestProjectBytes + 1);
    if (bytes.size() > largestProjectBytes)
        throw InputError(Text::tr("This is too large to be a project (over %1 MB).").arg(largestProjectBytes >> 20),
                         path);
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
    const int version = root["version"].toInt();
    if (root["format"].toString() != projectFormat || version < 1)
        throw InputError(Text::tr("This is not a Skyglint project: it lacks the format's name or version."), path);
    if (version > projectVersion)
        throw InputError(Text::tr("This project has format version %1, and this Skyglint reads up to version %2. "
                                  "Open it with a newer Skyglint.")
                             .arg(version)
                             .arg(projectVersion),
                         path);
    return root;
}

} // namespace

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
    const QDir folder = QFileInfo(path).absoluteDir();
    for (const auto& input : root["inputs"].toArray()) {
        require(!input.toString().isEmpty(), notPaths);
        project.files << QDir::cleanPath(folder.absoluteFilePath(input.toString()));
    }
    const QJsonObject settings = root["settings"].toObject();
    for (const QString& name : settings.keys()) {
        require(settings[name].isString() || settings[name].isDouble() || settings[name].isBool(), notValues);
        project.settings[name] = settings[name].toVariant().toString();
    }
    project.page = root["page"].toString();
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

    // Keys are written in alphabetical order, so "format" leads and the file is recognised by its first lines.
    const QJsonObject root{{"format", projectFormat},
                           {"version", projectVersion},
                           {"inputs", inputs},
                           {"settings", settings},
                           {"page", project.page}};
    OutputFile output(path, project.files);
    output.write(QJsonDocument(root).toJson());
    output.commit();
}

} // namespace skyglint
