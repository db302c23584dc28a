#pragma once

#include "app/window/pages/page.h"
#include "core/analyses/series_analysis.h"

class QSlider;
class QTimer;

namespace skyglint {

class ColumnChoosers;

/// A coordinate series before and after the filter, its waves, and the test for deformation.
class SeriesPage : public Page {
    Q_OBJECT

public:
    explicit SeriesPage(Workspace& workspace);
    static ParameterList parameterList();

private:
    struct Findings {
        std::shared_ptr<const SeriesAnalysis> analysis;
        SeriesMonitoring monitoring;
        SharedFigure deformation;
        Table blocks;
    };
    struct BlockView {
        std::vector<SharedFigure> iterations;
        Table waves;
    };
    /// What the test's parameters do not change.
    struct FilterView {
        SharedFigure blockSd;
        SharedFigure spectrogram;
        QStringList blockNames;
    };

    void addViews();
    Status pull(Diagnostics& problems) override;
    /// Returns whether there is a table to show.
    bool pullInput(const Outcome<Dataset>& dataset, const Outcome<SeriesSource>& source);
    void ask(const Diagnostic& question);
    void pullFilterView(const Outcome<SeriesAnalysis>& analysis);
    void pullFindings(const Outcome<Findings>& findings);
    void showIteration();
    void watchFiles();
    using CsvWriter = void (*)(const FilteredSeries&, const QString& path, const QStringList& inputs, const Job&);
    void exportCsv(const QString& suffix, CsvWriter write);

    Stage<SeriesSource> sourceStage_;
    Stage<SeriesAnalysis> filterStage_;
    Stage<Findings> findingStage_;
    Stage<FilterView> filterViewStage_;
    Stage<SharedFigure> seriesStage_;
    Stage<BlockView> iterationStage_;
    Stage<long long> growthStage_;

    std::shared_ptr<const Findings> shown_;
    std::shared_ptr<const FilterView> shownView_;
    std::shared_ptr<const BlockView> shownBlock_;
    QStringList previewKey_;
    QString filesStamp_;
    long long wholeBlocks_ = -1;

    Chooser* component_ = addChooser("component", tr("&Component"));
    Chooser* block_ = addChooser("shown-block", tr("Waves of &block"));
    PlotWidget* series_ = newPlot("coordinates");
    PlotWidget* blockSd_ = newPlot("block-sd");
    PlotWidget* periodogram_ = newPlot("wave-periodogram");
    PlotWidget* spectrogram_ = newPlot("spectrogram");
    PlotWidget* deformation_ = newPlot("deformation");
    TableWidget* blocks_ = newTable("series-blocks");
    TableWidget* waves_ = newTable("series-waves");
    TableWidget* alarms_ = newTable("series-alarms");
    TableWidget* trial_ = newTable("step-trial");
    TableWidget* rows_ = newTable("table-preview");
    TableWidget* epochs_ = newTable("series-preview");
    QSlider* iteration_;
    ColumnChoosers* columns_;
    QTimer* watch_;
};

} // namespace skyglint
