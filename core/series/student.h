#pragma once

namespace skyglint {

/// The value that Student's t exceeds, on either side, with this chance.
double studentLimit(double chance, double degreesOfFreedom);

} // namespace skyglint
