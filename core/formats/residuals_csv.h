#pragma once

#include "core/base/job.h"
#include "core/base/output_file.h"
#include "core/formats/line_reader.h"
#include "core/residuals/residuals.h"

namespace skyglint {

bool looksLikeResidualsCsv(std::string_view head);

/// Adds the file's rows to the residuals of their stations. Call finishImport on each when all files are read.
void readResidualsCsv(LineReader& lines, std::vector<Residuals>& stations, Diagnostics& diagnostics, const Job& job);

/// Sorts imported residuals, drops doubled ones, and finds out which datum they have.
void finishImport(Residuals& residuals, Diagnostics& diagnostics);

void writeResidualsCsv(const Residuals& residuals, OutputFile& output, const Job& job);

} // namespace skyglint
