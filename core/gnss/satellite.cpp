#include "core/gnss/satellite.h"

#include <array>

namespace skyglint {
namespace {
constexpr std::string_view systemLetters = "GRECJSI";
}

char systemLetter(System system) {
    return systemLetters[static_cast<std::size_t>(system)];
}

std::optional<System> systemFromLetter(char letter) {
    const std::size_t index = systemLetters.find(letter);
    if (index == std::string_view::npos)
        return std::nullopt;
    return static_cast<System>(index);
}

QString systemName(System system) {
    static constexpr std::array names{"GPS", "GLONASS", "Galileo", "BeiDou", "QZSS", "SBAS", "NavIC"};
    return QString::fromLatin1(names[static_cast<std::size_t>(system)]);
}

std::optional<Satellite> Satellite::parse(std::string_view text) {
    if (text.empty() || text.size() > 3)
        return std::nullopt;
    std::optional<System> system = System::Gps;
    if (text[0] > '9') {
        system = systemFromLetter(text[0]);
        text.remove_prefix(1);
    }
    int number = 0;
    for (const char digit : text) {
        if (digit >= '0' && digit <= '9')
            number = number * 10 + (digit - '0');
        else if (digit != ' ')
            return std::nullopt;
    }
    if (!system || number < 1 || number > 99)
        return std::nullopt;
    return Satellite{*system, static_cast<std::uint8_t>(number)};
}

QString Satellite::toString() const {
    return QString::asprintf("%c%02d", systemLetter(system), number);
}

} // namespace skyglint
