#pragma once

#include "core/residuals/residuals.h"
#include "widgets/plots/plot_widget.h"

namespace skyglint {

/// The unbroken passes of one signal's residuals, as splitIntoPasses gives them.
using Arcs = std::vector<std::vector<std::uint32_t>>;

/// One selection of residuals, shown in several plots. A click selects the point's arc, a drag selects a box.
class LinkedSelection : public QObject {
    Q_OBJECT

public:
    void link(const QList<PlotWidget*>& plots);

    /// The selection stays only if the arcs are the same as before.
    void setArcs(const Arcs& arcs);
    const Arcs& arcs() const { return arcs_; }
    /// No indices clear the selection.
    void selectArcs(const std::vector<std::size_t>& indices);

    /// The arcs that hold selected points, those with the most first.
    const std::vector<std::size_t>& touchedArcs() const { return touched_; }

Q_SIGNALS:
    /// By the user, in a plot.
    void picked();

private:
    void select(Selection selection);
    void selectArcOf(std::size_t point);

    QList<PlotWidget*> plots_;
    Arcs arcs_;
    std::size_t pointCount_ = 0;
    std::vector<std::size_t> touched_;
};

} // namespace skyglint
