#pragma once

#include "app/window/pages/page.h"
#include "core/analyses/cleaning.h"
#include "core/analyses/mask_analysis.h"
#include "core/analyses/mask_proposal.h"
#include "core/analyses/mask_source.h"
#include "core/masks/photograph.h"

class QLabel;

namespace skyglint {

class MaskEditor;
struct MaskGround;

/// A station's mask, to be drawn over its tracks, its trouble or a photograph; what it hides, and what that does.
class MaskPage : public Page {
    Q_OBJECT

public:
    explicit MaskPage(Workspace& workspace);
    static ParameterList parameterList();

private:
    /// In the order of the chooser.
    enum class Background { Tracks, Trouble, Photo, PhotoAndTracks };

    struct Observed {
        std::shared_ptr<const Dataset> dataset;
        ObservedSky sky;
    };

    struct AlignedPhoto {
        Pixels view;
        std::shared_ptr<const QImage> image;
    };

    void addCommands();
    Status pull(Diagnostics& problems) override;
    void noticeNewPictures(const Dataset& dataset);
    /// Each fills in its part of the ground, and says how far that is.
    Status pullTrouble(const Outcome<Observed>& observed, MaskGround& ground, QStringList& key);
    Status pullPhoto(const Outcome<Observed>& observed, MaskGround& ground, QStringList& key);
    void pullSkyplot(const Outcome<Observed>& observed, Diagnostics& problems);
    void pullEffect(const Outcome<Observed>& observed);
    void pullCleaning(const Outcome<Observed>& observed, Diagnostics& problems);
    QString originText() const;

    void setMask(const SkyMask& mask);
    /// Adds what a background suggests to the mask, as soon as that is known.
    void adoptSuggestion(Background background);
    void saveMaskFile();
    void writeCleaned();
    const Settings& settings() const { return workspace().project().settings(); }

    Stage<Observed> observedStage_;
    Stage<MaskEffect> effectStage_;
    Stage<MaskProposal> proposalStage_;
    Stage<Pixels> pictureStage_;
    Stage<AlignedPhoto> photoStage_;
    Stage<TracedMask> traceStage_;
    Stage<UncleanedBaseline> baselineStage_;
    Stage<CleaningEffect> cleaningStage_;

    std::shared_ptr<const Observed> shown_;
    std::shared_ptr<const MaskEffect> shownEffect_;
    std::shared_ptr<const CleaningEffect> shownCleaning_;
    QStringList shownKey_; ///< Of the skyplot.
    QStringList knownPictures_;
    MaskInForce inForce_;
    bool adopting_ = false;

    Chooser* tool_ = addChooser("tool", tr("&Draw"));
    Chooser* background_ = addChooser("background", tr("&Over"));
    PlotWidget* sky_ = newPlot("sky");
    MaskEditor* editor_;
    TableWidget* hidden_ = newTable("hidden");
    QLabel* cleaningFinding_;
    TableWidget* coordinates_ = newTable("coordinates");
};

} // namespace skyglint
