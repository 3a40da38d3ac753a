#include "study/exercises/marking.hpp"

#include <catch2/matchers/catch_matchers_string.hpp>
#include <regex>

#include "report/text_writer.hpp"
#include "study/exercises/kinds.hpp"
#include "study/practice.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using Verdict = PartMarking::Verdict;

/// The verdict on one answer to a question whose only part the function adds.
template <class Add>
auto markerOf(Add add) {
  Draft draft;
  add(draft);
  return [draft](const char* text) { return mark(draft.parts(), {{"x", text}}).parts.at(0).verdict; };
}

template <class Marker>
void expectAll(const Marker& verdictOn, Verdict verdict, std::initializer_list<const char*> texts) {
  for (const char* text : texts) {
    INFO(text);
    CHECK(verdictOn(text) == verdict);
  }
}

}  // namespace

TEST_CASE("answers are read as students write them", "[marking]") {
  struct Case {
    const char* id;
    int level;
    InputTexts answers;
  };
  const Case cases[] = {{"inverse", 1, {{"inverse", "A^(-1) = [-3/3,-1/3;6/3,3/3]"}}},
                        {"inverse", 1, {{"inverse", "A⁻¹ = 1/3 [-3,-1;6,3]"}}},
                        {"kernel-vector", 1, {{"x", "x=3 y=-2 z=1"}}},
                        {"kernel-vector", 1, {{"x", "span{(3,-2,1)}"}}},
                        {"kernel-vector", 1, {{"x", "x = t(3,-2,1)"}}},
                        {"kernel-vector", 1, {{"x", "<3,-2,1>"}}},
                        {"linear-system", 2, {{"x", "y=-1, x=3, z=3"}}},
                        {"linear-system", 2, {{"x", "X = z = 3 and y = -1."}}},
                        {"invariant-factors", 3, {{"invariants", "d1=1, d2=2, d3=2"}}},
                        {"invariant-factors", 3, {{"invariants", "diag(1,2,2)"}}},
                        {"signature", 3, {{"signature", "s=3, r=1"}}},
                        {"signature", 3, {{"signature", "p=1, n=3"}}},
                        {"signature", 3, {{"signature", "(1,3,0)"}}},
                        {"centre", 2, {{"centre", "M(2|-2)"}}},
                        {"reduce-form", 2, {{"form", "a=3, c=5, b=3"}}},
                        {"reduce-form", 2, {{"form", "<3,3,5>"}}},
                        {"reduce-form", 2, {{"form", "f(x,y) = 3x^2+3xy+5y^2"}}},
                        {"pell", 1, {{"solution", "(y, x) = (2, 17)"}}},
                        {"least-squares", 2, {{"x", "x₂=1; x₁=3"}}},
                        {"critical-point", 3, {{"point", "(y=-2, x=3)"}, {"kind", "A saddle point"}}},
                        {"rsa-key", 2, {{"d", "59 mod 108"}}},
                        {"bezout", 2, {{"d", "gcd(a, b) = 4"}, {"coefficients", "u=3, v=-5"}}},
                        {"chinese-remainders", 2, {{"x", "x ≡ 33 (mod 285)"}}},
                        {"chinese-remainders", 2, {{"x", "x = 33 + 285k"}}},
                        {"legendre-symbol", 2, {{"symbol", "(21/31) = -1"}}},
                        {"householder", 1, {{"y", "(3,4)-(5,0)"}}},
                        {"characteristic-polynomial", 2, {{"polynomial", "T^3-t-6"}}},
                        {"characteristic-polynomial", 2, {{"polynomial", "det(tE-A) = t^3-t-6 = 0"}}}};
  for (const Case& written : cases) {
    const Marking marking = markExercise(written.id, "11", written.level, written.answers);
    INFO(written.answers[0].second << ": " << toText(marking.feedback));
    CHECK((marking.correct && marking.score == 1));
  }
  CHECK(markExercise("pell", "11", 1, {{"solution", "y=17, x=2"}}).hasMistake());
  CHECK(markExercise("chinese-remainders", "11", 2, {{"x", "33 mod 15"}}).hasMistake());
  CHECK(markExercise("determinant", "11", 2, {{"det", "det A = 1/)"}}).error.value().span.value().position >= 8);
}

