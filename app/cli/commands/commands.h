#pragma once

#include "app/cli/command.h"

namespace skyglint::cli {

Command infoCommand();
Command residualsCommand();
Command calibrateCommand();
Command validateCommand();
Command correctCommand();
Command simulateCommand();

} // namespace skyglint::cli
