#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command compareCommand() {
    return {.name = "compare", .summary = "", .run = [](Invocation&) {
                throw UsageError("Not built yet.");
            }}; // PLACEHOLDER
}

} // namespace skyglint::cli
