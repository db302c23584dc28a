#include "core/formats/coordinate_table.h"
#include "core/formats/csv.h"

#include <QRegularExpression>

#include <algorithm>

namespace skyglint {
namespace {

using Frame = ColumnChoice::Frame;

/// By frame, then by coordinate.
constexpr std::array<std::array<const char*, 3>, 3> coordinateRoles{
    {{"east", "north", "up"}, {"x", "y", "z"}, {"lat", "lon", "height"}}};

/// A name without its unit, its time scale and other words that do not tell one column from another.
QString stemOfName(const QString& name) {
    static const QStringList filler =
        QStringLiteral(
            "m mm cm meter meters metre metres millimetres millimeters deg degree degrees dd s ms in d delta diff "
            "baseline ecef local ellipsoidal ell ellips displacement offset coordinate coord pos position of "
            "gps utc gnss wgs84 rel relative gga nmea iso yyyy hh ss")
            .split(' ');
    const QStringList all = wordsOfName(name);
    QStringList words = all;
    words.removeIf([](const QString& word) { return filler.contains(word); });
    return words.isEmpty() ? all.value(0) : words.join(QString());
}

class NamedColumns {
public:
    explicit NamedColumns(const QStringList& names) {
        for (const QString& name : names)
            stems_ << stemOfName(name);
    }

    /// The column of the first of these blank-separated stems that any column has.
    int find(const char* stems) const {
        for (const QString& stem : QString::fromUtf8(stems).split(' '))
            if (stems_.contains(stem))
                return static_cast<int>(stems_.indexOf(stem));
        return -1;
    }

    std::vector<int> time() const {
        const int clock = find("time timestamp datetime gpst gpstime utctime utc zeit uhrzeit zeitstempel heure hora "
                               "epoch epoche t unix unixtime timeday seconds sec secs elapsed");
        const int date = find("date datum fecha day");
        const std::vector<std::vector<int>> choices{
            {find("year"), find("month"), find("day"), find("hour"), find("minute min"), find("second sec")},
            {find("week gpsweek"), find("sow tow secondsweek secondweek timeweek seconds second sec time")},
            {find("mjd"), find("sod secondsday secondday seconds second")},
            {date, clock},
            {clock},
            {date},
            {find("mjd sow tow sod")}};
        for (const std::vector<int>& columns : choices)
            if (std::ranges::min(columns) >= 0)
                return columns;
        return {};
    }

