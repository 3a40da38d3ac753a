#include "study/topic_links.hpp"

#include "base/text.hpp"
#include "report/linked_words.hpp"

namespace quadrica {
namespace {

std::string inSmallLetters(std::string text) {
  for (char& c : text) c = isLatinLetter(c) ? static_cast<char>(c | 0x20) : c;
  return text;
}

/// Without the s of a plural or a verb, so that “eigenvalues” defines “eigenvalue” too.
std::string withoutEnding(std::string word) {
  if (word.ends_with('s') && !word.ends_with("ss") && !word.ends_with("is") && !word.ends_with("us")) word.pop_back();
  return word;
}

bool isWithinWord(char c) { return isLatinLetter(c) || c == '-'; }

/// The length of the word, or of its plural, if the text begins with it; otherwise 0.
std::size_t matchLength(std::string_view text, std::string_view word) {
  if (!text.starts_with(word)) return 0;
  const std::size_t length = word.size() + (text.substr(word.size()).starts_with('s') ? 1 : 0);
  return length < text.size() && isWithinWord(text[length]) ? 0 : length;
}

}  // namespace

TopicLinker::TopicLinker(const Course& course) : course_(course) {
  for (const Topic& topic : course) {
    for (const TopicPassage& passage : topic.passages) {
      for (const std::string& line : passage.lines) addDefinitions(line, topic, passage);
    }
  }
}

void TopicLinker::addDefinitions(const std::string& line, const Topic& topic, const TopicPassage& passage) {
  for (const bool local : {false, true}) {
    const std::vector<std::string> pieces = split(line, local ? "__" : "**");
    for (std::size_t k = 1; k < pieces.size(); k += 2)
      definitions_.push_back({inSmallLetters(local ? pieces[k] : withoutEnding(pieces[k])), &topic, &passage, local});
  }
}

Formula TopicLinker::reference(std::string_view key) const {
  for (const Topic& topic : course_) {
    if (topic.info.id == key) return linkedWords(topic.info.title, "#/learn/" + topic.info.id);
    for (const ItemInfo& item : topic.info.items) {
      if (key == (item.kind == "Example" ? "e" + item.number : item.number))
        return linkedWords(item.label(), "#/" + item.path());
    }
  }
  throw Error(ErrorKind::Internal, "The reference “" + std::string(key) + "” leads nowhere.");
}

const TopicLinker::Definition* TopicLinker::definitionAt(std::string_view text, const Place& place) const {
  const Definition* best = nullptr;
  for (const Definition& definition : definitions_) {
    if (matchLength(text, definition.word) == 0) continue;
    if (definition.local && definition.topic->info.chapter != place.topic->info.chapter) continue;
    const bool isEarlier =
        definition.topic == place.topic ? definition.passage <= place.passage : definition.topic < place.topic;
    const auto weight = [](const Definition& other) { return 2 * other.word.size() + other.local; };
    if (!best || weight(definition) + isEarlier > weight(*best)) best = &definition;
  }
  return best;
}

Prose TopicLinker::link(const Prose& prose, const Place& place, std::vector<std::string>& linked) const {
  Prose result;
  for (const Formula& part : prose.parts) {
    if (part.kind != Formula::Kind::Text) {
      result.parts.push_back(part);
      continue;
    }
    const std::string& text = part.text;
    const std::string small = inSmallLetters(text);
    std::size_t copied = 0;
    const auto replace = [&](std::size_t at, std::size_t length, Formula words) {
      if (at > copied) result.parts.push_back(Formula::words(text.substr(copied, at - copied)));
      result.parts.push_back(std::move(words));
      copied = at + length;
    };
    for (std::size_t at = 0, length = 1; at < text.size(); at += std::exchange(length, 1)) {
      if (text[at] == '{') {
        const std::string key = text.substr(at + 1, text.find('}', at) - at - 1);
        length = key.size() + 2;
        replace(at, length, reference(key));
        continue;
      }
      const std::string_view rest = std::string_view(small).substr(at);
      const Definition* definition = at > 0 && isWithinWord(text[at - 1]) ? nullptr : definitionAt(rest, place);
      if (!definition) continue;
      length = matchLength(rest, definition->word);
      const TopicPassage& home = *definition->passage;
      const bool isOnShow = place.inWholeTopic ? definition->topic == place.topic : &home == place.passage;
      if (isOnShow || std::find(linked.begin(), linked.end(), definition->word) != linked.end()) continue;
      linked.push_back(definition->word);
      const std::string path = home.isNumbered() ? home.item->path() : "learn/" + definition->topic->info.id;
      replace(at, length, linkedWords(text.substr(at, length), "#/" + path));
    }
    if (copied < text.size()) result.parts.push_back(Formula::words(text.substr(copied)));
  }
  return result;
}

}  // namespace quadrica
