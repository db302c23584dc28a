#pragma once

#include "core/base/job.h"
#include "core/base/output_file.h"
#include "core/formats/line_reader.h"
#include "core/gnss/signal.h"
#include "core/gnss/time.h"

namespace skyglint {

/// What happens to one observation.
struct ObservationEdit {
    double add = 0; ///< In the observation's own unit: cycles for phase, metres for code.
    bool remove = false;
    bool markLockLost = false;
};

struct RinexEdits {
    /// Marks the file as corrected; the reader returns it in Station::appliedCorrections. At most 40 ASCII characters.
    QString identifier;
    /// Further header comments, wrapped as needed.
    QStringList comments;
    /// Called in file order for every value that is present, with time and signal as the reader gives them.
    std::function<ObservationEdit(GpsTime, Satellite, const Signal&)> edit;
};

/// Copies RINEX observations, plain or Hatanaka, as plain RINEX of the same version. Every character stays as it was
/// but for the edited values and the added comments. Returns the number of values changed. Does not commit.
std::size_t editRinex(LineReader& input, OutputFile& output, const RinexEdits& edits, const Job& job);

/// The file name for the plain form of an observation file: no compression suffix, .rnx for .crx, .21o for .21d.
QString plainRinexName(const QString& path);

} // namespace skyglint