TEST_CASE("an answer may be written in the manner of its subject", "[marking]") {
  const std::array<const char*, 3> cases[] = {{"centre", "centre", "y0=-2, x0=2"},
                                              {"similar-matrices", "invariants", "det B = 6, tr B = -5"},
                                              {"similar-matrices", "invariants", "trace=-5, det=6"},
                                              {"geometric-equivalence", "determinants", "det P1 = 6, det P2 = 6"},
                                              {"kernel-vector", "x", "x = λ(5,2,-1), λ ∈ R"},
                                              {"kernel-vector", "x", "e.g. (5,2,-1)"},
                                              {"matrix-to-form", "q", "x1^2+2x2^2+5x3^2-4x1x2-4x_1x_3+10x₂x₃"},
                                              {"signature", "signature", "(+,+,+)"},
                                              {"signature", "signature", "0 negative, 3 positive"},
                                              {"signature", "signature", "n-=0, n+=3"},
                                              {"definite-range", "a", "t > -5"},
                                              {"shift-bound", "bound", "λ ≤ -1+0.3√3"},
                                              {"cholesky", "L", "L does not exist"},
                                              {"proof-order-forms", "order", "3-2-4-5-1"},
                                              {"proof-order-forms", "order", "32451"},
                                              {"claims-matrices", "first", "Yes"},
                                              {"reduce-form", "form", "[11,-53,65] -> [11,-9,3] ~ [3,3,5]"},
                                              {"pell", "solution", "97 + 8 sqrt(147)"},
                                              {"all-representations", "solutions", "x=±1,y=±2; y=±1,x=±4"},
                                              {"gram-schmidt", "vectors", "w1=(-1,-1,-1), w2=(-1,1,0)"},
                                              {"gram-schmidt", "vectors", "1/√3(1,1,1) and 1/√2(-1,1,0)"},
                                              {"bezout", "coefficients", "4 = 3·108 − 5·64"},
                                              {"chinese-remainders", "x", "33+285ℤ"},
                                              {"chinese-remainders", "x", "x=33 (285)"}};
  const auto verdictOn = [](const char* id, const char* field, const char* text) {
    const std::vector<Part> parts = draftOf(id, "11", 2).parts();
    const auto part =
        std::find_if(parts.begin(), parts.end(), [&](const Part& one) { return one.field.name == field; });
    return mark({*part}, {{field, text}}).parts.at(0).verdict;
  };
  for (const auto& [id, field, text] : cases) {
    INFO(text);
    CHECK(verdictOn(id, field, text) == Verdict::Right);
  }
  CHECK(verdictOn("similar-matrices", "invariants", "det = -5, tr = 6") == Verdict::Wrong);
  CHECK(verdictOn("signature", "signature", "++-") == Verdict::Wrong);
  CHECK(verdictOn("bezout", "coefficients", "3*108 + 5*64") == Verdict::Wrong);
  CHECK(verdictOn("definite-range", "a", "t < -5") != Verdict::Right);
  CHECK(verdictOn("centre", "centre", "(2/-2)") == Verdict::Unread);
}

TEST_CASE("a rounded or unevaluated answer is asked to be finished, and is no mistake", "[marking]") {
  const auto root = markerOf([](Draft& draft) { draft.expectNumber("x", "Norm", squareRoot(98), {}, "No."); });
  expectAll(root, Verdict::Right, {"Sqrt(98)", "7√2", "||A||_F = sqrt(98) ≈ 9.9", "norm 7sqrt(2)", "It is sqrt(98)"});
  expectAll(root, Verdict::Unfinished, {"9.9", "9.899", "x ≈ 9,89", "sqrt(49+49)", "det([1,2;3,4])"});
  expectAll(root, Verdict::Wrong, {"sqrt(97)", "10", "9.8", "9.91", "99/10", "1+1", "none"});
  expectAll(root, Verdict::Unread, {"", "=", "x=1, y=sqrt(98)"});

  const auto rows = markerOf([](Draft& draft) { draft.expectMatrix("x", "AB", {{7, 10}, {15, 22}}, {}, "No."); });
  expectAll(rows, Verdict::Unfinished, {"[1,2;3,4]*[1,2;3,4]", "[1,2;3,4]^2", "[1+6,10;15,22]"});
  expectAll(rows, Verdict::Right, {"AB = [1,2;3,4]*[1,2;3,4] = [7,10;15,22]", "[7,15;10,22]^T"});

  const Marking thirds = markExercise("kernel-vector", "11", 1, {{"x", "(1, -0.67, 0.33)"}});
  CHECK((thirds.parts.at(0).verdict == Verdict::Unfinished && !thirds.correct && thirds.score == 0.5));
}

