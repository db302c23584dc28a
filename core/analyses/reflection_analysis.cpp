#include "core/analyses/reflection_analysis.h"

#include "core/analyses/wording.h"

#include <algorithm>
#include <map>

namespace skyglint {
namespace parameters {

const Parameter reflectFrom{.key = "reflect-from",
                            .type = Parameter::Type::Number,
                            .label = QT_TRANSLATE_NOOP("Text", "Lowest elevation"),
                            .help =
                                QT_TRANSLATE_NOOP("Text", "The lowest elevation that goes into an arc's periodogram."),
                            .defaultValue = "5",
                            .unit = "°",
                            .minimum = 0,
                            .maximum = 60};

const Parameter reflectTo{
    .key = "reflect-to",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Highest elevation"),
    .help = QT_TRANSLATE_NOOP("Text", "The highest elevation that goes into an arc's periodogram. An arc must cover "
                                      "70% of the range."),
    .defaultValue = "25",
    .unit = "°",
    .minimum = 3,
    .maximum = 90};

const Parameter leastHeight{.key = "least-height",
                            .type = Parameter::Type::Number,
                            .label = QT_TRANSLATE_NOOP("Text", "Least height"),
                            .help = QT_TRANSLATE_NOOP("Text", "The least height above a reflector that is searched."),
                            .defaultValue = "0.5",
                            .unit = "m",
                            .minimum = 0.2,
                            .maximum = 100,
                            .step = 0.1};

const Parameter greatestHeight{
    .key = "greatest-height",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Greatest height"),
    .help = QT_TRANSLATE_NOOP("Text", "The greatest height that is searched. Each arc stops sooner if its sampling "
                                      "cannot resolve it: near 13 m on L1 at 30 s."),
    .defaultValue = "20",
    .unit = "m",
    .minimum = 2,
    .maximum = 150};

const Parameter peakToNoise{
    .key = "peak-to-noise",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Peak to noise"),
    .help = QT_TRANSLATE_NOOP("Text", "A reflector is clear if its peak is this many times the periodogram's mean."),
    .defaultValue = "3",
    .minimum = 1,
    .maximum = 20,
    .step = 0.1};

const Parameter leastStrength{
    .key = "least-strength",
    .type = Parameter::Type::Number,
    .label = QT_TRANSLATE_NOOP("Text", "Least strength"),
    .help = QT_TRANSLATE_NOOP("Text", "The least amplitude of a clear reflection, as a share of the direct signal's. "
                                      "0.07 moves L1 by up to 2 mm."),
    .defaultValue = "0.07",
    .minimum = 0,
    .maximum = 0.5,
    .step = 0.01};

const Parameter refraction{
    .key = "refraction",
    .type = Parameter::Type::Flag,
    .label = QT_TRANSLATE_NOOP("Text", "Refraction"),
    .help = QT_TRANSLATE_NOOP("Text", "Allow for the bending of low rays in a standard atmosphere, which adds about "
                                      "0.6% to a height. Never applied to simulated data, whose rays are straight."),
    .defaultValue = "true"};

const ParameterList& ofReflectors() {
    static const ParameterList list{&reflectFrom, &reflectTo,     &leastHeight, &greatestHeight,
                                    &peakToNoise, &leastStrength, &refraction};
    return list;
}

} // namespace parameters

namespace {

HeightOptions heightOptionsOf(const Settings& settings, const Site& site) {
    const HeightOptions options{.lowestDeg = settings.number(parameters::reflectFrom),
                                .highestDeg = settings.number(parameters::reflectTo),
                                .lowestM = settings.number(parameters::leastHeight),
                                .highestM = settings.number(parameters::greatestHeight),
                                .leastPeakToNoise = settings.number(parameters::peakToNoise),
                                .leastStrength = settings.number(parameters::leastStrength),
                                .refraction = settings.flag(parameters::refraction) && !site.simulated};
    if (options.highestDeg < options.lowestDeg + 2)
        throw UsageError(Text::tr("--reflect-to must lie at least 2° above --reflect-from."));
    if (options.highestM < options.lowestM + 1)
        throw UsageError(Text::tr("--greatest-height must lie at least 1 m above --least-height."));
    return options;
}

QString describeSurfaces(const Reflectors& reflectors) {
    constexpr std::size_t mostNamed = 4;
    const Site& site = reflectors.source->site;
    QStringList texts;
    for (std::size_t index = 0; index < std::min(mostNamed, reflectors.surfaces.size()); ++index)
        texts << surfaceText(reflectors.surfaces[index]);
    if (reflectors.surfaces.size() > mostNamed)
        texts << Text::tr("and %1 more").arg(reflectors.surfaces.size() - mostNamed);
    if (texts.isEmpty())
        return labelSimulated(Text::tr("%1 shows no level reflector that three passes agree on.").arg(site.station),
                              site.simulated);
    QString text = Text::tr("Reflectors at %1: %2.").arg(site.station, texts.join("; "));
    SignalAgreement all;
    for (const SignalAgreement& each : reflectors.signals) {
        all.comparedCount += each.comparedCount;
        all.differingCount += each.differingCount;
    }
    if (all.disagrees() && 2 * all.differingCount > all.comparedCount)
        text += ' ' + Text::tr("These heights are doubtful: the carriers disagree on most passes.");
    return labelSimulated(text, site.simulated);
}

QString describeArcs(const Reflectors& reflectors) {
    std::vector<ArcFault> faults;
    std::vector<double> limitsM;
    for (const ArcHeight& height : reflectors.heights) {
        faults.push_back(height.fault);
        if (height.fault != ArcFault::TooShort)
            limitsM.push_back(height.limitM);
    }
    QString text = Text::tr("%1 of %2 arcs show a clear reflector.")
                       .arg(std::ranges::count(faults, ArcFault::None))
                       .arg(faults.size());
    if (const QString others = faultSummary(faults); !others.isEmpty())
        text += ' ' + Text::tr("The others: %1.").arg(others);
    if (const double limitM = quantile(limitsM, 0.1); limitM < reflectors.options.highestM)
        text += ' ' + Text::tr("The sampling resolves heights up to %1 m on nine arcs in ten; a deeper surface would "
                               "show at a false height.")
                          .arg(numberText(limitM, 1));
    return text;
}

void warnOfSignals(Reflectors& reflectors) {
    for (const SignalAgreement& each : reflectors.signals) {
        if (each.disagrees())
            reflectors.diagnostics.warn(
                Text::tr("%1 disagrees with the other carriers on %2 of %3 passes. The surface may not be level, there "
                         "may be two, or it may lie deeper than the sampling resolves.")
                    .arg(each.signal.toString())
                    .arg(each.differingCount)
                    .arg(each.comparedCount));
        if (std::ranges::find(reflectors.arcs(), each.signal, &SnrArc::signal)->followsOtherBand)
            reflectors.diagnostics.note(Text::tr("%1 is tracked without the code, and its SNR follows the other "
                                                 "carrier's. It gives no heights and no correction.")
                                            .arg(each.signal.toString()));
    }
}

} // namespace

Signal Reflectors::mainSignal() const {
    return std::ranges::max_element(signals, {}, &SignalAgreement::clearCount)->signal;
}

Reflectors findReflectors(std::shared_ptr<const SnrArcs> source, const Settings& settings, const Job& job) {
    Reflectors result{.source = std::move(source)};
    result.options = heightOptionsOf(settings, result.source->site);
    result.diagnostics = result.source->diagnostics;
    const std::vector<SnrArc>& arcs = result.arcs();
    result.heights.resize(arcs.size());
    parallelFor(
        arcs.size(), job,
        [&](std::size_t index) { result.heights[index] = measureHeight(arcs[index], result.options); },
        Text::tr("Finding reflectors"));
    result.surfaces = findSurfaces(arcs, result.heights);
    result.signals = compareSignals(arcs, result.heights);
    result.finding = describeSurfaces(result);
    result.detail = describeArcs(result);
    warnOfSignals(result);
    return result;
}

QString faultSummary(const std::vector<ArcFault>& faults) {
    std::map<ArcFault, std::size_t> counts;
    for (const ArcFault fault : faults)
        if (fault != ArcFault::None)
            ++counts[fault];
    std::vector<std::pair<ArcFault, std::size_t>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& entry) { return entry.second; });
    QStringList parts;
    for (const auto& [fault, count] : ranked)
        parts << QString("%1 (%2)").arg(faultText(fault)).arg(count);
    return parts.join(", ");
}

} // namespace skyglint
