#pragma once

#include "core/corrections/validation.h"
#include "core/maps/sky_map.h"

namespace skyglint {

/// One observation that may be corrected.
struct ObservationKey {
    GpsTime time;
    Satellite satellite;
    SkyDirection direction;
};

/// A remedy for multipath: metres to subtract from an observation. Every remedy goes through the one validator and
/// the one RINEX writer by this interface. Safe to call from several threads.
class Correction {
public:
    virtual ~Correction() = default;
    virtual bool covers(const Signal& signal) const = 0;
    /// For each observation; 0 where it has nothing to say.
    virtual std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const = 0;
};

class MapCorrection final : public Correction {
public:
    /// It covers the combinations of the map's carriers too: see fieldOfSignal().
    explicit MapCorrection(const SkyMap& map);
    bool covers(const Signal& signal) const override { return map_.find(signal) != nullptr; }
    std::vector<double> metres(const Signal& signal, std::span<const ObservationKey> observations) const override;

private:
    SkyMap map_;
};

/// Adds a multiple of each term to its sum.
void addMultiple(std::vector<double>& sumsM, double factor, const std::vector<double>& termsM);

CorrectionValues evaluate(const Correction& correction, const Residuals& residuals, const Job& job);

} // namespace skyglint
