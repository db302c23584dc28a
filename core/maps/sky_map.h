#pragma once

#include "core/base/job.h"
#include "core/base/numeric.h"
#include "core/residuals/residuals.h"

#include <QJsonObject>
#include <QMap>

#include <memory>

namespace skyglint {

/// What a map knows at one direction.
struct MapSample {
    double valueM = 0;                ///< To be subtracted from the observation; 0 where the map knows nothing.
    double uncertaintyM = notANumber; ///< One standard deviation of the value; NaN where unknown.
    int count = 0;                    ///< Residuals at or beside this direction. With none, the value is interpolated.
    bool known = false;               ///< False where there is no data to speak from: draw it apart from zero.
};

/// Multipath as a function of direction, for one signal or for several of one frequency. Immutable.
class SkyField {
public:
    virtual ~SkyField() = default;
    virtual MapSample at(const SkyDirection& direction) const = 0;
    /// The same for many directions, which may be much quicker.
    virtual std::vector<MapSample> atAll(std::span<const SkyDirection> directions) const;
    /// The settings in a few words, for people.
    virtual QString description() const = 0;
    /// All that is needed to rebuild the field.
    virtual QJsonObject toJson() const = 0;
};

struct MapLayer {
    std::vector<Signal> signals;
    std::shared_ptr<const SkyField> field;
};

/// A correction map of one site.
struct SkyMap {
    Site site;
    ResidualKind kind = ResidualKind::Baseline;
    Period period;                   ///< Of the data that it was fitted to.
    double cutoffDeg = 0;            ///< It corrects nothing below.
    QMap<QString, QString> settings; ///< By option name.
    std::vector<MapLayer> layers;
    QString identifier; ///< As stored in its file, so that it outlives changes of format; empty until then.

    /// The field of this signal or, for a phase, of another tracking mode of its carrier; null if there is none.
    const SkyField* find(const Signal& signal) const;
};

/// A field sampled for drawing: rows of elevation from 0° up, columns of azimuth from 0°, at the cells' centres.
struct MapRaster {
    int columns = 0;
    int rows = 0;
    std::vector<float> valueM; ///< NaN where the map knows nothing, as in the other two.
    std::vector<float> uncertaintyM;
    std::vector<float> count;
};

MapRaster rasterise(const SkyField& field, double cutoffDeg, double stepDeg, const Job& job);

} // namespace skyglint