TEST_CASE("all solutions may come in any order, and there may be none", "[marking]") {
  const auto refute = [](const Vector&) { return Prose("No."); };
  const auto numbers = markerOf([&](Draft& draft) { draft.expectAll("x", "t", {{-2}, {2}, {3}}, refute); });
  expectAll(numbers, Verdict::Right, {"3, 2, -2", "t = ±2 or t = 3", "t ∈ {3, +-2}", "t1=2, t2=-2, t3=3", "2 -2 3"});
  expectAll(numbers, Verdict::Wrong, {"2, 3", "±2, ±3", "no solution"});
  const auto points = markerOf([&](Draft& draft) { draft.expectAll("x", "p", {{1, 2}, {-1, -2}}, refute); });
  expectAll(points, Verdict::Right, {"±(1, 2)", "(-1,-2) and (1,2)", "P1(1,2), P2(-1,-2)", "[1,2;-1,-2]"});
  expectAll(points, Verdict::Wrong, {"(±1, ±2)", "(1, 2)"});
  const auto nothing = markerOf([&](Draft& draft) { draft.expectAll("x", "t", Scalars(0, 1), refute).orNone(true); });
  expectAll(nothing, Verdict::Right, {"None", "There is none.", "no solutions", "∅", "L = {}", "does not exist"});
  expectAll(nothing, Verdict::Wrong, {"0"});
}

TEST_CASE("parts earn their own marks, and an error is carried forward", "[marking]") {
  const Exercise exercise = makeExercise("shift-bound", "1", 1);
  REQUIRE(exercise.marks == std::vector{2, 1, 1});
  InputTexts answers = exercise.solution;
  const auto raise = [&](std::size_t k) { answers[k].second = typed(scalar(answers[k].second) + 1); };
  raise(2);
  CHECK(markExercise("shift-bound", "1", 1, answers).score == 0.75);
  raise(0);
  const Marking carried = markExercise("shift-bound", "1", 1, answers);
  CHECK((!carried.correct && carried.score == 0.5 && carried.parts.at(2).verdict == Verdict::Carried));
  raise(2);
  CHECK(markExercise("shift-bound", "1", 1, answers).score == 0.25);
  const Marking partial = markExercise("shift-bound", "1", 1, {exercise.solution[0]});
  CHECK((partial.score == 0.5 && !partial.hasMistake() && partial.error.value().input == "norm"));
}

TEST_CASE("a counterexample must meet the assumption and fail the conclusion", "[marking]") {
  for (int seed = 0; seed < 30; ++seed) {
    // Every false statement on orthogonal matrices holds for E.
    const Marking marking = markExercise("claims-orthogonal", std::to_string(seed), 1, {{"A", "[1,0;0,1]"}});
    CHECK(marking.parts.back().verdict == Verdict::Wrong);
  }
}

TEST_CASE("the outline keeps the steps' titles, and leaves the last ones blank", "[marking]") {
  const Exercise exercise = makeExercise("inverse", "1", 3);
  REQUIRE(exercise.outline.size() == exercise.working.size());
  CHECK(!exercise.outline.front().formulas.empty());
  CHECK(exercise.outline.back().formulas.empty());
  CHECK(toText(exercise.outline.back().title) == toText(exercise.working.back().title));
  const Exercise lone = makeExercise("determinant", "11", 2);
  CHECK_THAT(toText(lone.outline.back().text) + toText(Formula::row(lone.outline.back().formulas)),
             ContainsSubstring("Your turn"));
}

