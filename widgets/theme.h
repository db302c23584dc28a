#pragma once

#include <QColor>
#include <QPalette>

#include <array>

namespace skyglint {

/// The role of a colour in a plot. The theme decides what it looks like.
enum class Ink { Primary, Before, After, Highlight, Muted };

/// Diverging is for signed values and is centred on zero; sequential is for magnitudes.
enum class Ramp { Diverging, Sequential };

using ColourTable = std::array<QRgb, 255>;

/// The colours of plots. All stay apart under red-green colour blindness.
struct Theme {
    bool dark = false;

    static Theme of(const QPalette& palette);

    QColor background() const;
    QColor text() const;
    QColor faintText() const;
    QColor grid() const;
    QColor ink(Ink role) const;
    /// Repeats after eight categories.
    QColor category(int index) const;
    /// From the lowest value to the highest. No entry equals the background, which stands for "no data".
    ColourTable colours(Ramp ramp) const;
};

/// Gives the whole application a light or a dark look.
void applyTheme(Theme theme);

/// Users' text as a tooltip, which Qt would otherwise read as HTML.
QString plainToolTip(const QString& text);

} // namespace skyglint
