#pragma once

namespace skyglint {

/// The program `skyglint`. Returns 0, 1 if the input does not allow the task, or 2 for wrong usage.
int launchWindow(int& argc, char** argv);

} // namespace skyglint
