#include "core/snr/detector/satellite_blocks.h"

namespace skyglint {

QString blockName(const QString& text) {
    const QString name = text.simplified().toUpper();
    return name.startsWith("BLOCK ") ? name.mid(6) : name;
}

QString SatelliteBlocks::blockOf(Satellite satellite, GpsTime time) const {
    for (const BlockTable* table : tables)
        for (const BlockTable::Entry& entry : table->entries)
            if (entry.satellite == satellite && entry.validity.contains(time))
                return entry.block;
    const AntennaCalibration* antenna = antennas != nullptr ? antennas->findSatellite(satellite, time) : nullptr;
    return antenna != nullptr ? blockName(antenna->type) : QString();
}

} // namespace skyglint
