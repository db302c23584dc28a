#pragma once

#include "core/analyses/dataset.h"
#include "core/analyses/settings.h"
#include "core/masks/photograph.h"

namespace skyglint {

namespace parameters {
extern const Parameter photo;
extern const Parameter skyBrightness;
/// All that alignPhoto reads.
const ParameterList& ofPhotoAlignment();
} // namespace parameters

/// The pictures among the files.
std::vector<const InputFile*> picturesOf(const Dataset& dataset);

/// The picture that parameters::photo names, else one with the station's name in its own, else the first that has no
/// station's; null if there is none. Throws InputError if the one named is not among the files.
const InputFile* choosePhoto(const Dataset& dataset, const Settings& settings, const QString& station);

/// The picture as a skyplot: see skyView. Throws UsageError if the alignment is impossible.
Pixels alignPhoto(const Pixels& picture, const Settings& settings);

} // namespace skyglint
