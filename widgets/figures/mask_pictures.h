#pragma once

#include "core/analyses/dataset.h"
#include "core/masks/photograph.h"

class QImage;

namespace skyglint {

/// Decodes a picture, upright as its Exif data says, and reduced if it is larger than a skyplot can use.
/// Throws InputError.
Pixels readPicture(const InputFile& file);

std::shared_ptr<const QImage> toImage(const Pixels& pixels);

} // namespace skyglint
