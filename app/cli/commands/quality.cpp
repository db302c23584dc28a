#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command qualityCommand() {
    return {.name = "quality", .summary = "", .run = [](Invocation&) {
                throw UsageError("Not built yet.");
            }}; // PLACEHOLDER
}

} // namespace skyglint::cli
