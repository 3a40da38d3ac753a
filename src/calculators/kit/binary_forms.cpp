#include "calculators/kit/binary_forms.hpp"

#include "calculators/kit/integer_inputs.hpp"
#include "math/binary/reduction.hpp"

namespace quadrica {
namespace {

std::string inWords(const Integer& n) {
  if (n.bitLength() > 100) return "a number of " + std::to_string(abs(n).toString().size()) + " digits";
  return (n.sign() < 0 ? "−" : "") + abs(n).toString();
}

}  // namespace

Formula toFormula(const BinaryForm& f) { return math("[#, #, #]", f.a, f.b, f.c); }
Value toValue(const BinaryForm& f) { return toValue(std::vector{f.a, f.b, f.c}); }

std::vector<InputKind> inputsFitting(const BinaryForm& /*f*/, const Value& /*value*/) {
  return {InputKind::BinaryForm};
}

Formula toFormula(const Unimodular& change) { return toFormula(change.matrix()); }
Value toValue(const Unimodular& change) { return toValue(change.matrix()); }

Formula polynomialFormula(const BinaryForm& f) {
  return sumOf({multipleOf(f.a, math("x^2")), multipleOf(f.b, math("xy")), multipleOf(f.c, math("y^2"))});
}

Formula elementFormula(const OrderElement& element, const Integer& discriminant) {
  Integer radicand = discriminant;
  Integer u = element.u;
  for (int k = 2; k < 100; ++k) {
    for (; divides(k * k, radicand); radicand /= k * k) u *= k;
  }
  const Formula root = radicand == -1 ? math("i") : math("\\sqrt#", radicand);
  const int divisor = element.t.isOdd() || u.isOdd() ? 1 : 2;
  Formula sum = sumOf({element.t.isZero() ? Formula() : toFormula(element.t / divisor), multipleOf(u / divisor, root)});
  if (divisor == 2) return sum;
  // A line can break inside brackets, but not inside a fraction.
  return u.bitLength() > 40 ? math("(#)/2", sum) : math("\\frac#2", sum);
}

Formula characterFormula(const GenusCharacter& character, const Formula& m) {
  return character.key.isOdd() ? math("(\\frac##)", m, character.key) : math("(\\frac##)", character.key, m);
}

Formula characterList(const std::vector<GenusCharacter>& characters) {
  std::vector<Formula> symbols;
  symbols.reserve(characters.size());
  for (const GenusCharacter& character : characters) symbols.push_back(characterFormula(character, math("m")));
  return commaSeparated(symbols);
}

Formula factorFormula(const Integer& n) { return asFactor(toFormula(n)); }

Formula discriminantFormula(const BinaryForm& f) {
  if (f.bitLength() > 40) return math("Δ = b^2 − 4ac = #", f.discriminant());
  return math("Δ = #^2 − 4 · # · # = #", factorFormula(f.b), factorFormula(f.a), factorFormula(f.c), f.discriminant());
}

const char* nameOf(FormKind kind) {
  switch (kind) {
    case FormKind::PositiveDefinite: return "positive definite";
    case FormKind::NegativeDefinite: return "negative definite";
    case FormKind::Indefinite: return "indefinite";
    case FormKind::Split: return "indefinite, with a square discriminant";
    case FormKind::Degenerate: break;
  }
  return "semidefinite, with discriminant 0";
}

InputSpec binaryFormInput(std::string name, std::string label) {
  return {.name = std::move(name),
          .label = std::move(label),
          .kind = InputKind::BinaryForm,
          .entries = Entries::Integers,
          .help = "[a, b, c] or ax^2 + bxy + cy^2, with whole coefficients."};
}

InputSpec discriminantInput() {
  return {.name = "discriminant",
          .label = "Discriminant Δ",
          .kind = InputKind::Integer,
          .entries = Entries::Integers,
          .help = "An integer that is 0 or 1 modulo 4."};
}

BinaryForm readBinaryForm(const Inputs& inputs, std::string_view name) {
  requireBits(inputs, name, kMostCoefficientBits);
  auto [a, b, c] = inputs.binaryForm(name);
  return {std::move(a), std::move(b), std::move(c)};
}

BinaryForm readPrimitiveForm(const Inputs& inputs, Answer& answer, std::string_view name) {
  BinaryForm f = readBinaryForm(inputs, name);
  if (f.isZero()) inputs.refuse(name, "Only primitive forms are composed, and the zero form is not primitive.");
  if (const Integer content = f.content(); content != 1) {
    answer.link("Reduce this form instead", "bqf-reduce", {{"f", typed(f)}});
    inputs.refuse(
        name, "Only primitive forms are composed. These coefficients have a common divisor: " + inWords(content) + ".");
  }
  return f;
}

void requireDiscriminantOf(const Inputs& inputs, std::string_view name, const BinaryForm& form,
                           const BinaryForm& other) {
  if (form.discriminant() == other.discriminant()) return;
  inputs.refuse(name, "Both forms must have the same discriminant. That of this form is " +
                          inWords(form.discriminant()) + ", that of the other " + inWords(other.discriminant()) + ".");
}

Integer readDiscriminant(const Inputs& inputs, Answer& answer) {
  const Integer& n = boundedInteger(inputs, "discriminant", kMostCoefficientBits);
  if (!isDiscriminant(n)) {
    InputTexts texts{{"discriminant", typed(4 * n)}};
    for (const char* name : {"ideal", "other", "element"}) {
      if (inputs.has(name)) texts.emplace_back(name, inputs.text(name));
    }
    answer.link("Take four times the number", answer.report().calculator, std::move(texts));
    const std::string hint = " For the root of this number, take four times it: " + inWords(4 * n) + ".";
    inputs.refuse("discriminant", "A discriminant b² − 4ac is 0 or 1 modulo 4, but this number is " +
                                      mod(n, 4).toString() + "." + hint);
  }
  return n;
}

bool isCongruentBy(const BinaryForm& f, const Unimodular& change, const BinaryForm& image) {
  const auto doubled = [](const BinaryForm& form) {
    return Matrix<Integer>{{2 * form.a, form.b}, {form.b, 2 * form.c}};
  };
  const Matrix<Integer> t = change.matrix();
  return multiplyPlainly(t.transposed(), multiplyPlainly(doubled(f), t)) == doubled(image);
}

Result& showVerdict(Answer& answer, const std::string& name, std::string label, bool holds) {
  answer.value(name, holds);
  return answer.show(std::move(label), {}, toFormula(holds ? "yes" : "no"));
}

void openReduction(Answer& answer, const BinaryForm& f) {
  if (!answer.wantsSteps() || f.bitLength() > 64 || isReduced(f)) return;
  answer.opens("The reduction of " + f.toString(), "bqf-reduce", {{"f", typed(f)}});
}

void stateFormConvention(Answer& answer) {
  answer.convention(
      prose("$[a, b, c]$ is the form $ax^2 + bxy + cy^2$; its matrix $P$ has $b/2$ off the diagonal. A matrix $T$ "
            "holds the new basis in its columns and takes $P$ to $T^tPT$."));
}

}  // namespace quadrica
