#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command detectCommand() {
    return {
        .name = "detect", .summary = "", .run = [](Invocation&) { throw UsageError("Not built yet."); }}; // PLACEHOLDER
}

} // namespace skyglint::cli