TEST_CASE("a diagnosis is true", "[marking]") {
  CHECK_THAT(toText(markExercise("hyperbolic-plane", "11", 2, {{"v", "(0,1,-1)"}}).feedback),
             !ContainsSubstring("Subtracting a multiple"));
  const Marking near = markExercise("matrix-norms", "11", 2, {{"one", "11"}, {"frobenius", "sqrt(97)"}});
  CHECK(near.parts.at(1).verdict == Verdict::Unread);
  CHECK(near.parts.at(2).verdict == Verdict::Wrong);
}

TEST_CASE("no mangled answer stops the marking", "[marking]") {
  Random random(5);
  const char* pieces[] = {"=", "x", "y", "(",   ")", "[",   "]", "{", "}", ",",
                          ";", " ", "1", "0.5", "±", "mod", "λ", "|", "-"};
  for (const ExerciseInfo& kind : exerciseKinds()) {
    const Draft draft = draftOf(kind.id, "1", 1);
    for (int trial = 0; trial < 25; ++trial) {
      InputTexts answers = draft.question().solution;
      std::string& text = answers[random.between(0, static_cast<int>(answers.size()) - 1)].second;
      if (trial % 2 == 0) text.clear();
      for (int k = random.between(1, 6); k > 0; --k) {
        const char* piece = pieces[random.between(0, static_cast<int>(std::size(pieces)) - 1)];
        text.insert(random.between(0, 1) == 0 ? 0 : text.size(), piece);
      }
      const Marking marking = mark(draft.parts(), answers);
      INFO(kind.id << ": " << text << ": " << toText(marking.feedback));
      CHECK((!marking.error || marking.error->kind != ErrorKind::Internal));
    }
  }
}

TEST_CASE("nothing is won by a constant answer, or by copying from the question", "[guessing]") {
  constexpr int kDraws = 24;
  const std::regex copyable(R"(\[[^\]a-z]*\]|\([^)a-z]*,[^)a-z]*\)|(−)?\d+)");
  for (const ExerciseInfo& kind : exerciseKinds()) {
    for (int level = 1; level <= kExerciseLevels; ++level) {
      std::vector<Draft> drafts;
      std::map<InputTexts, int> solutions;
      std::map<std::string, int> wins;
      for (int draw = 0; draw < kDraws; ++draw) {
        drafts.push_back(draftOf(kind.id, drawSeed(kind.id, std::to_string(1000 + draw), level), level));
        ++solutions[drafts.back().question().solution];
      }
      const InputTexts commonest =
          std::max_element(solutions.begin(), solutions.end(), [](const auto& a, const auto& b) {
            return a.second < b.second;
          })->first;
      for (int draw = 0; draw < kDraws; ++draw) {
        const Draft& draft = drafts[draw];
        const auto isHopeless = [&](const std::string& way) { return draw >= kDraws / 4 && wins[way] == 0; };
        const Exercise exercise = draft.question();
        wins["the commonest answer"] +=
            solutions[commonest] + exercise.alternative.size() > 1 && mark(draft.parts(), commonest).correct;
        std::string question = toText(exercise.prompt);
        for (const Formula& line : exercise.given) question += " " + toText(line);
        std::vector<std::string> guesses{"0", "1", "none", "(1, 1)", "(1, 0, 0)", "[1, 0; 0, 1]"};
        for (std::sregex_iterator at(question.begin(), question.end(), copyable); at != std::sregex_iterator(); ++at)
          guesses.push_back(at->str());
        for (std::size_t k = 0; k < guesses.size(); ++k) {
          // A choice is granted, as if it had been guessed rightly, where there is more to answer.
          const auto isWon = [&](const Part& part) {
            return (part.field.kind == InputKind::Choice && draft.parts().size() > 1) ||
                   mark({part}, {{part.field.name, guesses[k]}}).correct;
          };
          const std::string way = "guess " + std::to_string(k);
          wins[way] += !isHopeless(way) && std::all_of(draft.parts().begin(), draft.parts().end(), isWon);
        }
      }
      const auto best =
          std::max_element(wins.begin(), wins.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
      INFO(kind.id << " at level " << level << ": " << best->first << " wins " << best->second << " of " << kDraws);
      CHECK(std::pow(static_cast<double>(best->second) / kDraws, kind.run) <= 0.25);
    }
  }
}

}  // namespace quadrica::test
