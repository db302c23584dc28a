#pragma once

#include <QString>

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

namespace skyglint {

enum class System : std::uint8_t { Gps, Glonass, Galileo, BeiDou, Qzss, Sbas, Navic };
inline constexpr int systemCount = 7;

/// The letter of RINEX: G, R, E, C, J, S or I.
char systemLetter(System system);
std::optional<System> systemFromLetter(char letter);
QString systemName(System system);

struct Satellite {
    System system = System::Gps;
    std::uint8_t number = 0; ///< As in RINEX, 1 to 99.

    /// Reads "G05", "G 5" and, as RINEX 2 and SP3 allow for GPS, " 5" with no letter.
    static std::optional<Satellite> parse(std::string_view text);
    QString toString() const;

    /// A number below satelliteSlots, for tables.
    int slot() const { return static_cast<int>(system) * 100 + number; }
    auto operator<=>(const Satellite&) const = default;
};
inline constexpr int satelliteSlots = systemCount * 100;

/// The frequency channel (-7 to 6) of each GLONASS satellite, by its number.
using GlonassChannels = std::map<int, int>;

} // namespace skyglint
