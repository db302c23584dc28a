#include "core/analyses/snr_correction_analysis.h"

#include "core/analyses/station_choice.h"
#include "core/base/version.h"
#include "core/models/sighting.h"

#include <algorithm>

namespace skyglint {
namespace {

/// Decides for each arc whether it is corrected, and with which height.
class ArcPlanner {
public:
    ArcPlanner(const Reflectors& reflectors, const Settings& settings)
        : reflectors_(reflectors), coarsestDb_(settings.number(parameters::snrCoarsest)),
          given_(givenHeightsOf(settings)) {}

    ArcCorrection plan(std::size_t index) const {
        const SnrArc& arc = reflectors_.arcs()[index];
        if (std::ranges::count(reflectors_.source->withoutPhase, arc.signal) > 0)
            return {ArcFault::NoPhase};
        if (!(arc.snrStepDb <= coarsestDb_ + 0.011))
            return {ArcFault::CoarseSnr};
        if (arc.followsOtherBand)
            return {ArcFault::FollowsOtherBand};
        return given_.empty() ? withOwnHeight(index) : withGivenHeight(reflectors_.heights[index]);
    }

private:
    /// A peak where one is expected need not stand out as far as one that is searched for.
    bool showsReflectorAt(const ArcHeight& measured, double heightM) const {
        const double amplitude = measured.amplitudeNear(heightM);
        const HeightOptions& options = reflectors_.options;
        return amplitude >= 0.7 * options.leastPeakToNoise * measured.noise &&
               amplitude >= 0.5 * options.leastStrength * measured.direct;
    }

    ArcCorrection withOwnHeight(std::size_t index) const {
        const ArcHeight& measured = reflectors_.heights[index];
        if (measured.clear())
            return {ArcFault::None, measured.heightM};
        for (const double otherM : heightsOfOtherBands(reflectors_.arcs(), reflectors_.heights, index))
            if (showsReflectorAt(measured, otherM))
                return {ArcFault::None, otherM};
        return measured.fault == ArcFault::TooShort ? withHeightOfSurface(measured) : ArcCorrection{measured.fault};
    }

    /// An arc too short for a periodogram takes the height of the surfaces in its direction, if they agree. Low
    /// passes lie at the edge of the sky that full arcs cover, hence the margin.
    ArcCorrection withHeightOfSurface(const ArcHeight& measured) const {
        constexpr double marginDeg = 30;
        ArcCorrection result{measured.fault};
        for (const auto& [heightM, spreadM, sector, arcCount] : reflectors_.surfaces) {
            const double outsideDeg = std::min(std::abs(wrapped(measured.azimuthDeg - sector.fromDeg, 360)),
                                               std::abs(wrapped(measured.azimuthDeg - sector.toDeg, 360)));
            if (!sector.contains(measured.azimuthDeg) && outsideDeg > marginDeg)
                continue;
            if (!result.corrected())
                result = {ArcFault::None, heightM};
            else if (std::abs(heightM - result.heightM) > heightTolerance(heightM))
                return {measured.fault};
        }
        return result;
    }

    /// The user's word stands unless the arc's periodogram reaches that height and shows nothing there.
    ArcCorrection withGivenHeight(const ArcHeight& measured) const {
        const auto given = std::ranges::find_if(
            given_, [&](const SectorHeight& entry) { return entry.sector.contains(measured.azimuthDeg); });
        if (given == given_.end())
            return {ArcFault::NoHeightGiven};
        if (given->heightM > measured.limitM)
            return {ArcFault::TooSparse};
        const bool testable =
            given->heightM >= reflectors_.options.lowestM && !std::isnan(measured.amplitudeNear(given->heightM));
        if (testable && !showsReflectorAt(measured, given->heightM))
            return {ArcFault::NotAtHeight};
        return {ArcFault::None, given->heightM};
    }

