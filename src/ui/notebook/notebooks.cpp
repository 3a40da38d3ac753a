#include "ui/notebook/notebooks.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "report/fold.hpp"
#include "report/text_writer.hpp"
#include "ui/host.hpp"

namespace quadrica::ui {
namespace {

constexpr std::string_view kFormat = "quadrica-notebook";
constexpr int kVersion = 1;
constexpr std::string_view kKeyPrefix = "notebook.";

std::string keyOf(const std::string& id) { return std::string(kKeyPrefix) + id; }

bool isCount(const std::string& word, std::size_t longest) {
  return !word.empty() && word.size() <= longest && word.find_first_not_of("0123456789") == std::string::npos;
}

bool hasWord(std::string_view text, std::string_view word) {
  const auto isPart = [&](std::size_t i) { return i < text.size() && (isLatinLetter(text[i]) || isDigit(text[i])); };
  for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
    if ((at == 0 || !isLatinLetter(text[at - 1])) && !isPart(at + word.size())) return true;
  }
  return false;
}

std::string onOneLine(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  return text;
}

}  // namespace

std::string Notebook::title() const {
  const std::size_t start = text.find_first_not_of("# \t\n");
  if (start == std::string::npos) return "Untitled";
  return std::string(trim(std::string_view(text).substr(start, text.find('\n', start) - start)));
}

std::string writeNotebook(const Notebook& notebook) {
  return join({std::string(kFormat), std::to_string(kVersion), std::to_string(notebook.time)}, " ") + "\n" +
         notebook.text;
}

Notebook readNotebook(std::string_view stored) {
  const std::size_t end = stored.find('\n');
  const std::vector<std::string> words = split(stored.substr(0, end), " ");
  const bool known = words.size() >= 2 && words[0] == kFormat && isCount(words[1], 6);
  if (known && std::stoi(words[1]) > kVersion) {
    throw Error(ErrorKind::Notation, "A newer version of Quadrica wrote it. Reload the page to update.");
  }
  if (!known || words.size() != 3 || !isCount(words[2], 15) || end == std::string_view::npos) {
    throw Error(ErrorKind::Notation, "Its first line is damaged.");
  }
  return {"", std::stoll(words[2]), std::string(stored.substr(end + 1))};
}

bool holdsNameFrom(std::string_view notebook, std::string text) {
  std::erase(text, '_');
  for (std::string& line : split(notebook, "\n")) {
    std::erase(line, '_');
    const std::size_t sign = line.find_first_of(":=");
    const std::string_view name = trim(std::string_view(line).substr(0, std::min(sign, line.find('('))));
    if (sign != std::string::npos && !name.empty() && text.find(name) != std::string::npos) return true;
  }
  return false;
}

std::string linesFor(const Result& result, const std::string& ring, std::string_view notebook) {
  std::string comment = "# " + onOneLine(result.label + (ring.empty() ? "" : ", over " + ring));
  if (result.fits.empty()) {
    // Words cannot be calculated with, so they are only noted.
    const std::string words = onOneLine(toText(brief(result.statement())));
    return comment + ": " + (result.text.size() > words.size() || result.text.empty() ? words : onOneLine(result.text));
  }
  if (result.approximate) comment += ", rounded";
  const std::string symbol = result.symbol.kind == Formula::Kind::Letter ? result.symbol.text : "";
  // A name would hide the constants E and I, and small letters are the variables.
  const bool isFree = symbol.size() == 1 && symbol >= "A" && symbol <= "Z" && symbol != "E" && symbol != "I";
  std::string name = isFree ? symbol : "";
  const char* stem = result.fits.front() == InputKind::Vector ? "v" : result.text.starts_with('[') ? "M" : "r";
  for (int number = 1; name.empty() || hasWord(notebook, name); ++number) name = stem + std::to_string(number);
  return comment + "\n" + name + " = " + result.text;
}

void Notebooks::load() {
  all_.clear();
  unreadable_.clear();
  for (const std::string& key : host().storedKeys(kKeyPrefix)) {
    const std::string stored = host().load(key);
    if (stored.empty()) continue;
    try {
      all_.push_back(readNotebook(stored));
      all_.back().id = key.substr(kKeyPrefix.size());
    } catch (const Error& error) {
      unreadable_.push_back("A stored notebook cannot be read, and is left untouched. " + error.message);
    }
  }
  std::stable_sort(all_.begin(), all_.end(), [](const Notebook& a, const Notebook& b) { return a.time > b.time; });
  if (!isKept_) return;
  open(chosen_ || all_.empty() ? std::string(current_.id) : all_.front().id);
}

std::vector<std::string> Notebooks::problems() const {
  std::vector<std::string> sentences = unreadable_;
  if (!isKept_) {
    sentences.emplace_back(
        "The browser’s storage is full or blocked, so your changes last only while this notebook is open. Save it as a "
        "file to keep them.");
  }
  return sentences;
}

bool Notebooks::open(std::string_view id) {
  if (!isKept_ && id == current_.id) return true;
  const auto found = std::find_if(all_.begin(), all_.end(), [&](const Notebook& other) { return other.id == id; });
  if (found == all_.end()) return false;
  current_ = *found;
  seen_ = host().load(keyOf(current_.id));
  chosen_ = isKept_ = true;
  return true;
}

void Notebooks::begin(std::string text) {
  const auto same = std::find_if(all_.begin(), all_.end(), [&](const Notebook& other) { return other.text == text; });
  if (same != all_.end() && open(same->id)) return;
  current_ = {};
  seen_.clear();
  chosen_ = isKept_ = true;
  if (!text.empty()) write(std::move(text));
}

void Notebooks::write(std::string text) {
  const bool overtaken = !current_.id.empty() && host().load(keyOf(current_.id)) != seen_;
  if (overtaken) host().notify("This notebook was changed in another tab. Both versions are kept.");
  if (overtaken || current_.id.empty()) {
    current_.id = host().randomInteger(48);
    seen_.clear();
  }
  current_.time = host().date();
  current_.text = std::move(text);
  chosen_ = true;
  std::string stored = trim(current_.text).empty() ? "" : writeNotebook(current_);
  isKept_ = host().store(keyOf(current_.id), stored);
  if (isKept_) seen_ = std::move(stored);
}

void Notebooks::append(const Result& result, const std::string& ring) {
  load();
  std::string text = current_.text;
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  write(text + linesFor(result, ring, text));
}

}  // namespace quadrica::ui
