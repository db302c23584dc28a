// The BLQ format of Bos and Scherneck's ocean tide loading provider: comments that start with $$, and for each site
// its name, three rows of amplitudes in metres and three of phase lags in degrees.
#include "core/formats/attachment.h"
#include "core/formats/csv.h"
#include "core/formats/fields.h"
#include "core/formats/records.h"
#include "core/models/ocean_loading.h"

#include <algorithm>

namespace skyglint {
namespace {

constexpr std::size_t blqRowsPerSite = 6;
constexpr std::size_t mostLoadingSites = 100'000;

/// The numbers with which a line starts.
std::vector<double> blqNumbers(std::string_view line) {
    std::vector<double> numbers;
    for (const std::string_view word : splitWords(line)) {
        const std::optional<double> number = toNumber(word);
        if (!number)
            break;
        numbers.push_back(*number);
    }
    return numbers;
}

bool looksLikeBlq(std::string_view head) {
    bool commented = false;
    std::size_t rows = 0;
    while (!head.empty() && rows < blqRowsPerSite) {
        const std::string_view line = takeLine(head);
        if (trimmed(line).starts_with("$$")) {
            commented = true;
            if (line.find("Ocean loading displacement") != std::string_view::npos)
                return true;
        } else if (!trimmed(line).empty()) {
            rows = blqNumbers(line).size() == LoadingSite::tideCount ? rows + 1 : 0;
        }
    }
    return commented && rows == blqRowsPerSite;
}

class BlqReader {
public:
    BlqReader(LineReader& lines, Diagnostics& diagnostics) : lines_(lines), skipped_(lines, diagnostics) {}

    LoadingTable read(const Job& job) {
        for (std::string_view line; lines_.next(line);) {
            job.throwIfCancelled();
            line = trimmed(line);
            if (line.starts_with("$$")) {
                readComment(line);
            } else if (std::vector<double> numbers = blqNumbers(line); numbers.size() > 1) {
                rows_.push_back(std::move(numbers));
                rows_.resize(std::min(rows_.size(), blqRowsPerSite + 1));
            } else if (!line.empty()) {
                finishSite();
                site_ = {.name = toText(line)};
                siteLine_ = lines_.lineNumber();
            }
        }
        finishSite();
        skipped_.finish();
        if (table_.sites.empty())
            throw InputError(Text::tr("This ocean loading table holds no whole site. Get it again from its source."),
                             lines_.name());
        return std::move(table_);
    }

private:
    void readComment(std::string_view line) {
        constexpr std::string_view label = "lon/lat:";
        if (const std::size_t at = line.find(label); at != std::string_view::npos)
            if (const std::vector<double> numbers = blqNumbers(line.substr(at + label.size())); numbers.size() >= 2)
                site_.place = Geodetic{numbers[1], numbers[0], 0};
    }

    void finishSite() {
        const auto isFull = [](const std::vector<double>& row) { return row.size() == LoadingSite::tideCount; };
        bool whole = rows_.size() == blqRowsPerSite && std::ranges::all_of(rows_, isFull);
        for (std::size_t row = 0; whole && row < 3; ++row) {
            whole = std::ranges::all_of(rows_[row], [](double valueM) { return valueM >= 0 && valueM < 0.5; });
            std::ranges::copy(rows_[row], site_.amplitudeM[row].begin());
            std::ranges::copy(rows_[row + 3], site_.lagDeg[row].begin());
        }
        if (whole)
            table_.sites.push_back(site_);
        else if (!rows_.empty() || siteLine_ > 0)
            skipped_.damaged(Text::tr("The site \"%1\" is left out: it needs three rows of eleven amplitudes in "
                                      "metres, and three of phases.")
                                 .arg(site_.name.left(40)),
                             siteLine_);
        if (table_.sites.size() > mostLoadingSites)
            throw InputError(
                Text::tr("This table has more than %1 sites. Keep only those you need.").arg(mostLoadingSites),
                lines_.name(), lines_.lineNumber());
        rows_.clear();
    }

    LineReader& lines_;
    SkippedRecords skipped_;
    LoadingTable table_;
    LoadingSite site_;
    long long siteLine_ = 0;
    std::vector<std::vector<double>> rows_;
};

} // namespace

std::vector<AttachmentFormat> oceanLoadingFormats() {
    return {{QT_TRANSLATE_NOOP("Text", "Ocean loading, BLQ"), looksLikeBlq,
             [](LineReader& lines, Diagnostics& diagnostics, const Job& job) -> std::any {
                 return BlqReader(lines, diagnostics).read(job);
             }}};
}

} // namespace skyglint
