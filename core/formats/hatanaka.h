#pragma once

#include "core/formats/observation_records.h"

namespace skyglint {

/// Decodes the epochs of Compact RINEX 1 and 3 straight to numbers (Y. Hatanaka, "A Compression Format and Tools for
/// GNSS Observation Data", Bulletin of the Geographical Survey Institute 55, 2008).
class HatanakaDecoder {
public:
    /// With `writesText`, each epoch is also spelled out as plain RINEX.
    HatanakaDecoder(LineReader& lines, const ObservationHeader& header, RecordWarnings& warnings, bool writesText);

    /// False if the file ends, or if an event or a header comes next. Those are not compressed, and are left unread.
    bool read(EpochRecords& epoch);

private:
    /// A series of numbers, sent as differences of rising order.
    struct Arc {
        static constexpr int highestOrder = 9;
        int order = -1; ///< Negative while there is no value.
        int reached = 0;
        std::array<std::uint64_t, highestOrder + 1> differences{}; ///< Unsigned, so that damage cannot overflow.

        /// Takes the word at `at`, and moves to its end. False if it is damaged or has nothing to build on.
        bool take(const char*& at, const char* end);
        std::int64_t value() const { return order < 0 ? 0 : static_cast<std::int64_t>(differences[0]); }
    };
    struct SatelliteArcs {
        std::vector<Arc> arcs;
        std::string flags;
        long long lastEpoch = -1;
        bool damaged = false;
    };
    enum class Start { Epoch, Other, Damaged };

    Start readStart();
    bool takeEpochLine(std::string_view line);
    bool takeClockLine(std::string_view line);
    bool startsAnew(std::string_view line) const;
    std::string_view satelliteList() const;
    void readRecords(EpochRecords& epoch);
    void takeRecord(std::string_view line, Satellite satellite, bool endsEpoch, EpochRecords& epoch);
    static bool decode(std::string_view line, SatelliteArcs& state);
    void writeEpochLine(std::string& text) const;
    void writeRecord(std::string_view name, const SatelliteArcs* state, EpochRecords& epoch) const;
    void endLine(std::string& text) const;

    LineReader& lines_;
    const ObservationHeader& header_;
    RecordWarnings& warnings_;
    bool writesText_;
    std::string_view lineEnd_ = "\n";
    std::string epochText_; ///< Empty while there is no epoch to build on.
    EpochLine epochLine_;
    long long epochLineNumber_ = 0;
    bool epochIsRepeat_ = false;
    bool started_ = false; ///< True if the next epoch's first two lines have been read.
    bool skipping_ = false;
    long long epochCount_ = 0;
    Arc clock_;
    std::string picoseconds_;
    std::vector<SatelliteArcs> satellites_;
};

} // namespace skyglint
