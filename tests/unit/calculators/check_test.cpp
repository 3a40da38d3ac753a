#include "base/text.hpp"
#include "calculators/kit/answer.hpp"
#include "math/binary/reduction.hpp"
#include "math/forms/diagonalisation.hpp"
#include "math/matrices/elimination.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

using Lines = std::vector<Matrix<Scalar>>;

Report checked(const std::string& working, const std::string& kind = "", const std::string& over = "") {
  return answered("check", {{"working", working}, {"kind", kind}, {"over", over}});
}

/// One mark for each line: "." for the first, "+" right, "x" wrong, "?" open.
std::string marksOf(const Report& report) {
  std::string marks;
  for (const Result& line : report.results) marks += ".+x?"[static_cast<int>(line.verdict)];
  return marks;
}

void expect(const std::string& working, const std::string& marks, const std::string& words = "",
            const std::string& kind = "") {
  INFO(working);
  const Report report = checked(working, kind);
  CHECK(marksOf(report) == marks);
  std::string notes;
  for (const Result& line : report.results) notes += toText(line.note) + "\n";
  INFO(notes);
  CHECK(notes.find(words) != std::string::npos);
}

std::string typedLines(const Lines& lines) {
  std::vector<std::string> texts;
  texts.reserve(lines.size());
  for (const Matrix<Scalar>& line : lines) texts.push_back(typed(line));
  return join(texts, " ~ ");
}

// The lines of the product's own workings.

Lines rowWorking(const Matrix<Scalar>& a) {
  std::vector<RowMove<Scalar>> moves;
  gaussJordan(a, a.rows(), &moves);
  Lines lines{a};
  for (const auto& move : moves) lines.push_back(move.after);
  return lines;
}

Lines pairedWorking(const Matrix<Scalar>& a) {
  std::vector<CongruenceMove> moves;
  diagonalise(a, &moves);
  Lines lines{a};
  for (const CongruenceMove& move : moves) lines.push_back(move.after);
  return lines;
}

Lines reductionWorking(const Matrix<Scalar>& a) {
  const BinaryForm f{a(0, 0).integer(), a(0, 1).integer(), a(0, 2).integer()};
  Lines lines{a};
  if (f.kind() != FormKind::PositiveDefinite) return lines;
  for (const ReductionMove& move : reduceForm(f).moves) lines.push_back({{move.form.a, move.form.b, move.form.c}});
  return lines;
}

Matrix<Scalar> skewedForm(Random& random) {
  const Matrix<Scalar> t = randomUnimodular(random, 2) * randomUnimodular(random, 2);
  const Matrix<Scalar> p = t.transposed() * Matrix<Scalar>{{4, 1}, {1, Scalar(6 + 2 * random.between(0, 8))}} * t;
  return {{p(0, 0) / 2, p(0, 1), p(1, 1) / 2}};
}

}  // namespace

TEST_CASE("a slip planted in the product's own working is found, and no right line is blamed", "[check]") {
  Random random(18);
  const auto below = [&](std::size_t end) -> std::size_t { return random.between(0, static_cast<int>(end) - 1); };
  int planted = 0;
  int found = 0;
  for (int round = 0; round < 300; ++round) {
    const char* kind = round % 3 == 0 ? "rows" : round % 3 == 1 ? "congruence" : "reduction";
    const auto work = round % 3 == 0 ? rowWorking : round % 3 == 1 ? pairedWorking : reductionWorking;
    const std::size_t n = 2 + random.between(0, 2);
    Lines lines = work(round % 3 == 0   ? randomMatrix(random, n, n + 1)
                       : round % 3 == 1 ? randomSymmetric(random, n)
                                        : skewedForm(random));
    if (lines.size() < 2) continue;
    const std::size_t line = 1 + below(lines.size() - 1);
    Matrix<Scalar> spoiled = lines[line];
    const std::size_t i = below(spoiled.rows());
    const std::size_t j = below(spoiled.columns());
    spoiled(i, j) += Scalar(random.between(0, 1) == 0 ? 1 : -2);
    if (round % 3 == 1) spoiled(j, i) = spoiled(i, j);
    // The student goes on from the slip without another.
    lines.resize(line);
    for (const Matrix<Scalar>& later : work(spoiled)) lines.push_back(later);
    INFO(typedLines(lines));
    std::string marks = marksOf(checked(typedLines(lines), kind));
    ++planted;
    found += marks[line] == 'x' ? 1 : 0;
    marks[line] = '+';
    CHECK(marks == "." + std::string(lines.size() - 1, '+'));
  }
  CHECK(planted > 250);
  CHECK(100 * found >= 99 * planted);
}

