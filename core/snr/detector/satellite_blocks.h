#pragma once

#include "core/models/antennas.h"

namespace skyglint {

/// A user's table of the block to which each satellite number belonged, and when.
struct BlockTable {
    struct Entry {
        Satellite satellite;
        QString block;
        Period validity;
    };
    std::vector<Entry> entries;
};

/// The sources of satellite blocks. Tables outrank ANTEX.
struct SatelliteBlocks {
    std::vector<const BlockTable*> tables;
    const AntennaCatalogue* antennas = nullptr;

    /// In upper case and without a leading "BLOCK", such as "IIF"; empty if unknown.
    QString blockOf(Satellite satellite, GpsTime time) const;
};

/// The spelling of blockOf.
QString blockName(const QString& text);

} // namespace skyglint
