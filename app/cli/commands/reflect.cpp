#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command reflectCommand() {
    return {.name = "reflect", .summary = "", .run = [](Invocation&) {
                throw UsageError("Not built yet.");
            }}; // PLACEHOLDER
}

} // namespace skyglint::cli
