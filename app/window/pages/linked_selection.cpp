#include "app/window/pages/linked_selection.h"

namespace skyglint {

void LinkedSelection::link(const QList<PlotWidget*>& plots) {
    plots_ << plots;
    for (PlotWidget* plot : plots) {
        plot->setSelectable(true);
        connect(plot, &PlotWidget::pointPicked, this, [this](std::size_t point) {
            selectArcOf(point);
            Q_EMIT picked();
        });
        connect(plot, &PlotWidget::boxPicked, this, [this](const Selection& selection) {
            select(selection);
            Q_EMIT picked();
        });
    }
}

void LinkedSelection::setArcs(const Arcs& arcs) {
    if (arcs == arcs_)
        return;
    arcs_ = arcs;
    pointCount_ = 0;
    for (const auto& arc : arcs_)
        pointCount_ += arc.size();
    select({});
}

void LinkedSelection::selectArcs(const std::vector<std::size_t>& indices) {
    Selection selection(indices.empty() ? 0 : pointCount_);
    for (const std::size_t index : indices)
        for (const std::uint32_t point : arcs_[index])
            selection[point] = true;
    select(std::move(selection));
}

void LinkedSelection::selectArcOf(std::size_t point) {
    for (std::size_t index = 0; index < arcs_.size(); ++index)
        if (std::ranges::binary_search(arcs_[index], point))
            selectArcs({index});
}

void LinkedSelection::select(Selection selection) {
    std::vector<std::ptrdiff_t> counts(arcs_.size());
    touched_.clear();
    for (std::size_t index = 0; index < arcs_.size() && selection.size() == pointCount_; ++index) {
        counts[index] =
            std::ranges::count_if(arcs_[index], [&](std::uint32_t point) -> bool { return selection[point]; });
        if (counts[index] > 0)
            touched_.push_back(index);
    }
    std::ranges::stable_sort(touched_, std::greater(), [&](std::size_t index) { return counts[index]; });
    const auto shared = std::make_shared<const Selection>(std::move(selection));
    for (PlotWidget* plot : plots_)
        plot->setSelection(shared);
}

} // namespace skyglint
