#include "study/exercises/part.hpp"

namespace quadrica {

Part& Part::worth(int count) {
  marks = count;
  return *this;
}

Part& Part::alsoWritten(Spelling way) {
  spelling = std::move(way);
  return *this;
}

Part& Part::modulo(Integer m) {
  modulus = std::move(m);
  return *this;
}

Part& Part::carried(std::function<bool(const Inputs&)> test) {
  follows = std::move(test);
  return *this;
}

Part& Part::orNone(bool isNone) {
  field.help += field.help.empty() ? "Type “none” if there is none." : " Type “none” if there is none.";
  if (!isNone) return *this;
  right = kNone;
  another.clear();
  shown = Formula::words("There is none");
  return *this;
}

Part& Part::accepting(std::vector<Scalar> entries) {
  judge = [entries = std::move(entries), name = field.name, before = std::move(judge)](const Inputs& answers) {
    return answers.vector(name) == entries ? Prose() : before(answers);
  };
  return *this;
}

}  // namespace quadrica
