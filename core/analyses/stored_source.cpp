#include "core/analyses/stored_source.h"

#include "core/analyses/daily_residuals.h"
#include "core/analyses/map_checks.h"
#include "core/analyses/parameters.h"
#include "core/analyses/ppp_warnings.h"
#include "core/analyses/stored_parts.h"
#include "core/formats/stored_residuals.h"

#include <algorithm>

namespace skyglint {
namespace {

using StoredDay = StoredPart<StoredResiduals>;

std::vector<StoredDay> storedDaysOf(const Dataset& dataset, const QString& station, const Period& chosen,
                                    Diagnostics& diagnostics) {
    std::vector<StoredDay> all;
    for (const InputFile& file : dataset.files)
        if (const auto* stored = std::any_cast<StoredResiduals>(&file.content); stored && file.station == station)
            all.push_back({file.name, stored->residuals.period(), stored});
    const auto isOutside = [&](const StoredDay& day) {
        return day.period.to <= chosen.from || chosen.to <= day.period.from;
    };
    // With no day inside, the caller's cut to the period gives the error.
    if (!std::ranges::all_of(all, isOutside))
        std::erase_if(all, isOutside);
    return withoutOverlaps(std::move(all), station, diagnostics);
}

void checkDaysAlike(const StoredDay& first, const StoredDay& day, Diagnostics& diagnostics) {
    const Residuals& one = first.stored->residuals;
    const Residuals& other = day.stored->residuals;
    if (one.kind != other.kind || one.datum != other.datum || one.site.base != other.site.base ||
        first.stored->baseline.has_value() != day.stored->baseline.has_value())
        throw InputError(Text::tr("These residuals differ from those of %1 in kind, base or reference. Make all days "
                                  "with the same --kind, --base and --reference.")
                             .arg(first.file),
                         day.file);
    if (const QStringList pairs = differingPairs(other.site, one.site); !pairs.isEmpty())
        throw InputError(
            Text::tr("These residuals are of %1, and those of %2 of other carriers, whose multipath differs. "
                     "Leave one of them out.")
                .arg(pairs.join(", "), first.file),
            day.file);
    for (const Parameter* parameter : parameters::ofResiduals()) {
        const std::array mayDiffer{&parameters::from, &parameters::to, &parameters::station, &parameters::base,
                                   &parameters::kind};
        if (std::ranges::count(mayDiffer, parameter) == 0 &&
            first.stored->options.value(parameter->key) != day.stored->options.value(parameter->key))
            diagnostics.warn(Text::tr("This file was made with another %1 than %2. Make all days alike.")
                                 .arg("--" + QString(parameter->key), first.file),
                             day.file);
    }
}

/// A map records these from the run that merges, which can raise the cut-off but change nothing else.
void checkRunFitsDay(const StoredDay& day, const Settings& settings, Diagnostics& diagnostics) {
    const auto warnOf = [&](const Parameter& parameter, const QString& value) {
        diagnostics.warn(Text::tr("These residuals were made with %1. Give this run the same.")
                             .arg(QString("--%1 %2").arg(QString(parameter.key), value)),
                         day.file);
    };
    const QString cutoff = day.stored->options.value(parameters::cutoff.key);
    if (cutoff.toDouble() > settings.number(parameters::cutoff))
        warnOf(parameters::cutoff, cutoff);
    const QString reference = day.stored->options.value(parameters::reference.key);
    if (day.stored->baseline && reference != settings.text(parameters::reference))
        warnOf(parameters::reference, reference);
    const ResidualKind kind = day.stored->residuals.kind;
    if (const ResidualKind asked = kindFromName(settings.text(parameters::kind)).value_or(kind);
        asked != kind && asked != ResidualKind::Imported)
        warnOf(parameters::kind, kindName(kind));
}

void warnOfNewAntenna(const std::vector<StoredDay>& days, const QString& station, Diagnostics& diagnostics) {
    const Site& first = days.front().stored->residuals.site;
    const auto changed = std::ranges::find_if(days, [&](const StoredDay& day) {
        const Site& site = day.stored->residuals.site;
        return knownToDiffer(first.antenna, site.antenna) || knownToDiffer(first.antennaSerial, site.antennaSerial);
    });
    if (changed != days.end())
        diagnostics.warn(Text::tr("On %1 the antenna of %2 is no longer the one it began with. A map holds for "
                                  "one antenna: choose a period before or after the change.")
                             .arg(changed->period.from.dateString(), station));
}

/// The median of the days, as in one run of PPP.
Ecef positionOfPppDays(const std::vector<StoredDay>& days, Diagnostics& diagnostics) {
    constexpr double samePlaceM = 0.25;
    const auto positionOf = [](const StoredDay& day) { return day.stored->residuals.site.position.value_or(Ecef{}); };
    Ecef position;
    for (double Ecef::*axis : {&Ecef::x, &Ecef::y, &Ecef::z}) {
        std::vector<double> valuesM(days.size());
        std::ranges::transform(days, valuesM.begin(), [&](const StoredDay& day) { return positionOf(day).*axis; });
        position.*axis = median(std::move(valuesM));
    }
    for (const StoredDay& day : days)
        if (const double offM = (positionOf(day) - position).norm(); offM > samePlaceM)
            warnOfStrayPosition(day.period.from.dateString(), offM, diagnostics);
    return position;
}

} // namespace

void saveResiduals(const ResidualAnalysis& analysis, const Dataset& dataset, const Settings& settings,
                   const QString& path, const QStringList& inputs, const Job& job) {
    if (!path.endsWith(".skyres", Qt::CaseInsensitive)) {
        writeResidualsCsv(analysis.residuals, path, inputs, job);
        return;
    }
    if (analysis.residuals.kind == ResidualKind::Network)
        throw InputError(Text::tr("A network's residuals cannot be stored for merging, since its detected cells depend "
                                  "on all days. Calibrate each station in a run of its own, or write a CSV file."));
    const Site& site = analysis.residuals.site;
    StoredResiduals stored{analysis.residuals, analysis.baseline, analysis.leftOut,
                           warningsOfFiles(dataset, {site.station, site.base})};
    for (const Diagnostic& diagnostic : analysis.diagnostics)
        if (diagnostic.severity == Severity::Warning)
            stored.warnings << diagnostic.message;
    for (const Parameter* parameter : parameters::ofResiduals())
        stored.options[parameter->key] = settings.text(*parameter);
    writeStoredResiduals(stored, path, inputs, job);
}

std::optional<ResidualAnalysis> joinStoredResiduals(const Dataset& dataset, const QString& station,
                                                    const Settings& settings, const Job& job) {
    Diagnostics diagnostics;
    const std::vector<StoredDay> days = storedDaysOf(dataset, station, parameters::periodOf(settings), diagnostics);
    if (days.empty())
        return std::nullopt;
    checkRunFitsDay(days.front(), settings, diagnostics);
    warnOfNewAntenna(days, station, diagnostics);
    std::vector<ResidualAnalysis> analyses;
    analyses.reserve(days.size());
    for (const StoredDay& day : days) {
        checkDaysAlike(days.front(), day, diagnostics);
        analyses.push_back({day.stored->residuals, day.stored->baseline, day.stored->leftOut});
        for (const QString& warning : day.stored->warnings)
            analyses.back().diagnostics.warn(warning);
    }
    ResidualAnalysis result = joinDays(std::move(analyses), job);
    Site& site = result.residuals.site;
    site.station = station;
    for (const StoredDay& day : days) {
        const Site& ofDay = day.stored->residuals.site;
        site.antennaModelled = site.antennaModelled && ofDay.antennaModelled;
        site.simulated = site.simulated || ofDay.simulated;
        site.appliedCorrections << ofDay.appliedCorrections;
        for (const CarrierPair& pair : ofDay.carrierPairs)
            if (!site.pairedBands(pair.first.system()))
                site.carrierPairs.push_back(pair);
    }
    site.appliedCorrections.removeDuplicates();
    if (result.residuals.kind == ResidualKind::Ppp)
        site.position = positionOfPppDays(days, diagnostics);
    result.diagnostics.append(diagnostics);
    return result;
}

} // namespace skyglint
