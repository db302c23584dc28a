#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command maskCommand() {
    return {
        .name = "mask", .summary = "", .run = [](Invocation&) { throw UsageError("Not built yet."); }}; // PLACEHOLDER
}

} // namespace skyglint::cli
