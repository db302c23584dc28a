#pragma once

#include "core/gnss/station.h"

#include <array>
#include <string_view>

namespace skyglint {

/// The start of the header comment that marks a corrected file. The correction's identifier follows it.
inline constexpr std::string_view correctionMark = "SKYGLINT CORRECTION ";

/// One field of a satellite's record.
struct ObservationType {
    Signal signal;
    double divisor = 1000; ///< From the thousandths in the file to the signal's own unit, scale factor included.
    bool isWanted = true;  ///< False for the receiver's channel number, which is no observation.
};

/// True for a line with a header's label. The records of observations never have two letters in a row.
bool hasHeaderLabel(std::string_view line);
/// True for the first line of a RINEX or Hatanaka header.
bool startsRinexHeader(std::string_view line);

/// The header of RINEX observations, as it stands after the lines taken so far. Events in the body add to it.
class ObservationHeader {
public:
    enum class Line { Ordinary, Hatanaka, End, Unreadable };
    /// Takes one line, and tells what it was. Labels may be out of their columns.
    Line take(std::string_view line);
    /// Works out types() from the lines taken. False if the number of types is not what the header announces.
    bool settle();

    const std::vector<ObservationType>& types(System system) const { return types_[static_cast<std::size_t>(system)]; }
    bool hasTypes() const;
    bool isVersion2() const { return version < 3; }
    /// True where RINEX 2 gives a wavelength factor of 2: the phase of a squaring receiver.
    bool hasHalfCycles(Satellite satellite, int band) const;
    /// For people: "RINEX 3.04, Hatanaka".
    QString format() const;

    double version = 0;
    char fileType = ' '; ///< 'O' for observations.
    bool isHatanaka = false;
    bool markerMoves = false;
    TimeScale timeScale = TimeScale::Gps;
    Setup setup;
    Station station; ///< The marker, position, channels and marks of Skyglint; no observations.

private:
    using Words = std::vector<std::string_view>;
    struct TypeList {
        int announced = 0;
        std::vector<std::string> codes;
        std::map<std::string, int> scales; ///< By code; the empty code stands for all.
    };

    bool takeDescription(std::string_view label, std::string_view content);
    bool takeVersion(std::string_view content);
    void takeComment(std::string_view content);
    bool takeTypes(Words words, bool bySystem);
    bool takeScales(Words words, bool bySystem);
    bool takeWavelengthFactors(std::string_view content);
    bool takeChannels(std::string_view content);
    bool takeTimeScale(const Words& words);
    bool selectList(Words& words, bool bySystem);

    std::array<TypeList, systemCount> lists_; ///< RINEX 2 has one list for all systems, kept in the first.
    std::array<std::vector<ObservationType>, systemCount> types_;
    std::optional<std::size_t> openList_; ///< The list that a continuation line adds to.
    int openScale_ = 1;
    std::map<int, std::array<bool, 2>> halfCycles_; ///< On L1 and L2, by GPS number; 0 holds the default.
};

} // namespace skyglint
