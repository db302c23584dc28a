#include "widgets/figures/mask_pictures.h"

#include <QImageReader>

namespace skyglint {

Pixels readPicture(const InputFile& file) {
    if (file.name != file.path)
        throw InputError(Text::tr("A picture within an archive is not read. Unpack it."), file.name);
    QImageReader reader(file.path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    constexpr double mostPixels = 250e6;
    constexpr double usefulPixels = 3e6;
    const double count = static_cast<double>(reader.size().width()) * reader.size().height();
    if (count > mostPixels)
        throw InputError(Text::tr("This picture is larger than the limit of 250 megapixels. Save a smaller copy."),
                         file.name);
    if (count > usefulPixels)
        reader.setScaledSize((reader.size() * std::sqrt(usefulPixels / count)).expandedTo({1, 1}));
    const QImage image = reader.read().convertToFormat(QImage::Format_ARGB32);
    if (image.isNull())
        throw InputError(Text::tr("This picture cannot be read: %1. Save it again as JPEG, or as a PNG of at most 30 "
                                  "megapixels.")
                             .arg(reader.errorString()),
                         file.name);
    const auto* first = reinterpret_cast<const std::uint32_t*>(image.constBits());
    return {image.width(), image.height(), {first, first + image.sizeInBytes() / sizeof(std::uint32_t)}};
}

std::shared_ptr<const QImage> toImage(const Pixels& pixels) {
    const QImage borrowed(reinterpret_cast<const uchar*>(pixels.argb.data()), pixels.width, pixels.height,
                          QImage::Format_ARGB32);
    return std::make_shared<const QImage>(borrowed.convertToFormat(QImage::Format_ARGB32_Premultiplied));
}

} // namespace skyglint
