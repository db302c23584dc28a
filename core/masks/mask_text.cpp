#include "core/masks/mask_text.h"

#include "core/base/diagnostics.h"
#include "core/gnss/horizon_line.h"

#include <QRegularExpression>
#include <QUrl>

#include <algorithm>

namespace skyglint {
namespace {

void requireForm(bool met, const QString& requirement, const QString& culprit) {
    if (!met)
        throw UsageError(Text::tr("%1 (see \"%2\")").arg(requirement, culprit.left(40)));
}

double angleOf(const QString& text) {
    bool good = false;
    const double value = text.toDouble(&good);
    return good ? value : notANumber;
}

SkyDirection parseCorner(const QString& word) {
    const SkyDirection corner{angleOf(word.section('/', 0, 0)), angleOf(word.section('/', 1))};
    requireForm(isMaskCorner(corner),
                Text::tr("corners as azimuth/elevation, up to 360/90 and with decimal points, such as "
                         "0/5 90/12.5; sectors such as 140-190/25; or none"),
                word);
    return corner;
}

std::vector<SkyDirection> parseRegion(const QStringList& words) {
    std::vector<SkyDirection> corners;
    for (const QString& word : words.mid(1))
        corners.push_back(parseCorner(word));
    requireForm(corners.size() >= 3, Text::tr("regions of at least three corners"), words.join(' '));
    return corners;
}

HorizonLine parseHorizon(const QStringList& words) {
    if (words.size() == 1 && isMaskCorner({0, angleOf(words.front())}))
        return {{0, angleOf(words.front())}};
    HorizonLine corners;
    HorizonLine sectors;
    for (const QString& word : words) {
        if (const qsizetype dash = word.indexOf('-'); dash > 0 && dash < word.indexOf('/')) {
            const SkyDirection end = parseCorner(word.mid(dash + 1));
            const double startDeg = angleOf(word.left(dash));
            requireForm(isMaskCorner({startDeg, 0}) && startDeg != end.azimuthDeg,
                        Text::tr("sectors between two azimuths from 0 to 360, such as 140-190/25"), word);
            sectors = higherHorizon(sectors, sectorHorizon(startDeg, end.azimuthDeg, end.elevationDeg));
        } else {
            corners.push_back(parseCorner(word));
        }
    }
    return higherHorizon(sortedHorizon(std::move(corners)), sectors);
}

SkyMask parseMask(QString text) {
    text = text.toLower().remove(u'°').replace(u'–', '-').simplified();
    SkyMask mask;
    if (text == "none")
        return mask;
    constexpr qsizetype mostSectorsAndParts = 1000;
    requireForm(text.count('/') <= static_cast<qsizetype>(mostMaskCorners) &&
                    text.count(QRegularExpression(";|\\d-")) <= mostSectorsAndParts,
                Text::tr("at most %1 corners and %2 parts").arg(mostMaskCorners).arg(mostSectorsAndParts), text);
    for (const QString& part : text.split(';')) {
        const QStringList words = QString(part).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
        if (words.value(0) == "region")
            mask.regions.push_back(parseRegion(words));
        else
            mask.horizon = higherHorizon(mask.horizon, parseHorizon(words));
    }
    return mask;
}

QString cornersText(const std::vector<SkyDirection>& corners) {
    const auto angleText = [](double angleDeg) { return QString::number(std::round(angleDeg * 100) / 100 + 0.0); };
    QStringList words;
    for (const SkyDirection& corner : corners)
        words << angleText(corner.azimuthDeg) + '/' + angleText(corner.elevationDeg);
    return words.join(' ');
}

} // namespace

std::vector<StationMask> parseMasks(const QString& text) {
    std::vector<StationMask> masks;
    for (const QString& entry : text.split('|')) {
        if (entry.trimmed().isEmpty())
            continue;
        const qsizetype start = entry.lastIndexOf(':') + 1;
        const QString station = QUrl::fromPercentEncoding(entry.left(start).trimmed().toUtf8()).section(':', 0, -2);
        const auto isSame = [&](const StationMask& known) {
            return known.station.compare(station.trimmed(), Qt::CaseInsensitive) == 0;
        };
        requireForm(std::ranges::none_of(masks, isSame), Text::tr("one mask for each station"), entry.trimmed());
        masks.push_back({station.trimmed(), parseMask(entry.mid(start))});
    }
    return masks;
}

QString maskText(const SkyMask& mask) {
    QStringList parts;
    if (!mask.horizon.empty())
        parts << cornersText(mask.horizon);
    for (const auto& region : mask.regions)
        parts << "region " + cornersText(region);
    return parts.isEmpty() ? QStringLiteral("none") : parts.join("; ");
}

QString masksText(const std::vector<StationMask>& masks) {
    QStringList entries;
    for (const auto& [station, mask] : masks) {
        const QString name = QString(station).replace('%', "%25").replace('|', "%7C");
        entries << (name.isEmpty() ? QString() : name + ": ") + maskText(mask);
    }
    return entries.join(" | ");
}

} // namespace skyglint
