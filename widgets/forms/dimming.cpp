#include "widgets/forms/dimming.h"

#include <QEvent>
#include <QPainter>
#include <QWidget>

namespace skyglint {
namespace {

constexpr const char* veilName = "veil";

/// Lies over its parent. QGraphicsOpacityEffect would look the same, but visits every widget of the window at each
/// repaint.
class Veil final : public QWidget {
public:
    explicit Veil(QWidget& parent) : QWidget(&parent) {
        setObjectName(veilName);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(parent.rect());
        parent.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            setGeometry(parentWidget()->rect());
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QColor colour = palette().color(QPalette::Window);
        colour.setAlphaF(0.55F);
        QPainter(this).fillRect(rect(), colour);
    }
};

QWidget* veilOf(const QWidget& widget) {
    return widget.findChild<QWidget*>(veilName, Qt::FindDirectChildrenOnly);
}

} // namespace

void setDimmed(QWidget& widget, bool dimmed) {
    if (dimmed == isDimmed(widget))
        return;
    if (dimmed)
        (new Veil(widget))->show();
    else
        delete veilOf(widget);
}

bool isDimmed(const QWidget& widget) {
    return veilOf(widget) != nullptr;
}

} // namespace skyglint
