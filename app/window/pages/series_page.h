#pragma once

#include "app/window/pages/page.h"

namespace skyglint {

// PLACEHOLDER
class SeriesPage : public Page {
public:
    explicit SeriesPage(Workspace& workspace) : Page(workspace) {}
    static ParameterList parameterList() { return {}; }

private:
    Status pull(Diagnostics& /*problems*/) override { return workspace().dataset(); }
};

} // namespace skyglint
