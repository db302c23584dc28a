#include "core/base/result_cache.h"

#include "core/base/diagnostics.h"
#include "core/base/output_file.h"
#include "core/base/version.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <sys/stat.h>
#include <xxhash.h>

#include <map>
#include <mutex>

namespace skyglint {
namespace {

std::mutex cacheRulesMutex;
ResultCacheRules cacheRules;

ResultCacheRules presentCacheRules() {
    const std::scoped_lock lock(cacheRulesMutex);
    return cacheRules;
}

QByteArray sealOf(QByteArrayView bytes) {
    return QByteArray::number(static_cast<qulonglong>(XXH3_64bits(bytes.data(), bytes.size())), 16)
        .rightJustified(16, '0');
}

using HashState = std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)>;

HashState startHash() {
    HashState hash(XXH3_createState(), XXH3_freeState);
    XXH3_128bits_reset(hash.get());
    return hash;
}

/// Every move of a slider asks for it, so a file is read again only when it has changed.
std::optional<XXH128_hash_t> digestOfFile(const QString& path) {
    static std::mutex mutex;
    static std::map<QString, XXH128_hash_t> byState;
    const QString state = stateOfFile(path);
    if (const std::scoped_lock lock(mutex); byState.contains(state))
        return byState[state];
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const HashState hash = startHash();
    for (QByteArray piece; !(piece = file.read(1 << 18)).isEmpty();)
        XXH3_128bits_update(hash.get(), piece.constData(), piece.size());
    if (file.error() != QFile::NoError)
        return std::nullopt;
    const XXH128_hash_t digest = XXH3_128bits_digest(hash.get());
    if (const std::scoped_lock lock(mutex); !state.isEmpty() && state == stateOfFile(path))
        byState[state] = digest;
    return digest;
}

void trimCache(const ResultCacheRules& rules) {
    qint64 bytes = 0;
    for (const QFileInfo& file : QDir(rules.folder).entryInfoList({"*.result*"}, QDir::Files, QDir::Time))
        if ((bytes += file.size()) > rules.mostBytes)
            QFile::remove(file.filePath());
}

} // namespace

ResultCacheRules userResultCache() {
    const QString root = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
    return {root.isEmpty() ? root : root + "/skyglint/results"};
}

void useResultCache(const ResultCacheRules& rules) {
    const std::scoped_lock lock(cacheRulesMutex);
    cacheRules = rules;
}

bool hasResultCache() {
    return !presentCacheRules().folder.isEmpty();
}

QString stateOfFile(const QString& path) {
    constexpr qint64 fileClockStepMs = 20;
    struct stat facts {};
    if (stat(QFile::encodeName(path).constData(), &facts) != 0)
        return {};
    // The time of a change cannot be set back, as that of a modification can.
    const qint64 changedMs = 1000 * qint64{facts.st_ctim.tv_sec} + facts.st_ctim.tv_nsec / 1'000'000;
    if (std::abs(QDateTime::currentMSecsSinceEpoch() - changedMs) < fileClockStepMs)
        return {};
    return QString("%1 %2 %3 %4").arg(facts.st_dev).arg(facts.st_ino).arg(facts.st_size).arg(changedMs);
}

struct ResultKey::State {
    HashState hash = startHash();
};

ResultKey::ResultKey(const QString& kind) : state_(std::make_unique<State>()) {
    static const QString build = [] {
        const QFileInfo program("/proc/self/exe");
        return QString("%1 %2 %3")
            .arg(programVersion())
            .arg(program.size())
            .arg(program.lastModified().toMSecsSinceEpoch());
    }();
    addText(build);
    addText(kind);
}

ResultKey::~ResultKey() = default;

void ResultKey::addBytes(const void* bytes, std::size_t count) {
    XXH3_128bits_update(state_->hash.get(), bytes, count);
}

void ResultKey::addText(const QString& text) {
    add(text.size());
    addBytes(text.constData(), text.size() * sizeof(QChar));
}

bool ResultKey::addFile(const QString& path) {
    const std::optional<XXH128_hash_t> digest = digestOfFile(path);
    if (digest)
        add(digest->high64, digest->low64);
    return digest.has_value();
}

QString ResultKey::toString() const {
    const XXH128_hash_t hash = XXH3_128bits_digest(state_->hash.get());
    return QString("%1%2").arg(hash.high64, 16, 16, QChar('0')).arg(hash.low64, 16, 16, QChar('0'));
}

ResultSlot::ResultSlot(const ResultKey& key)
    : rules_(presentCacheRules()), path_(rules_.folder + '/' + key.toString() + ".result") {}

std::optional<QByteArray> ResultSlot::recall() const {
    QFile file(path_);
    if (rules_.folder.isEmpty() || !file.open(QIODevice::ReadOnly) || file.size() > rules_.mostBytes)
        return std::nullopt;
    const QByteArray seal = file.read(sealOf({}).size());
    QByteArray bytes = file.readAll();
    if (seal != sealOf(bytes))
        return std::nullopt;
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFile::FileModificationTime);
    return bytes;
}

bool ResultSlot::isWorthKeeping() const {
    return !rules_.folder.isEmpty() &&
           std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count() >= rules_.leastS;
}

void ResultSlot::keep(const QByteArray& bytes) const {
    if (bytes.size() > rules_.mostBytes / 2)
        return;
    try {
        OutputFile output(path_);
        output.write(sealOf(bytes));
        output.write(bytes);
        output.commit();
    } catch (const InputError&) {
        // The disk is full, or the folder is read-only.
    }
    trimCache(rules_);
}

} // namespace skyglint
