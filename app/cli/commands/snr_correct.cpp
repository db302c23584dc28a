#include "app/cli/commands/commands.h"

namespace skyglint::cli {

Command snrCorrectCommand() {
    return {.name = "snr-correct", .summary = "", .run = [](Invocation&) {
                throw UsageError("Not built yet.");
            }}; // PLACEHOLDER
}

} // namespace skyglint::cli
