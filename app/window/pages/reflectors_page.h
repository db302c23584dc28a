#pragma once

#include "app/window/pages/page.h"
#include "widgets/figures/reflection_figures.h"

namespace skyglint {

/// Finds the reflectors from a station's SNR, and corrects its phase from the same SNR, step by step.
class ReflectorsPage : public Page {
    Q_OBJECT

public:
    explicit ReflectorsPage(Workspace& workspace);
    static ParameterList parameterList();

private:
    struct SurfaceView {
        std::shared_ptr<const Reflectors> reflectors;
        ReflectorFigures figures;
        std::vector<Table> tables;
        std::vector<std::size_t> offered; ///< The arcs to choose from, ascending.
        QStringList names;                ///< Of those.
        std::size_t clearest = 0;
    };
    struct Remedy {
        SnrCorrectionAnalysis analysis;
        SnrCheck check;
        std::vector<Table> tables;
    };

    static SurfaceView buildView(const std::shared_ptr<const Reflectors>& reflectors,
                                 const std::optional<Signal>& signal);
    Status pull(Diagnostics& problems) override;
    std::optional<Signal> chooseSignal(const Reflectors& reflectors);
    void display(const std::shared_ptr<const SurfaceView>& view);
    void pullArc(const Outcome<SurfaceView>& view, std::size_t arc);
    Outcome<Remedy> pullRemedy(const Outcome<SnrArcs>& arcs, const Outcome<Reflectors>& reflectors);
    void showRemedy(const Outcome<Remedy>& remedy, std::size_t arc, Diagnostics& problems);
    void chooseArc(std::size_t arc);
    void correct();

    Stage<SnrArcs> arcStage_;
    Stage<Reflectors> reflectorStage_;
    Stage<SurfaceView> viewStage_;
    Stage<ArcFigures> fitStage_;
    Stage<SnrEvidence> evidenceStage_;
    Stage<Remedy> remedyStage_;
    Stage<CorrectionStepFigures> stepStage_;
    std::shared_ptr<const SurfaceView> shown_;
    std::shared_ptr<const Remedy> remedy_; ///< Null while it is not up to date.
    JobRunner::Number tabulated_ = 0;      ///< The job whose remedy the tables show.

    Chooser* signal_ = addChooser("signal", tr("&Signal"));
    Chooser* arc_ = addChooser("arc", tr("&Arc"));
    PlotWidget* heights_ = newPlot("heights");
    PlotWidget* fit_ = newPlot("fit");
    PlotWidget* periodogram_ = newPlot("arc-periodogram");
    PlotWidget* stack_ = newPlot("periodograms");
    PlotWidget* zones_ = newPlot("zones");
    QLabel* verdict_;
    PlotWidget* amplitude_ = newPlot("amplitude");
    PlotWidget* quotient_ = newPlot("quotient");
    PlotWidget* correction_ = newPlot("correction");
    PlotWidget* overlay_ = newPlot("overlay");
    std::array<TableWidget*, 3> reflectorTables_{newTable("surface-table"), newTable("height-table"),
                                                 newTable("arc-table")};
    std::array<TableWidget*, 2> remedyTables_{newTable("snr-gain-table"), newTable("arc-correction-table")};
};

} // namespace skyglint