    void chooseCoordinates(ColumnChoice& choice) const {
        const int height = find("up u du height h dh hgt altitude alt vertical elevation höhe hoehe z dz");
        const std::array<std::array<int, 3>, 3> byFrame{
            {{find("east e de easting deast ost rechtswert rechts est este"),
              find("north n dn northing dnorth nord hochwert hoch norte"), height},
             {find("x dx"), find("y dy"), find("z dz") >= 0 ? find("z dz") : height},
             {find("latitude lat breite"), find("longitude lon long lng länge laenge"), height}}};
        const auto best = std::ranges::max_element(byFrame, {}, [](const std::array<int, 3>& columns) {
            return std::ranges::count_if(columns, [](int column) { return column >= 0; });
        });
        choice.frame = static_cast<Frame>(best - byFrame.begin());
        choice.coordinates = *best;
    }

private:
    QStringList stems_;
};

void guessByOrder(const std::vector<std::string>& cells, ColumnChoice& choice) {
    std::vector<int> times;
    std::vector<int> numbers;
    for (int column = 0; column < std::ssize(cells); ++column) {
        if (std::ranges::count(choice.time, column) > 0 || column == choice.quality || column == choice.point)
            continue;
        if (csvNumber(cells[column]))
            numbers.push_back(column);
        else if (WrittenTime::parse(cells[column]) && times.size() < 2)
            times.push_back(column);
    }
    if (choice.time.empty())
        choice.time = times;
    if (numbers.size() < 3 || std::ranges::count(choice.coordinates, -1) < 2)
        return;
    choice.coordinates = {numbers[0], numbers[1], numbers[2]};
    // No one writes metres to eight decimals, and degrees need them.
    const std::string& first = cells[numbers[0]];
    const bool asDegrees = first.size() > std::min(first.size(), first.find_first_of(".,")) + 7 &&
                           std::abs(csvNumber(first).value_or(0)) > 1;
    choice.frame = asDegrees ? Frame::Geodetic : Frame::Cartesian;
}

/// A clock takes its date from the column before it, whatever that is called.
void addUnnamedDate(const std::vector<std::string>& cells, ColumnChoice& choice) {
    if (choice.time.size() != 1 || choice.time[0] == 0)
        return;
    const std::optional<WrittenTime> clock = WrittenTime::parse(cells[choice.time[0]]);
    const std::optional<WrittenTime> date = WrittenTime::parse(cells[choice.time[0] - 1]);
    if (clock && date && clock->year == 0 && !date->hasClock)
        choice.time.insert(choice.time.begin(), choice.time[0] - 1);
}

int columnCalled(const QString& text, const QStringList& names) {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (isNumber && number >= 0 && number <= names.size())
        return number - 1;
    for (int column = 0; column < names.size(); ++column)
        if (names[column].compare(text, Qt::CaseInsensitive) == 0)
            return column;
    throw InputError(Text::tr("The table has no column \"%1\". Give --columns a name from its header, or a number "
                              "from 1 to %2.")
                         .arg(text, QString::number(names.size())));
}

} // namespace

QStringList wordsOfName(const QString& name) {
    static const QRegularExpression between("[^\\p{L}\\p{N}]+|[Δδ]");
    return name.toLower().split(between, Qt::SkipEmptyParts);
}

double unitInName(const QString& name) {
    for (const QString& word : wordsOfName(name)) {
        if (word == "mm" || word.startsWith("millimet"))
            return 0.001;
        if (word == "cm")
            return 0.01;
        if (word == "m" || word.startsWith("meter") || word.startsWith("metre"))
            return 1;
    }
    return notANumber;
}

bool ColumnChoice::isComplete() const {
    return !time.empty() && std::ranges::min(time) >= 0 && std::ranges::min(coordinates) >= 0;
}

QString ColumnChoice::toString() const {
    QStringList times;
    for (const int column : time)
        times << QString::number(column + 1);
    QStringList parts{"time=" + (times.isEmpty() ? "0" : times.join('+'))};
    for (std::size_t index = 0; index < coordinates.size(); ++index)
        parts << QString("%1=%2")
                     .arg(coordinateRoles[static_cast<std::size_t>(frame)][index])
                     .arg(coordinates[index] + 1);
    return parts.join(',') + QString(",quality=%1,point=%2").arg(quality + 1).arg(point + 1);
}

QString ColumnChoice::roleOf(int column) const {
    for (std::size_t index = 0; index < coordinates.size(); ++index)
        if (coordinates[index] == column)
            return coordinateRoles[static_cast<std::size_t>(frame)][index];
    if (std::ranges::count(time, column) > 0)
        return "time";
    return column == quality ? "quality" : column == point ? "point" : "";
}

void ColumnChoice::overrule(const QString& text, const QStringList& names) {
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        const QString role = part.section('=', 0, 0).trimmed().toLower();
        const QString value = part.section('=', 1).trimmed();
        if (role == "time") {
            time.clear();
            for (const QString& each : value.split('+'))
                time.push_back(columnCalled(each.trimmed(), names));
        } else if (role == "quality" || role == "point") {
            (role == "point" ? point : quality) = columnCalled(value, names);
        }
        for (std::size_t kind = 0; kind < coordinateRoles.size(); ++kind) {
            for (std::size_t index = 0; index < coordinates.size(); ++index) {
                if (role != coordinateRoles[kind][index])
                    continue;
                coordinates[index] = columnCalled(value, names);
                frame = index < 2 ? static_cast<Frame>(kind) : frame;
            }
        }
    }
}

ColumnChoice guessColumns(const CoordinateTable& table) {
    const NamedColumns named(table.names);
    ColumnChoice choice{.time = named.time(),
                        .quality = named.find("q quality fix fixquality fixtype solution solutiontype"),
                        .point = named.find("station point site marker punkt pointid stationid")};
    named.chooseCoordinates(choice);
    for (const std::vector<std::string>& cells : table.sample(1)) {
        if (!choice.isComplete())
            guessByOrder(cells, choice);
        addUnnamedDate(cells, choice);
    }
    return choice;
}

} // namespace skyglint
