#include "base/text.hpp"
#include "notation/literals.hpp"
#include "notation/parser.hpp"
#include "notation/plain_list.hpp"
#include "notation/reading.hpp"

namespace quadrica::test {

constexpr auto kMatrix = InputKind::Matrix;
constexpr auto kVector = InputKind::Vector;

TEST_CASE("one matrix reads the same from every system", "[notation]") {
  checkAll(kMatrix, "[3/2, -2; -2, 3]",
           {"[1.5 -2; -2 3]",
            "[1.5, -2; -2, 3];",
            "[1.5 -2\n -2 3]",
            "[1.5, -2,\n -2, 3]",
            "[ 1.5 ...\n -2; -2 3 ; ]",
            "[1.5 -2  % first row\n-2 3]",
            "A = [1.5 −2; –2 3]",
            "A =\n\n    1.5000   -2.0000\n   -2.0000    3.0000\n",
            "ans =\n\n   1.0e+03 *\n\n    0.0015   -0.0020\n   -0.0020    0.0030\n",
            "%1 =\n[3/2 -2]\n\n[ -2  3]\n",
            "Mat([3/2, -2; -2, 3])",
            "[1.5000000000 -2; -2 3.000 E0]",
            "[[1.5, -2], [-2, 3]]",
            "[[1.5, -2],\n [-2, 3],\n]",
            "((1.5, -2), (-2, 3))",
            "(1.5, -2), (-2, 3)",
            "(1.5 -2; -2 3)",
            R"([["3/2", "-2"], ["-2", "3"]])",
            "[['3/2', '-2'], ['-2', '3']]",
            "A = np.array([[1.5, -2.], [-2., 3.]], dtype=np.float64)",
            "array([[ 1.5, -2. ],\n       [-2. ,  3. ]])",
            "[[ 1.5 -2. ]\n [-2.   3. ]]",
            "[[ 1.5e+00\n  -2.0e+00]\n [-2.0e+00\n   3.0e+00]]",
            "[[np.float64(1.5), -2], [-2, 3]]",
            "np.matrix('1.5 -2; -2 3')",
            "sp.Matrix([[sp.Rational(3, 2), -2], [-2, Integer(3)]])",
            "Matrix([\n[3/2, -2],\n[ -2,  3]])",
            "⎡3/2  -2⎤\n⎢       ⎥\n⎣-2   3 ⎦",
            "{{3/2,-2},{-2,3}}",
            "m = {{15*^-1, -Sqrt[4]}, {-2, Rational[6, 2]}} // MatrixForm",
            R"(\begin{pmatrix} \frac{3}{2} & -2 \\ -2 & 3 \end{pmatrix})",
            R"($$A=\begin{bmatrix}\frac32&-\sqrt{4}\\[2pt]-2&\phantom{-}3\\\end{bmatrix}$$)",
            R"(\[ \mathbf{A} = \left( \begin{array}{r|r} 1{,}5 & -2 \\ \hline -2 & 3 \end{array} \right) \])",
            R"(\left[\begin{smallmatrix} \dfrac{3}{2} & -2 \\ -2 & 3 \end{smallmatrix}\right])",
            R"(\left|\begin{matrix} 1.5 & -2 \\ -2 & 3 \end{matrix}\right|)",
            "\\begin{vmatrix}\n  1.5 & -2 \\\\\n  -2 &\n 3\n\\end{vmatrix}.",
            R"(\begin{pmatrix*}[r] 1.5 & -2 \\ -2 & 3 \end{pmatrix*}^\top)",
            R"(\frac{1}{2} \begin{Bmatrix} 3 & -4 \\ -4 & 6 \end{Bmatrix})",
            R"(1.5 & -2 \\ -2 & 3)",
            "1/2 * [3 -4; -4 6]",
            "(1/2) [3 -4; -4 6]",
            "-[-3 4; 4 -6]/2",
            "|1.5 -2|\n|-2 3|",
            "| 1.5 | -2 |\n| -2 | 3 |",
            "1.5 -2; -2 3",
            "1.5, -2;\n-2, 3;",
            "1.5 -2\n-2 3",
            "1.5\u00A0-2\n-2\u00A03",
            "1,5 -2\r-2 3",
            "1,5\t-2\r\n-2\t3\r\n",
            "1,5;-2\n-2;3",
            "\uFEFF1.5,-2,\n\n-2,3,\n,,\n",
            "\"1,5\",\"-2\"\n\"-2\",\"3\"",
            "sep=;\n1,5;-2\n-2;3",
            "1½\t-sqrt(4)\n-2\t1 + 2",
            "［１.５，－２；－２，３］"});
}

TEST_CASE("a vector is a row or a column", "[notation]") {
  checkAll(kVector, "[1, -2, 3]",
           {"[1 -2 3]",
            "[1; -2; 3]",
            "(1, -2, 3)",
            "(1 -2 3)",
            "(1; -2; 3)",
            "1,-2,3",
            "1 -2 3",
            "1\n-2\n3",
            "1\t-2\t3",
            "[1, -2, 3]~",
            "[1 -2 3]'",
            "(1,-2,3)^T",
            "(1,-2,3)ᵗ",
            "[[1], [-2], [3]]",
            "{1, -2, 3}",
            "{{1}, {-2}, {3}}",
            "x = [1, -2,\n 3]",
            "np.array([[1, -2, 3]]).T",
            "⟨1, -2, 3⟩",
            R"(\vec{b} = \left(1, -2, 3\right))",
            R"(\begin{pmatrix} 1 \\ -2 \\ 3 \end{pmatrix})"});
  checkEach(kVector, {{"a b c", "[a, b, c]"},
                      {"sqrt(2) 1", "[sqrt(2), 1]"},
                      {"(1 -2)", "[1, -2]"},
                      {"np.array([1, 2,\n 3, 4])", "[1, 2, 3, 4]"},
                      {"7", "[7]"}});
}

TEST_CASE("matrices hold formulas", "[notation]") {
  checkEach(kMatrix, {{"a b\nc d", "[a, b; c, d]"},
                      {"a;1,5\nc;2,5x", "[a, 3/2; c, 5/2*x]"},
                      {"[1 - t, 2 t; (1 -2), 0]", "[-t+1, 2*t; -1, 0]"},
                      {"[1 - 2 3; 4 -5]", "[-1, 3; 4, -5]"},
                      {"[1 2; 3, 4]", "[1, 2; 3, 4]"},
                      {"[1 2 | 3; 4 5 | 6]", "[1, 2, 3; 4, 5, 6]"},
                      {"[1 2; 3 4]'", "[1, 3; 2, 4]"},
                      {"diag(1, a)", "[1, 0; 0, a]"},
                      {"2*np.eye(2)", "[2, 0; 0, 2]"},
                      {"[1, I; -I, 2]", "[1, i; -i, 2]?"},
                      {"[1. +2.j 1.5-1.j]", "[1+2*i, (3-2*i)/2]?"},
                      {"[t**2, 3*1j*t]", "[t^2, 3*i*t]?"},
                      {"(2),1\n3,(4.5)", "[-2, 1; 3, -9/2]?"},
                      {"n/a\t1", "[n/a, 1]?"},
                      {"1,,2\n3,,4", "[1, 2; 3, 4]?"},
                      {"[H, I]", "[H, I]"},
                      {"[j, 2j]", "[j, 2*j]"},
                      {"[lambda, \\mu]", "[λ, μ]"}});
}

TEST_CASE("commas with two meanings are never read in silence", "[notation]") {
  checkEach(kMatrix, {{"[1,5; 2,5]", "[1, 5; 2, 5]"},
                      {"1,5\n2,5", "[1, 5; 2, 5]"},
                      {"[1,5 -2; 2,5 -3]", "[3/2, -2; 5/2, -3]?"},
                      {"[1,5, 2,5]", "[1, 5, 2, 5]?"},
                      {"decimal=comma\n[1,5, 2,5]", "[3/2, 5/2]"},
                      {R"(\begin{pmatrix} 1,5 & 2,5 \end{pmatrix})", "[3/2, 5/2]?"},
                      {"[1,2;3]", "notation?"},
                      {"1,234\t2\n3\t4", "notation?"},
                      {"1,234\t2\n3\t4\ndecimal=point", "[1234, 2; 3, 4]"},
                      {"1,234\t2,5\n3\t4", "[617/500, 5/2; 3, 4]"},
                      {"1,234\t2.5\n3\t4", "[1234, 5/2; 3, 4]"}});
  checkEach(kVector, {{"(1,5; 2,5)", "[3/2, 5/2]?"}, {"1,5\n2\n2,5", "[3/2, 2, 5/2]?"}, {"[1,2;3,4]", "domain?"}});
}

TEST_CASE("words above a matrix are headings", "[notation]") {
  checkAll(InputKind::SquareMatrix, "[1, 2; 3, 4]?",
           {"x,y\n1,2\n3,4", "My matrix\n1 2\n3 4", "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",3,4",
            "     [,1] [,2]\n[1,]    1    2\n[2,]    3    4", "| first | second |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |"});
  checkEach(kMatrix, {{"x,y\n1,2\n3,4", "[x, y; 1, 2; 3, 4]?"}, {"header=yes\n0,1\n1,2\n3,4", "[1, 2; 3, 4]"}});
  checkAll(kMatrix, "domain", {"x 0\n0 1\n1 1", "1 x\n2 y"}, Entries::Rationals);
}

TEST_CASE("what is no matrix is refused at its place", "[notation]") {
  const std::pair<const char*, std::size_t> cases[] = {
      {"[1 2; 3]", 6},     {"1 2\n3", 4},      {"[1, 2", 0},
      {"[1, 2)", 5},       {"[1,,2]", 3},      {"[1, 2 3]", 6},
      {"[1, 2 -3]", 6},    {"[1 000 2]", 3},   {"−1\t\t2\n3\t4\t5", 3},
      {"1\t\n3\t4", 0},    {"[1 NaN]", 3},     {"[1 -inf]", 4},
      {"1\t#N/A", 2},      {"[1 #DIV/0!]", 3}, {"[None, 1]", 1},
      {"[1, ..., 2]", 4},  {"[1 hello]", 3},   {"zeros(2)", 0},
      {"[]", 0},           {"1;2\n3;4;5", 4},  {"\\begin{pmatrix} 1", 0},
      {"[1 \\cdots 2]", 3}};
  for (const auto& [text, position] : cases) {
    INFO(text);
    const Error error = errorOf(kMatrix, text);
    CHECK(error.kind == ErrorKind::Notation);
    if (position > 0) CHECK(error.span->position == position);
  }
  CHECK(errorOf(kMatrix, "A = [1, 1/0]").span->position == 8);
  CHECK(errorOf(InputKind::SymmetricMatrix, "é = −1;2\n3;4").span->position == 9);
}

TEST_CASE("blocks, a lost superscript and a modulus are not misread", "[notation]") {
  checkAll(kMatrix, "notation",
           {"[[1 2] [3 4]; [5 6] [7 8]]", "[1 2; [3 4], [5 6]]", "(1, 2, 3)T", "[1 2; 3 4]t", "[1 2; 3 4] mod p"});
  checkEach(kMatrix, {{"[[1 2]; [3 4]]", "[1, 2; 3, 4]"}, {"[1 2]*t", "[t, 2*t]"}});
}

TEST_CASE("sizes are not taken for entries", "[notation]") {
  checkAll(kMatrix, "notation",
           {"matrix(2,2)", "matrix(3);", "matrix(2, 2, i, j, i+j)", "Matrix(2, 3, [1, 2, 3, 4])", "vector(3)",
            "vector(3, k, k^2)"});
  checkAll(kMatrix, "[1, 2; 3, 4]", {"matrix(1, 2; 3, 4)", "matrix([1, 2], [3, 4])", "Matrix([[1, 2], [3, 4]])"});
  checkAll(kVector, "[1, 2, 3]", {"vector(1, 2, 3)", "vector([1, 2, 3])", "Qfb(1, 2, 3)"});
}

TEST_CASE("a prime on complex entries says that it does not conjugate", "[notation]") {
  checkEach(kMatrix, {{"[1 2i]'", "[1; 2*i]?"},
                      {"[1 2i].'", "[1; 2*i]"},
                      {"[1, 2*i]~", "[1; 2*i]"},
                      {"[1 2i]^T", "[1; 2*i]"},
                      {"[1 2x]'", "[1; 2*x]"}});
}

TEST_CASE("the quick reader of plain lists agrees with the parser", "[notation]") {
  const std::vector<std::string> pieces = {"1", "-2", "+3.5", "4e1", "1/2", ".5",  " ", " ",
                                           ",", ", ", ";",    "\n",  "] [", "],[", "-"};
  Random random(6);
  int plain = 0;
  for (int round = 0; round < 30'000; ++round) {
    std::string text;
    for (int k = random.between(1, 7); k > 0; --k) text += pieces[random.next() % pieces.size()];
    Source source(round % 2 == 0 ? "[" + text + "]" : "[[" + text + "]]");
    const std::optional<PlacedMatrix> quick = readPlainList(source);
    if (!quick) continue;
    INFO(source.text());
    ++plain;
    CHECK(quick->entries == evaluateMatrix(spelledOut(Parser(source).list())).entries);
  }
  CHECK(plain > 1000);
}

TEST_CASE("Matrix Market files are read in every format", "[notation]") {
  const auto file = [](const std::string& format, const std::string& body) {
    return "%%MatrixMarket matrix " + format + "\r\n% a comment\r\n" + body;
  };
  checkEach(kMatrix, {{file("coordinate real general", "2 3 2\n1 3 1.5D+01\n\n2 1 -.5"), "[0, 0, 15; -1/2, 0, 0]"},
                      {file("coordinate integer symmetric", "2 2 2\n1 1 4\n2 1 7\n"), "[4, 7; 7, 0]"},
                      {file("coordinate real skew-symmetric", "2 2 1\n2 1 7"), "[0, -7; 7, 0]"},
                      {file("coordinate pattern symmetric", "2 2 1\n2 1"), "[0, 1; 1, 0]"},
                      {file("coordinate complex hermitian", "2 2 1\n2 1 1 2"), "[0, 1-2*i; 1+2*i, 0]"},
                      {file("array real general", "2 2\n1\n2\n3\n4"), "[1, 3; 2, 4]"},
                      {file("array real symmetric", "2 2\n1\n2\n3"), "[1, 2; 2, 3]"},
                      {file("coordinate real general", "99999 99999 1\n1 1 1"), "limit"}});
  for (const char* body : {"2 2 2\n1 1 1", "2 2 1\n1 1 1\n2 2 1", "2 2 1\n0 1 1", "2 2 1\n3 1 1", "2 2 2\n1 2 1\n2 1 1",
                           "2 2 1\n1 1 nan", "2 2 1\n1 1", "2 3 0", ""}) {
    checkAll(kMatrix, "notation", {file("coordinate real symmetric", body)});
  }
}

}  // namespace quadrica::test
