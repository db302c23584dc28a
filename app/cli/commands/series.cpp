#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command seriesCommand() {
    return {
        .name = "series", .summary = "", .run = [](Invocation&) { throw UsageError("Not built yet."); }}; // PLACEHOLDER
}

} // namespace skyglint::cli
