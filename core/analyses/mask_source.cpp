#include "core/analyses/mask_source.h"

#include "core/analyses/parameters.h"
#include "core/analyses/station_choice.h"
#include "core/formats/mask_files.h"
#include "core/masks/mask_text.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace skyglint {
namespace {

bool isSameStation(const QString& first, const QString& second) {
    return first.compare(second, Qt::CaseInsensitive) == 0;
}

/// Empty if a file's mask is for whichever station asks, since the files hold no observations to choose from.
QString ownerOfMask(const Dataset& dataset, const Settings& settings, const InputFile& input, const MaskFile& file) {
    if (!file.station.isEmpty())
        return file.station;
    if (const QString named = stationInFileName(dataset, input.name); !named.isEmpty())
        return named;
    if (settings.isSet(parameters::station) || dataset.stations.empty())
        return settings.text(parameters::station);
    Diagnostics ofChoice;
    return chooseStation(dataset, settings, ofChoice).name;
}

MaskInForce maskOfFiles(const Dataset& dataset, const Settings& settings, const QString& station, bool rtklib) {
    MaskInForce result;
    for (const InputFile& input : dataset.files) {
        const auto* file = std::any_cast<MaskFile>(&input.content);
        if (file == nullptr || file->isRtklib != rtklib)
            continue;
        if (const QString owner = ownerOfMask(dataset, settings, input, *file);
            owner.isEmpty() || isSameStation(owner, station)) {
            result.mask = united(result.mask, file->mask);
            result.files << input.name;
        }
    }
    return result;
}

} // namespace

MaskInForce maskInForce(const Dataset& dataset, const Settings& settings, const QString& station) {
    const std::vector<StationMask> typed = parseMasks(settings.text(parameters::mask));
    for (const QString& name : {station, QString()})
        for (const StationMask& entry : typed)
            if (isSameStation(entry.station, name))
                return {.mask = entry.mask, .shared = name.isEmpty()};
    // An RTKLIB mask beside a .skymask is most likely its coarser export.
    const MaskInForce own = maskOfFiles(dataset, settings, station, false);
    return own.files.isEmpty() ? maskOfFiles(dataset, settings, station, true) : own;
}

Settings withMask(Settings settings, const QString& station, const SkyMask& mask) {
    std::vector<StationMask> masks = parseMasks(settings.text(parameters::mask));
    const auto own =
        std::ranges::find_if(masks, [&](const StationMask& entry) { return isSameStation(entry.station, station); });
    (own == masks.end() ? masks.emplace_back() : *own) = {station, mask};
    return settings.set(parameters::mask, masksText(masks));
}

void warnOfStrayMasks(const Dataset& dataset, const Settings& settings, Diagnostics& diagnostics) {
    const auto check = [&](const QString& station, const QString& file) {
        if (!station.isEmpty() && !dataset.stations.empty() && dataset.findStation(station) == nullptr)
            diagnostics.warn(Text::tr("The mask of %1 is not used: these files have no such station.").arg(station),
                             file);
    };
    for (const StationMask& entry : parseMasks(settings.text(parameters::mask)))
        check(entry.station, {});
    for (const InputFile& input : dataset.files)
        if (const auto* file = std::any_cast<MaskFile>(&input.content))
            check(file->station, input.name);
}

QString stationInFileName(const Dataset& dataset, const QString& path) {
    QString found;
    for (const Station& station : dataset.stations) {
        const QRegularExpression word("(?<![a-z])" + QRegularExpression::escape(station.name) + "(?![a-z])",
                                      QRegularExpression::CaseInsensitiveOption);
        if (station.name.size() > found.size() && QFileInfo(path).completeBaseName().contains(word))
            found = station.name;
    }
    return found;
}

} // namespace skyglint
