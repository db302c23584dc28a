#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command planCommand() {
    return {
        .name = "plan", .summary = "", .run = [](Invocation&) { throw UsageError("Not built yet."); }}; // PLACEHOLDER
}

} // namespace skyglint::cli
