#pragma once

class QWidget;

namespace skyglint {

/// Marks what is out of date. It still takes the mouse and the keys. Not for a splitter, whose children are panes.
void setDimmed(QWidget& widget, bool dimmed);
bool isDimmed(const QWidget& widget);

} // namespace skyglint
