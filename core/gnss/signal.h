#pragma once

#include "core/gnss/satellite.h"

#include <array>
#include <vector>

namespace skyglint {

inline constexpr double speedOfLight = 299'792'458.0; ///< m/s

enum class Measurement { Code, Phase, Doppler, Snr, Combination, Other };

/// A system and an observation code: G:L1C, G:P2 in RINEX 2, or a combination such as G:IF.
/// BeiDou's B1I is always band 2, as in every RINEX version but 3.02.
class Signal {
public:
    Signal() = default;
    /// The code is cut to seven characters.
    Signal(System system, std::string_view code);

    /// Reads "G:L1C" in either case. C:L1I and C:L1Q, the spellings of RINEX 3.02, become band 2.
    static std::optional<Signal> parse(const QString& text);
    QString toString() const;

    System system() const { return system_; }
    std::string_view code() const { return code_.data(); }
    Measurement measurement() const;
    /// The RINEX band number; 0 for a combination.
    int band() const;
    /// The tracking mode, or 0 in RINEX 2.
    char attribute() const { return band() > 0 ? code_[2] : '\0'; }

    auto operator<=>(const Signal&) const = default;

private:
    System system_ = System::Gps;
    std::array<char, 8> code_{};
};

/// The signals that a user has chosen. An empty filter lets all pass.
struct SignalFilter {
    std::vector<Signal> chosen;
    bool accepts(const Signal& signal) const;
};

QString joinSignals(const std::vector<Signal>& list);

/// Carrier frequency in Hz (RINEX 4.00, tables 10 to 16); NaN for a band that the system does not have.
/// The channel counts only on GLONASS bands 1 and 2.
double carrierFrequency(System system, int band, int glonassChannel = 0);

/// True where each satellite has a frequency of its own: GLONASS bands 1 and 2.
bool isFrequencyDivided(const Signal& signal);

/// Carrier wavelength in metres; NaN if the band, or a GLONASS channel that it needs, is unknown.
double wavelength(const Signal& signal, Satellite satellite, const GlonassChannels& channels);

} // namespace skyglint
