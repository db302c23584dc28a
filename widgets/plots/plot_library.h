#pragma once

// qcustomplot.h needs Qt's keywords, which this project turns off. It is slow to compile: only the canvas includes it.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef foreach
#undef signals
