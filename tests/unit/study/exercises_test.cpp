#include <catch2/matchers/catch_matchers_string.hpp>
#include <set>

#include "calculators/kit/answer.hpp"
#include "math/forms/quadratic_form.hpp"
#include "report/text_writer.hpp"
#include "study/exercises/kinds.hpp"
#include "study/exercises/marking.hpp"
#include "study/practice.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using Catch::Matchers::ContainsSubstring;

constexpr int kSeeds = 20;

std::string questionOf(const Exercise& exercise) {
  std::string question = toText(exercise.prompt);
  for (const Prose& statement : exercise.statements) question += "\n" + toText(statement);
  for (const Formula& line : exercise.given) question += "\n" + toText(line);
  return question;
}

/// The same value in other words: each entry x as (3x)/3, a choice in capitals.
std::string rephrased(const InputSpec& field, std::string text) {
  if (field.kind == InputKind::Choice || text == "none") {
    text[0] = static_cast<char>(std::toupper(text[0]));
    return text;
  }
  const Matrix<std::string> entries =
      matrix(text).map([](const Scalar& x) { return "(" + (x * 3).toString() + ")/3"; });
  if (!text.starts_with('[')) return entries(0, 0);
  text = "[";
  for (std::size_t k = 0; k < entries.entries().size(); ++k) {
    text.append(k == 0 ? "" : k % entries.columns() == 0 ? "; " : ", ").append(entries.entries()[k]);
  }
  return text + "]";
}

/// Every other choice, or the answer with one entry raised by 1.
std::vector<std::string> nearMisses(const InputSpec& field, const std::string& text) {
  std::vector<std::string> misses = field.choices;
  std::erase(misses, text);
  if (field.kind == InputKind::Choice) return misses;
  if (text == "none") return {field.kind == InputKind::Matrix ? "[1, 1; 0, 1]" : "1"};
  misses.emplace_back("none");
  const Matrix<Scalar> right = matrix(text);
  for (std::size_t k = 0; k < right.entries().size(); ++k) {
    Matrix<Scalar> miss = right;
    miss(k / right.columns(), k % right.columns()) += 1;
    misses.push_back(text.starts_with('[') ? typed(miss) : typed(miss(0, 0)));
  }
  return misses;
}

std::string feedback(const char* id, int level, const InputTexts& answers) {
  return toText(markExercise(id, "1", level, answers).feedback);
}

/// The right side of the exercise's first line of data.
std::string givenOf(const char* id, int level) {
  const std::string line = toText(makeExercise(id, "1", level).given.at(0));
  return line.substr(line.find('=') + 1);
}

}  // namespace

TEST_CASE("every kind of exercise varies, accepts right answers and refuses near misses", "[exercises]") {
  REQUIRE(exerciseKinds().size() >= 75);
  for (const ExerciseInfo& kind : exerciseKinds()) {
    for (int level = 1; level <= kExerciseLevels; ++level) {
      INFO(kind.id << " at level " << level);
      std::set<std::string> questions;
      std::size_t misses = 0;
      std::size_t accepted = 0;
      for (int number = 1; number <= kSeeds; ++number) {
        const std::string seed = std::to_string(number);
        const Draft draft = draftOf(kind.id, seed, level);
        const bool isWorked = number <= kSeeds / 4;
        const Exercise exercise = isWorked ? draft.finished() : draft.question();
        INFO("seed " << seed << ": " << questionOf(exercise));
        questions.insert(questionOf(exercise));
        CHECK(exercise.hints.size() >= 2);
        CHECK(exercise.working.empty() != isWorked);
        const auto verdict = [&](const InputTexts& answers) {
          const Marking marking = mark(draft.parts(), answers);
          if (marking.error) FAIL(marking.error->message);
          return marking.correct;
        };
        CHECK(verdict(exercise.solution));
        if (!exercise.alternative.empty())
          CHECK((exercise.alternative != exercise.solution && verdict(exercise.alternative)));
        CHECK_FALSE(markExercise(kind.id, seed, level, {}).correct);

        for (std::size_t k = 0; k < exercise.answerFields.size(); ++k) {
          InputTexts answers = exercise.solution;
          answers[k].second = rephrased(exercise.answerFields[k], exercise.solution[k].second);
          CHECK(verdict(answers));
          for (const std::string& miss : nearMisses(exercise.answerFields[k], exercise.solution[k].second)) {
            answers[k].second = miss;
            const bool isAccepted = verdict(answers);
            // Only where the question leaves a choice can a neighbour of the solution be right too.
            if (exercise.alternative.empty()) CHECK_FALSE(isAccepted);
            ++misses;
            accepted += isAccepted;
          }
        }
      }
      CHECK(questions.size() >= kSeeds / (kind.run > 1 ? 3 : 2));
      CHECK(accepted * 2 < misses);
    }
  }
}

