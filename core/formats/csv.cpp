#include "core/formats/csv.h"

#include "core/formats/fields.h"

#include <algorithm>

namespace skyglint {

void splitCsvLine(std::string_view line, char separator, std::vector<std::string>& fields) {
    fields.assign(1, {});
    bool quoted = false;
    for (std::size_t position = 0; position < line.size(); ++position) {
        const char character = line[position];
        if (character == '"' && quoted && field(line, position + 1, 1) == "\"")
            fields.back() += line[position++];
        else if (character == '"')
            quoted = !quoted;
        else if (character == separator && !quoted)
            fields.emplace_back();
        else
            fields.back() += character;
    }
    for (std::string& text : fields)
        if (trimmed(text).size() != text.size())
            text = std::string(trimmed(text));
}

char guessCsvSeparator(std::string_view line) {
    return std::ranges::max({',', ';', '\t', '|'}, {}, [&](char separator) { return std::ranges::count(line, separator); });
}

std::optional<double> csvNumber(std::string field) {
    std::ranges::replace(field, ',', '.');
    return toNumber(field);
}

} // namespace skyglint
