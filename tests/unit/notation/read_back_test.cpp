#include "notation/reading.hpp"
#include "report/latex_writer.hpp"
#include "report/text_writer.hpp"

namespace quadrica::test {
namespace {

/// Numbers and formulas, alone or in lists; not words such as "indefinite" or "yes".
bool isMathematics(const Value& value) {
  if (const auto* items = std::get_if<Value::List>(&value.data)) {
    const auto length = [](const Value& item) {
      const auto* row = std::get_if<Value::List>(&item.data);
      const bool isFlat = row && std::none_of(row->begin(), row->end(), [](const Value& entry) {
                            return std::holds_alternative<Value::List>(entry.data);
                          });
      return !row ? 0 : isFlat ? row->size() : SIZE_MAX;
    };
    return !items->empty() && std::all_of(items->begin(), items->end(), [&](const Value& item) {
      return isMathematics(item) && length(item) == length(items->front()) && length(item) != SIZE_MAX;
    });
  }
  std::string text = toInputText(value);
  for (auto at = text.find("sqrt"); at != std::string::npos; at = text.find("sqrt")) text.erase(at, 4);
  const auto areLetters = [](char a, char b) { return std::isalpha(a) && std::isalpha(b); };
  return !text.empty() && std::adjacent_find(text.begin(), text.end(), areLetters) == text.end();
}

Matrix<Scalar> readBack(const std::string& text) {
  INFO(text);
  ReadInput input;
  CHECK_NOTHROW(input = readAs(InputKind::Matrix, text));
  CHECK(input.doubts.empty());
  return input.matrix.entries;
}

void checkResult(const Result& result) {
  const std::string latex = toLatex(result.value);
  INFO(result.text << "  " << latex);
  const InputKind kind = result.fits[0];
  if (kind == InputKind::Expression) {
    CHECK_NOTHROW(readAs(kind, result.text));
    CHECK_NOTHROW(readAs(kind, latex));
  } else if (kind == InputKind::Equation) {
    CHECK(readAs(kind, latex).matrix.entries == readAs(kind, result.text).matrix.entries);
  } else {
    const std::vector<Scalar> copied = readBack(result.text).entries();
    // One of the two may be rounded, an angle be shown in degrees, and directions as part of a set.
    const bool isShownOtherwise = (result.text + latex).find('.') != std::string::npos ||
                                  latex.ends_with("^{\\circ}") || latex.starts_with("c+\\operatorname{span}");
    if (!isShownOtherwise) CHECK(readBack(latex).entries() == copied);
  }
}

Scalar randomScalar(Random& random) {
  const Scalar atoms[] = {scalar("a"), scalar("e"),  scalar("x12"), scalar("λ"),
                          scalar("i"), scalar("√2"), scalar("√15"), 1};
  const auto polynomial = [&] {
    Scalar sum;
    for (int term = random.between(1, 3); term > 0; --term) {
      Scalar product = Rational(random.between(-12, 12), random.between(1, 3));
      for (int factor = random.between(0, 3); factor > 0; --factor) product *= atoms[random.next() % std::size(atoms)];
      sum += product;
    }
    return sum;
  };
  return random.between(0, 4) > 0 ? polynomial()
                                  : polynomial() / (atoms[random.between(0, 3)] * 2 + random.between(0, 2));
}

}  // namespace

TEST_CASE("any matrix reads back from its text and its LaTeX", "[notation]") {
  Random random(7);
  for (int round = 0; round < 300; ++round) {
    const auto a = Matrix<Scalar>::generate(random.between(1, 2), round % 50 == 0 ? 12 : random.between(1, 3),
                                            [&](std::size_t, std::size_t) { return randomScalar(random); });
    CHECK(readBack(typed(a)) == a);
    CHECK(readBack(toLatex(toFormula(a))) == a);
    CHECK(readBack(toLatex(toFormula(a.row(0)))) == Matrix<Scalar>::fromRow(a.row(0)));
    for (const std::string& text : {typed(a(0, 0)), toLatex(toFormula(a(0, 0))), toText(toFormula(a(0, 0)))}) {
      INFO(text);
      CHECK(readAs(InputKind::Number, text).matrix.entries(0, 0) == a(0, 0));
    }
  }
}

TEST_CASE("every preset's values and results read back unchanged", "[notation]") {
  for (const CalculatorInfo& calculator : catalogue()) {
    for (const Preset& preset : calculator.presets) {
      const Report report = answered(calculator.id, preset.inputs);
      for (const auto& [name, value] : report.values) {
        if (!isMathematics(value)) continue;
        INFO(calculator.id << ", " << preset.title << ": " << name);
        const std::string text = toInputText(value);
        const Matrix<Scalar> again = readBack(text);
        // A polynomial may be given in factors, and a decimal comes back as a fraction.
        if (hasLetters(again) || text.find_first_of(".e") != std::string::npos) continue;
        CHECK(typed(again) == (text[0] == '[' ? text : "[" + text + "]"));
      }
      for (const Result& result : report.results) {
        INFO(calculator.id << ", " << preset.title << ": " << result.label);
        if (!result.fits.empty()) checkResult(result);
      }
    }
  }
}

}  // namespace quadrica::test
