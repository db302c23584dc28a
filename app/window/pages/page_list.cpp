#include "app/window/pages/page_list.h"

#include "app/window/pages/detection_page.h"
#include "app/window/pages/map_page.h"
#include "app/window/pages/mask_page.h"
#include "app/window/pages/reflectors_page.h"
#include "app/window/pages/remedies_page.h"
#include "app/window/pages/residuals_page.h"
#include "app/window/pages/series_page.h"
#include "app/window/pages/site_page.h"
#include "core/analyses/simulation_analysis.h"

namespace skyglint {
namespace {

template <typename PageType>
PageEntry entryOf(const QString& name, const QString& title) {
    return {name, title, PageType::parameterList(), [](Workspace& workspace) { return new PageType(workspace); }};
}

} // namespace

std::vector<PageEntry> pageList() {
    return {
        entryOf<SitePage>("site", Text::tr("Site")),
        entryOf<ResidualsPage>("residuals", Text::tr("Residuals")),
        entryOf<MapPage>("map", Text::tr("Map")),
        entryOf<DetectionPage>("detection", Text::tr("Detection")),
        entryOf<MaskPage>("mask", Text::tr("Mask")),
        entryOf<ReflectorsPage>("reflectors", Text::tr("Reflectors")),
        entryOf<RemediesPage>("remedies", Text::tr("Remedies")),
        entryOf<SeriesPage>("series", Text::tr("Series")),
    };
}

QStringList pageNames() {
    QStringList names;
    for (const PageEntry& entry : pageList())
        names << entry.name;
    return names;
}

ParameterList allParameters() {
    ParameterList all;
    const auto add = [&](const ParameterList& list) {
        for (const Parameter* parameter : list)
            if (std::ranges::find(all, parameter) == all.end())
                all.push_back(parameter);
    };
    for (const PageEntry& entry : pageList())
        add(entry.parameters);
    add(parameters::ofSimulation());
    return all;
}

} // namespace skyglint
