#pragma once

#include "core/base/job.h"
#include "core/formats/hatanaka.h"

namespace skyglint {

/// The parts of an observation file in their order, plain or Hatanaka: what the reader and the editor share.
class ObservationStream {
public:
    enum class Part {
        Header, ///< The first part, and again where files were joined.
        Event,  ///< It may have changed header().
        Epoch,
        Other, ///< Blank or damaged lines, or slip records.
        End
    };

    /// With `needsText`, the texts of all parts together are the file as plain RINEX.
    ObservationStream(LineReader& lines, Diagnostics& diagnostics, Job job, bool needsText);
    Q_DISABLE_COPY_MOVE(ObservationStream)

    /// Throws InputError if the first header is of no use.
    Part next();

    const ObservationHeader& header() const { return header_; }
    /// The text of the part, and its records if it is an epoch.
    const EpochRecords& current() const { return current_; }
    /// Where the END OF HEADER line starts in the text of a header.
    std::size_t headerEnd() const { return headerEnd_; }
    RecordWarnings& warnings() { return warnings_; }

private:
    Part readFirstHeader();
    Part readBody(std::string_view line);
    Part readHeader();
    void takeHeaderLine(std::string_view line);
    void readEvent(const EpochLine& start);
    QString whyUnusable() const;

    LineReader& lines_;
    Job job_;
    bool needsText_;
    RecordWarnings warnings_;
    ObservationHeader header_;
    EpochRecords current_;
    std::optional<HatanakaDecoder> hatanaka_;
    std::size_t headerEnd_ = 0;
    std::size_t partCount_ = 0;
    bool usable_ = true;
    bool skipping_ = false;
};

} // namespace skyglint
