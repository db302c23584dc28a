#include "core/residuals/baseline/doubts.h"

#include "core/residuals/position_fit.h"

namespace skyglint {
namespace {

/// Random phases have an RMS of 0.29 cycles, a little less once the epoch's mean is out. A forest gives 0.13.
bool isCloseToRandom(const Residuals& residuals) {
    Moments cycles;
    for (const SignalResiduals& series : residuals.signals)
        for (const Residual& point : series.points)
            cycles.add(point.valueM / point.cycleM);
    return cycles.rms() > 0.2;
}

/// The days of an hour or more that do not fit the common solution, as when a tripod was set up anew.
QStringList daysOutOfPlace(const Residuals& residuals, const Job& job) {
    constexpr double toleranceM = 0.015;
    const Period whole = residuals.period();
    QStringList dates;
    for (int day = whole.from.day(); day <= whole.to.day() && whole.to - whole.from > secondsPerDay / 2; ++day) {
        const GpsTime start = GpsTime() + day * secondsPerDay;
        Residuals ofDay{.site = residuals.site};
        for (const SignalResiduals& series : residuals.signals) {
            const auto begin = std::ranges::lower_bound(series.points, start, {}, &Residual::time);
            const auto end = std::ranges::lower_bound(series.points, start + secondsPerDay, {}, &Residual::time);
            if (begin != end && end - begin < std::ssize(series.points))
                ofDay.signals.push_back({series.signal, {begin, end}});
        }
        const bool longEnough = !ofDay.signals.empty() && ofDay.period().to - ofDay.period().from > 3500;
        if (longEnough && (isCloseToRandom(ofDay) || refitPosition(ofDay, job).norm() > toleranceM))
            dates << start.dateString();
    }
    return dates;
}

} // namespace

QString reasonToDoubt(const Residuals& residuals, const BaselineQuality& quality, const Job& job) {
    if (const QStringList dates = quality.solved ? daysOutOfPlace(residuals, job) : QStringList(); !dates.isEmpty())
        return Text::tr("an antenna seems to stand elsewhere on %1. Use only days with one set-up")
            .arg(dates.join(", "));
    if (isCloseToRandom(residuals) || quality.coherence < 0.2)
        return quality.solved ? Text::tr("the phases are close to random. Check that neither antenna moved")
                              : Text::tr("the phases do not fit the baseline given. Check it, or leave it out");
    if (1 - quality.rivalCoherence < 1.25 * (1 - quality.coherence))
        return Text::tr("another position fits the phases nearly as well. Use a longer period or more signals");
    if (quality.solved && residuals.period().to - residuals.period().from < 120)
        return Text::tr("it rests on less than two minutes of data. Use a longer period");
    return {};
}

} // namespace skyglint
