#include "core/formats/fields.h"
#include "core/formats/unpacking.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>
#include <exception>

namespace skyglint {
namespace {

/// libarchive spells names in the thread's locale, and gives none for what that lacks.
int readHeaderInUtf8(archive* handle, archive_entry*& entry, const char*& name) {
    static const auto utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const auto former = uselocale(utf8);
    const int status = archive_read_next_header(handle, &entry);
    name = status == ARCHIVE_OK || status == ARCHIVE_WARN ? archive_entry_pathname(entry) : nullptr;
    uselocale(former);
    return status;
}

/// An archive read by libarchive. A stream of compress or bzip2 counts as an archive of one member.
class Archive {
public:
    Archive(ByteSource& packed, Packing packing, Unpacking& unpacking) : packed_(packed), unpacking_(unpacking) {
        archive* handle = handle_.get();
        if (packing == Packing::Zip) {
            archive_read_support_format_zip_streamable(handle);
        } else if (packing == Packing::Tar) {
            archive_read_support_format_tar(handle);
        } else {
            archive_read_support_filter_compress(handle);
            archive_read_support_filter_bzip2(handle);
            archive_read_support_format_raw(handle);
        }
        if (archive_read_open(handle, this, nullptr, &Archive::supply, nullptr) != ARCHIVE_OK)
            stop();
    }
    Q_DISABLE_COPY_MOVE(Archive)

    /// Moves to the next member that is a file, and gives its name; false at the end.
    bool nextMember(QString& name) {
        archive_entry* entry = nullptr;
        while (!cut_ && skipRest()) {
            const char* spelled = nullptr;
            const int status = readHeaderInUtf8(handle_.get(), entry, spelled);
            if (status == ARCHIVE_EOF)
                return false;
            if (status != ARCHIVE_OK && status != ARCHIVE_WARN) { // It warns of names that it cannot spell.
                stop();
                return false;
            }
            const int number = unpacking_.countMember();
            if (archive_entry_is_encrypted(entry))
                throw InputError(Text::tr("This archive needs a password. Unpack it yourself."), unpacking_.path());
            name = spelled ? toText(spelled) : Text::tr("member %1").arg(number);
            withinMember_ = true;
            if (archive_entry_filetype(entry) == AE_IFREG && !name.startsWith("__MACOSX/"))
                return true;
        }
        return false;
    }

    std::string_view readMember() {
        const void* data = nullptr;
        std::size_t size = 0;
        la_int64_t offset = 0;
        while (withinMember_ && size == 0) {
            const int status = archive_read_data_block(handle_.get(), &data, &size, &offset);
            if (status == ARCHIVE_OK)
                continue;
            withinMember_ = false;
            if (status != ARCHIVE_EOF)
                stop();
            return {};
        }
        unpacking_.countBytes(size);
        return {static_cast<const char*>(data), size};
    }

    bool wasCut() const { return cut_; }
    double shareRead() const { return packed_.shareRead(); }

private:
    /// Skipping a member means unpacking it, so it is done here, where the limit on expansion holds.
    bool skipRest() {
        if (archive_format(handle_.get()) == ARCHIVE_FORMAT_RAW && withinMember_)
            return false;
        while (!readMember().empty()) {
        }
        return !cut_;
    }

    static la_ssize_t supply(archive* /*handle*/, void* context, const void** data) {
        auto& self = *static_cast<Archive*>(context);
        try {
            const std::string_view piece = self.packed_.read();
            self.inputEnded_ = piece.empty();
            *data = piece.data();
            return static_cast<la_ssize_t>(piece.size());
        } catch (...) {
            self.failure_ = std::current_exception(); // No exception may pass through C code.
            return ARCHIVE_FATAL;
        }
    }

    /// After an error of libarchive: notes a cut, or throws.
    void stop() {
        if (failure_)
            std::rethrow_exception(failure_);
        if (!inputEnded_)
            unpacking_.failDamaged(archive_error_string(handle_.get()));
        cut_ = true;
        unpacking_.noteCut();
    }

    ByteSource& packed_;
    Unpacking& unpacking_;
    std::exception_ptr failure_;
    bool withinMember_ = false;
    bool inputEnded_ = false;
    bool cut_ = false;
    std::unique_ptr<archive, decltype(&archive_read_free)> handle_{archive_read_new(), &archive_read_free};
};

class MemberSource final : public ByteSource {
public:
    explicit MemberSource(Archive& archive) : archive_(archive) {}
    bool wasCut() const override { return archive_.wasCut(); }
    double shareRead() const override { return archive_.shareRead(); }

private:
    std::string_view produce() override { return archive_.readMember(); }
    Archive& archive_;
};

} // namespace

void forEachMember(ByteSource& packed, Packing packing, Unpacking& unpacking, const ByteVisitor& visit) {
    Archive archive(packed, packing, unpacking);
    for (QString member; archive.nextMember(member);) {
        MemberSource content(archive);
        visit(content, member);
    }
}

} // namespace skyglint
