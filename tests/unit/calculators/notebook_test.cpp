#include "calculators/language/lexicon.hpp"
#include "calculators/language/notebook_lines.hpp"
#include "report/documents.hpp"
#include "report/text_writer.hpp"
#include "support/support.hpp"

namespace quadrica::test {
namespace {

Report notebook(const std::string& lines) { return answered("notebook", {{"lines", lines}}); }
std::string lastOf(const std::string& lines) { return notebook(lines).results.back().text; }

}  // namespace

TEST_CASE("a notebook's lines use the names before them", "[notebook]") {
  const std::string a = "A = [2, 1;\n 1, 2]  # symmetric\n\n";
  const std::pair<const char*, const char*> cases[] = {{"Q = eigenvectors(A)\nQ^T A Q", "[1, 0; 0, 3]"},
                                                       {"T = diagonalize(A).T\ndet(T^T A T)", "3"},
                                                       {"A[1,2]", "1"},
                                                       {"v = [1, 2]\nv^T A v - v A v^T", "0"},
                                                       {"v = [1, 2]\n[A, v]", "[2, 1, 1; 1, 2, 2]"},
                                                       {"b = (3, 3)\nA x = b", "[1, 1]"},
                                                       {"E = 2\ni = 3\nE i", "6"},
                                                       {"lambda = 1\nA - λE", "[1, 1; 1, 1]"},
                                                       {"basis_2 = A A\nbasis_2[1,1]", "5"},
                                                       {"q(x, y) = x^2 + 4xy\nq(1, 2)", "9"},
                                                       {"f = y sin(x)\ngradient(f, [0, 1])", "[1, 0]"},
                                                       {"F = qr(A)\nF.Q F.R", "[2, 1; 1, 2]"},
                                                       {"c = 3\nx + y = c, x - y = 1", "[2, 1]"},
                                                       {"A = A + A\neigenvalues of A", "[2, 6]"}};
  for (const auto& [lines, expected] : cases) {
    INFO(lines);
    const Report report = notebook(a + lines);
    CHECK(report.results.back().text == expected);
    for (const Result& result : report.results) {
      for (const Opening& detail : result.details) answered(detail.calculator, detail.inputs);
    }
  }
}

TEST_CASE("rounded values show only digits that are right", "[notebook]") {
  const Report report = notebook("A = [2,1;1,3]\nQ = eigenvectors(A)\nQ^T A Q\n10^9 (Q^T Q - E)\nrank(Q)");
  CHECK(report.results[2].text == "[1.381966011, 0; 0, 3.618033989]");
  CHECK(report.results[2].approximate);
  CHECK(report.results[3].text == "[0, 0; 0, 0]");
  CHECK(valueOf(report, "failed") == "[5]");
  const Opening& working = report.results[2].details.at(0);
  CHECK(valueOf(answered(working.calculator, working.inputs), "result") == report.results[2].text);
}

TEST_CASE("a general value with letters says so", "[notebook]") {
  const Report report = notebook("A = [1,a;a,1]\nkernel(A)\nsignature(A)");
  CHECK(toText(report.results[1].value) == "{0}");
  CHECK(toText(report.results[1].note).find("general values") != std::string::npos);
  CHECK(toText(report.results[2].value).find("−1 < a < 1") != std::string::npos);
}

TEST_CASE("a faulty line spoils only those that depend on it", "[notebook]") {
  const Report report = notebook("# start\nA = inv([1,2;2,4])\nB = [1, 2\nC = 2^10\nA A\nC + 1\nx = 2x + 1");
  CHECK(valueOf(report, "failed") == "[1, 2, 4, 6]");
  CHECK(report.results[0].verdict == Result::Verdict::Wrong);
  CHECK(report.results[0].label == "start");
  CHECK(report.results[0].line->position == 8);
  CHECK(toText(report.results[3].note) == "A has no value, because its line has an error.");
  CHECK(report.results[4].text == "1025");
}

TEST_CASE("an edit recomputes only what depends on it", "[notebook]") {
  const auto lines = [](const std::string& b) { return "A = [71,2;3,4]\nB = " + b + "\nC = A A\nD = C B\ndet(C)"; };
  notebook(lines("[5;6]"));
  const std::size_t before = linesComputed();
  CHECK(notebook(lines("[1;0]")).results[3].text == "[5047; 225]");
  CHECK(linesComputed() - before == 2);
  CHECK(lastOf("uv_1 = 2\nk + 1") == "k+1");
  CHECK(lastOf("k = 2\nk + 1") == "3");
}

TEST_CASE("a notebook's names can be used in any calculator", "[notebook]") {
  const std::string names = "A = [2,1;1,2]\nx = 3\na = 5\nB = inv([0])";
  const auto with = [&](const std::string& id, const std::string& input, const std::string& text) {
    return calculate(id, {{input, text}, {"notebook", names}});
  };
  CHECK(valueOf(with("det", "A", "A^2"), "det") == "9");
  CHECK(with("det", "A", "A^2").warnings.size() == 1);
  CHECK(valueOf(with("det", "A", "A = [1,2;3,4]"), "det") == "-2");
  CHECK(valueOf(with("signature", "q", "x^2 - y^2"), "negative") == "1");
  CHECK(valueOf(with("explore", "text", "x^2 = 4"), "result") == "[-2, 2]");
  CHECK(valueOf(with("explore", "text", "det(A) + a"), "result") == "8");
  CHECK(valueOf(with("matrix", "expr", "2A"), "result") == "[4, 2; 2, 4]");
  CHECK(with("det", "A", "B").error);
  const Report letter = with("det", "A", "[a,1;1,a]");
  CHECK(valueOf(letter, "det") == "24");
  CHECK(valueOf(answered("det", letter.links.at(0).inputs), "det") == "a^2-1");
}

TEST_CASE("a notebook is exported line by line", "[notebook]") {
  const InputTexts inputs{{"lines", "\n# Part <a>\nλ = 2\ninv([0])\nλ + 1"}};
  const std::string markdown = markdownDocument(*calculatorNamed("notebook"), inputs, answered("notebook", inputs));
  for (const char* part : {"\nPart \\<a\\>\n\nλ = 2:\n\n$$", "\ninv(\\[0\\])\n\nError: ", "\nλ + 1:\n"})
    CHECK(markdown.find(part) != std::string::npos);
  CHECK(markdown.find("$$\n\n$$") == std::string::npos);
}

TEST_CASE("a notebook has limits", "[notebook]") {
  std::string lines;
  for (int k = 0; k < 501; ++k) lines += "1\n";
  CHECK(refused("notebook", {{"lines", lines}}).kind == ErrorKind::Limit);
  CHECK(valueOf(notebook("a = 10^100000\na^1000\n2"), "failed") == "[2]");
}

}  // namespace quadrica::test