TEST_CASE("planted answers agree with the calculators", "[exercises]") {
  struct Pairing {
    const char* id;
    const char* field;
    const char* value;
  };
  const Pairing pairings[] = {{"determinant", "det", "det"},
                              {"rank", "rank", "rank"},
                              {"definiteness", "class", "class"},
                              {"centre", "centre", "centre"},
                              {"class-number", "h", "h"},
                              {"reduce-form", "form", "reduced"},
                              {"least-squares", "x", "x"},
                              {"gauss-seidel", "x", "x"},
                              {"fixed-point", "x", "x"},
                              {"hessian", "H", "hessian"},
                              {"distance", "distance", "distance"},
                              {"conic-through-points", "delta", "delta"},
                              {"chinese-remainders", "x", "x"},
                              {"element-order", "order", "element_order"},
                              {"legendre-symbol", "symbol", "symbol"},
                              {"p-adic-value", "valuation", "valuation"},
                              {"invariant-factors", "invariants", "invariants"},
                              {"equivalence-mod-p", "equivalent", "equivalent"},
                              {"matrix-norms", "one", "norm_1"},
                              {"matrix-norms", "infinity", "norm_inf"},
                              {"matrix-norms", "frobenius", "frobenius"},
                              {"conic-through-points", "type", "type"},
                              {"compose-forms", "form", "form"},
                              {"key-exchange", "form", "form"},
                              {"change-of-basis", "matrix", "in_basis"},
                              {"rsa-key", "d", "d"}};
  for (const Pairing& pairing : pairings) {
    for (int number = 0; number < 15; ++number) {
      const Exercise exercise = makeExercise(pairing.id, std::to_string(number), 1 + number % kExerciseLevels);
      INFO(questionOf(exercise));
      const auto field = std::find_if(exercise.solution.begin(), exercise.solution.end(),
                                      [&](const auto& entry) { return entry.first == pairing.field; });
      CHECK(valueOf(answered(exercise.calculation.calculator, exercise.calculation.inputs), pairing.value) ==
            field->second);
    }
  }
}

TEST_CASE("a wrong answer is told what went wrong", "[exercises]") {
  const Matrix<Scalar> p = matrixOfForm(scalar(givenOf("form-to-matrix", 1)).numerator(), {"x", "y"});
  const Matrix<Scalar> doubled{{p(0, 0), p(0, 1) * 2}, {p(0, 1) * 2, p(1, 1)}};
  CHECK_THAT(feedback("form-to-matrix", 1, {{"P", typed(doubled)}}),
             ContainsSubstring("You took b where the matrix holds b/2"));

  const Scalar mixed = matrixOfForm(scalar(givenOf("diagonalise", 1)).numerator(), {"x", "y"})(0, 1);
  CHECK(feedback("diagonalise", 1, {{"T", "[1,0;0,1]"}}) ==
        "Entry (1, 2) of your T^t PT is " + toText(toFormula(mixed)) + ", not 0.");
  CHECK_THAT(feedback("diagonalise", 1, {{"T", "[0,0;0,0]"}}), ContainsSubstring("determinant 0"));

  const std::string unreduced = makeExercise("reduce-form", "1", 2).calculation.inputs.at(0).second;
  CHECK_THAT(feedback("reduce-form", 2, {{"form", unreduced}}), ContainsSubstring("Equivalent, but not yet reduced"));
  CHECK_THAT(feedback("isotropic-vector", 2, {{"x", "[0,0,0]"}}), ContainsSubstring("zero vector"));
}

TEST_CASE("the working starts from the question and answers nothing else", "[exercises]") {
  const auto working = [](const char* id) {
    std::string text;
    for (const Step& step : makeExercise(id, "1", 3).working) text += step.section + " " + toText(step.title) + "\n";
    return text;
  };
  const std::pair<const char*, const char*> unasked[] = {
      {"determinant", "trace"},   {"linear-system", "pseudoinverse"}, {"linear-system", "least norm"},
      {"hessian", "Taylor"},      {"matrix-norms", "stretch"},        {"regression-line", "correlation"},
      {"distance", "second way"}, {"hilbert-symbol", "other places"}, {"radical", "Split off"}};
  for (const auto& [id, words] : unasked) CHECK_THAT(working(id), !ContainsSubstring(words));
  CHECK(working("fixed-point").starts_with(" Turn it into a linear system\n Write"));
}

TEST_CASE("every step that an exercise names occurs in its calculator's working", "[exercises][step-ids]") {
  for (const ExerciseInfo& kind : exerciseKinds()) {
    std::map<std::string, bool> occurred;
    const auto lacksOne = [&] {
      return std::any_of(occurred.begin(), occurred.end(), [](const auto& step) { return !step.second; });
    };
    for (int number = 0; number < kExerciseLevels || (number < 30 && lacksOne()); ++number)
      draftOf(kind.id, std::to_string(number), 1 + number % kExerciseLevels).finished(&occurred);
    for (const auto& [id, hasOccurred] : occurred) {
      INFO(kind.id << " names the step " << id);
      CHECK(hasOccurred);
    }
  }
}

TEST_CASE("an unreadable answer is no mistake, and says where it fails", "[exercises]") {
  const Marking marking = markExercise("inverse", "1", 1, {{"inverse", "[1,2;3]"}});
  CHECK_FALSE(marking.correct);
  CHECK_FALSE(marking.hasMistake());
  CHECK(marking.error.value().input == "inverse");
  CHECK(makeExercise("inverse", "1", 4).error.value().kind == ErrorKind::Domain);
  CHECK(makeExercise("nothing", "1", 1).error.value().kind == ErrorKind::Notation);
}

}  // namespace quadrica::test
