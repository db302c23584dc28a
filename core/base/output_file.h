#pragma once

#include <QSaveFile>
#include <QStringList>

#include <string_view>

namespace skyglint {

/// A file that appears whole at commit(), or not at all. Creates its folder. Throws InputError on any failure.
class OutputFile {
public:
    /// Refuses a path that is one of `inputs`, under whatever name or link.
    explicit OutputFile(const QString& path, const QStringList& inputs = {});

    void write(std::string_view bytes);
    void write(const QByteArray& bytes) { write(std::string_view(bytes.constData(), bytes.size())); }
    QIODevice& device() { return file_; }
    void commit();

private:
    [[noreturn]] void fail() const;
    QSaveFile file_;
};

/// Throws InputError if writing `path` would replace one of `inputs`.
void refuseToOverwrite(const QString& path, const QStringList& inputs);

/// Users' text as one harmless part of a file name: all but letters, digits, '-' and '_' become '_'.
QString safeFileName(const QString& text);

/// Users' text as one CSV field: quoted where needed, and led by an apostrophe where a spreadsheet would run it.
QString csvField(const QString& text);

} // namespace skyglint