TEST_CASE("row moves are named, and slips are told from chance", "[check]") {
  expect("[1,2,3;2,5,1;2,1,-1] ~ [1,2,3;0,1,-5;0,-3,-7]", ".+", "R_2 ← R_2 − 2R_1, R_3 ← R_3 − 2R_1");
  expect("[1,2,3;2,5,1;2,1,-1] ~ [1,2,3;0,1,-5;0,-3,7]", ".x", "R_3 − 2R_1 gives −7 in column 3, not 7. Only the sign");
  expect("[1 2|3;2 1|4]\n\n[1 2|3;0 -3|4]\n\n[1 2|3;0 1|-4/3]", ".x+", "left as it was");
  expect("[0,1,2;3,4,5]\n[3,4,5;0,1,2]\n[3,0,-3;0,1,2]", ".++", "R_1 ↔ R_2");
  expect("[2,1,5;3,4,1]\nR2 -> 2R2 - 3R1\n[2,1,5;0,5,-13] # no fractions", ".+", "2R_2 − 3R_1");
  expect("[1,2,1,4;0,1,3,5;0,0,2,2] ~ [1,0,0,-1;0,1,0,2;0,0,1,1]", ".+", "(1/2)R_3");
  expect("[1,2;3,4] ~ [1,2;0,2]", ".+", "If you meant R_2 − 3R_1");
  expect("[1,2,3;4,5,7;2,9,1] ~ [7,1,4;2,8,3;5,6,9]", ".?", "no few moves explain it");
  expect("[1,2,3;4,5,7] ~ [-3,-3,-4;3,3,4]", ".x", "rank has dropped");
  expect("[1,2;2,4;0,1] ~ [1,2;0,1]", ".+", "left out");
  expect("[a,1,1;1,1,2] ~ [1,1/a,1/a;1,1,2]", ".+", "needs a ≠ 0");
  CHECK(marksOf(checked("[1,2,1;3,4,0] ~ [1,2,1;0,3,2]", "rows", "F5")) == ".+");
  CHECK(valueOf(checked("[1,2;3,4] ~ [1,2;0,1]"), "finished") == "no");
  CHECK(toText(checked("[1,2;3,4] ~ [1,2;0,1]").steps.back().text).find("R_1 ← R_1 − 2R_2") != std::string::npos);
}

TEST_CASE("paired moves need their column operation", "[check]") {
  const char* kind = "congruence";
  expect("[1,2,0;2,1,3;0,3,1] ~ [1,2,0;0,-3,3;0,3,1]", ".x", "The column operation is missing", kind);
  expect("[1,2,0;2,1,3;0,3,1] ~ [1,2,0;0,-3,3;0,3,1] ~ [1,0,0;0,-3,3;0,3,1]", ".++", "other half", kind);
  expect("[1,2;2,1] ~ [1,0;0,3]", ".x", "gives −3 in entry (2, 2), not 3");
  expect("[0,1;1,0] ~ [2,1;1,0] ~ [2,0;0,-2] ~ [1,0;0,-1]", ".+++", "R_1 ← R_1 + R_2");
  expect("[1,2,3;2,1,1;3,1,2] ~ [1,0,0;0,-3,0;0,0,4/3]", ".+");
  expect("[1,2|1,0;2,1|0,1] ~ [1,0|1,0;0,-3|-2,1]", ".+", "", kind);
  expect("[1,2|1,0;2,1|0,1] ~ [1,0|1,0;0,-3|2,1]", ".x", "second matrix", kind);
  expect("[1,2,0;2,1,3;0,3,1] ~ [1,0,0;0,-3,-3;0,-3,1]", ".x", "", kind);
  expect("[3,-6;-6,-9] ~ [1,0;0,-21]", ".x", "", kind);
  expect("[2,1;1,3] ~ [-7,5;5,1]", ".x", "signature", kind);
}

TEST_CASE("chains of equal expressions are followed", "[check]") {
  expect("det([0,2;1,3]) = det([1,3;0,2]) = 2", ".x+", "swap changes the sign");
  expect("det([0,2;1,3]) = -det([1,3;0,2]) = -2 det([1,3;0,1]) = -2", ".+++", "R_1 ↔ R_2");
  expect("det([2,4;1,3]) = det([1,2;1,3])", ".x", "factor in front must be 2");
  expect("det([1,2;3,4]) = det([1,0;3,-2])", ".+", "C_2 ← C_2 − 2C_1");
  expect("det([1,2,0;3,4,1;1,1,2]) = det([1,2,0;0,2,1;1,1,2])", ".x", "gives −2 in column 2, not 2");
  expect("q(x,y) = x^2+6xy+y^2\n = (x+3y)^2 + 10y^2", "..x", "before y^2 is 19 here, but 1");
  expect("[1,2;3,4]^2 = [7,10;15,21]", ".x", "Entry (2, 2)");
  expect("1/3 + 1/3 = 0.667", ".x", "rounded");
}

TEST_CASE("systems and equations are followed", "[check]") {
  expect("x+y=5, x-y=1\n\nx+y=5, -2y=4", ".x", "gives −4 on the right side, not 4");
  expect("x+y=5\nx-y=1\n\n2x=6\n\nx=3\n\ny=2", ".+++", "says less");
  expect("x+y=5, x-y=1 ⇔ y=2, x=3", ".+");
  expect("2x+3=7\n2x=10\nx=5", ".x+");
  expect("x^2-5x+6=0 <=> (x-2)(x-3)=0 <=> x=2 or x=3", ".++");
  expect("x^2=4 -> x=2", ".x", "was lost");
  CHECK(valueOf(checked("x+y=5, x-y=1 ⇔ y=2, x=3"), "finished") == "yes");
}

TEST_CASE("reductions of forms are followed", "[check]") {
  expect("[9,13,6] -> [6,13,9]", ".x", "The swap changes the sign of b");
  expect("[9,13,6] -> [6,-1,2] -> [2,1,6]", ".++", "Swapping, then shifting by 1");
  expect("9x^2+13xy+6y^2 -> 9x^2-5xy+3y^2", ".x", "gives [9, −5, 2]");
}

TEST_CASE("a line that cannot be read is marked in place, and the others are judged", "[check]") {
  const Report report = checked("  [1,2;3,4] ~ [1,2;0,-2] ~ [1,2;0, ~ [1,0;0,1] ~ [1,0;0,0]");
  CHECK(marksOf(report) == ".+?+x");
  CHECK(report.results[2].line->position == 27);
  CHECK(valueOf(report, "unreadable") == "[3]");
  CHECK(valueOf(report, "wrong") == "[5]");
  CHECK(refused("check", {{"working", "[1, ~ [2,"}}).kind == ErrorKind::Notation);
}

}  // namespace quadrica::test