    const Reflectors& reflectors_;
    double coarsestDb_;
    std::vector<SectorHeight> given_;
};

/// The corrected arc of the same pass and carrier, if there is one.
std::optional<std::size_t> lenderOf(const SnrCorrectionAnalysis& analysis, std::size_t index) {
    const std::vector<SnrArc>& arcs = analysis.reflectors->arcs();
    for (const std::size_t other : arcsOfLeg(arcs, arcs[index].leg))
        if (analysis.arcs[other].corrected() && !arcs[other].followsOtherBand &&
            arcs[other].signal.band() == arcs[index].signal.band())
            return other;
    return std::nullopt;
}

QString summariseSnrCorrection(const SnrCorrectionAnalysis& analysis) {
    std::vector<ArcFault> faults;
    std::ranges::transform(analysis.arcs, std::back_inserter(faults), &ArcCorrection::fault);
    const QString text = Text::tr("%1 of %2 arcs are corrected.").arg(analysis.correctedCount).arg(faults.size());
    const QString others = faultSummary(faults);
    return others.isEmpty() ? text : text + ' ' + Text::tr("Untouched: %1.").arg(others);
}

} // namespace

SnrCorrectionAnalysis correctFromSnr(std::shared_ptr<const Reflectors> reflectors, const Settings& settings,
                                     const Job& job) {
    SnrCorrectionAnalysis result{.reflectors = std::move(reflectors)};
    result.options = {.trendOrder = settings.integer(parameters::snrOrder),
                      .lowPass = settings.number(parameters::snrLowPass),
                      .refraction = result.reflectors->options.refraction};
    const std::vector<SnrArc>& arcs = result.reflectors->arcs();
    const ArcPlanner planner(*result.reflectors, settings);
    result.arcs.resize(arcs.size());
    std::vector<std::vector<double>> valuesM(arcs.size());
    const auto correctArc = [&](std::size_t index) {
        ArcCorrection& outcome = result.arcs[index] = planner.plan(index);
        if (!outcome.corrected())
            return;
        valuesM[index] = phaseFromSnr(arcs[index], outcome.heightM, result.options).correctionM;
        Moments moments;
        for (const double valueM : valuesM[index])
            moments.add(valueM);
        outcome.rmsM = moments.rms();
        if (!(outcome.rmsM > 0))
            outcome = {ArcFault::WeakPeak};
    };
    parallelFor(arcs.size(), job, correctArc, Text::tr("Deriving phase errors from SNR"));

    const bool lends = settings.flag(parameters::lendToCodeless);
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        const bool borrows = lends && result.arcs[index].fault == ArcFault::FollowsOtherBand;
        const std::size_t source = borrows ? lenderOf(result, index).value_or(index) : index;
        result.arcs[index] = result.arcs[source];
        if (result.arcs[index].corrected()) {
            result.correction.add(phaseOf(arcs[index].signal), arcs[source], valuesM[source]);
            ++result.correctedCount;
        }
    }
    result.summary = summariseSnrCorrection(result);
    return result;
}

QString snrCorrectionIdentifier() {
    return "snr";
}

void refuseIfSnrCorrected(const Station& station) {
    if (station.appliedCorrections.contains(snrCorrectionIdentifier()))
        throw InputError(Text::tr("The phases of %1 are already corrected from SNR, and a second time would add the "
                                  "error back with the other sign. Give the original files.")
                             .arg(station.name),
                         station.files.size() == 1 ? station.files.front() : QString());
}

CorrectedFiles writeSnrCorrected(const Dataset& dataset, const SnrCorrectionAnalysis& analysis, const QString& folder,
                                 const Job& job) {
    const SnrArcs& source = *analysis.reflectors->source;
    const Station* station = dataset.findStation(source.site.station);
    if (source.fromTables || station == nullptr)
        throw InputError(Text::tr("An SNR table holds no phase to correct. Add the RINEX observations of %1.")
                             .arg(source.site.station));
    refuseIfSnrCorrected(*station);
    CorrectedFiles result;
    if (!station->appliedCorrections.isEmpty())
        result.diagnostics.warn(Text::tr("Skyglint has changed the files of %1 before (%2). If that removed phase "
                                         "multipath, it is now removed twice: the SNR still shows all of it.")
                                    .arg(station->name, station->appliedCorrections.join(", ")));
    if (analysis.correctedCount == 0)
        result.diagnostics.warn(Text::tr("No arc qualifies, so the copies hold the phases as they were."));

    const ObservationChanges changes(analysis.correction, *station,
                                     skyDirections(*station, dataset.orbits, {}, job.part(0, 0.1)), {},
                                     job.part(0.1, 0.3));
    StationEdits edits{
        .edit = [&](const ObservationIndex& index) { return ObservationEdit{.add = changes.at(index)}; }};
    if (analysis.correctedCount > 0) {
        edits.identifier = snrCorrectionIdentifier();
        edits.comments << QStringLiteral("Phase multipath removed by Skyglint %1 from the SNR of %2 arcs")
                              .arg(programVersion())
                              .arg(analysis.correctedCount);
    }
    const WrittenFiles written =
        writeEditedStation(*station, sourcesOf(dataset, *station), edits, folder, dataset.paths(), job.part(0.3, 1));
    result.files = written.files;
    result.valuesChanged = written.valuesChanged;
    return result;
}

} // namespace skyglint
