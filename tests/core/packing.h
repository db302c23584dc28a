#pragma once

#include <QByteArray>
#include <archive.h>
#include <archive_entry.h>

#include <vector>

namespace skyglint::testing {

using PackedMembers = std::vector<std::pair<QByteArray, QByteArray>>;

/// An archive in one of libarchive's formats and filters, of members given by name and content.
inline QByteArray packMembers(int format, int filter, const PackedMembers& members) {
    QByteArray packed;
    archive* writer = archive_write_new();
    archive_write_set_format(writer, format);
    archive_write_add_filter(writer, filter);
    archive_write_set_bytes_in_last_block(writer, 1);
    const auto append = [](archive*, void* target, const void* data, std::size_t size) {
        static_cast<QByteArray*>(target)->append(static_cast<const char*>(data), static_cast<qsizetype>(size));
        return static_cast<la_ssize_t>(size);
    };
    archive_write_open(writer, &packed, nullptr, append, nullptr);
    for (const auto& [name, content] : members) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.constData());
        archive_entry_set_filetype(entry, name.endsWith('/') ? AE_IFDIR : AE_IFREG);
        archive_entry_set_size(entry, content.size());
        archive_write_header(writer, entry);
        archive_write_data(writer, content.constData(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return packed;
}

inline QByteArray packStream(const QByteArray& content, int filter = ARCHIVE_FILTER_GZIP) {
    return packMembers(ARCHIVE_FORMAT_RAW, filter, {{"data", content}});
}

inline QByteArray packZip(const PackedMembers& members) {
    return packMembers(ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, members);
}

} // namespace skyglint::testing
