#pragma once

#include "core/analyses/cleaning.h"
#include "core/analyses/mask_analysis.h"
#include "core/quality/trouble_map.h"
#include "widgets/forms/table_widget.h"
#include "widgets/plots/figure.h"

namespace skyglint {

/// What a mask is drawn over. Each part may be absent.
struct MaskGround {
    const ObservedSky* sky = nullptr; ///< Always needed, for the station's name.
    bool showsTracks = true;
    const TroubleMap* trouble = nullptr;
    std::shared_ptr<const QImage> photo;
    QString photoName;
    const SkyMask* suggestion = nullptr; ///< Proposed or traced, and not yet part of the mask.
};

SharedFigure maskSkyplot(const MaskGround& ground, const SkyMask& mask);

Table hiddenBySectorTable(const ObservedSky& sky, const MaskEffect& effect);
Table maskedCoordinatesTable(const CleaningEffect& effect);

} // namespace skyglint
