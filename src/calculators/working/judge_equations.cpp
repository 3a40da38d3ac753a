#include <set>

#include "calculators/kit/read_equations.hpp"
#include "calculators/working/row_wording.hpp"
#include "math/matrices/linear_systems.hpp"
#include "math/polynomials/real_roots.hpp"

namespace quadrica::working {
namespace {

/// Each polynomial is an equation's left side minus its right side.
using System = std::vector<Polynomial>;
using Monomials = std::vector<Monomial>;

/// All that occur, in their usual order, and last the constant.
Monomials monomialsOf(const System& system) {
  std::set<Monomial, Polynomial::LeadsBefore> found{Monomial()};
  for (const Polynomial& equation : system) {
    for (const auto& term : equation.terms()) found.insert(term.first);
  }
  return {found.begin(), found.end()};
}

/// A row for each equation, with the constant on the right side.
Matrix<Scalar> rowsOf(const System& system, const Monomials& monomials) {
  return Matrix<Scalar>::generate(system.size(), monomials.size(), [&](std::size_t i, std::size_t j) {
    return monomials[j].empty() ? -system[i].coefficient({}) : system[i].coefficient(monomials[j]);
  });
}

System joined(System a, const System& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

/// Whether each conclusion is a sum of multiples of the premises by numbers.
bool combines(const System& premises, const System& conclusions) {
  const System all = joined(premises, conclusions);
  return rank(rowsOf(all, monomialsOf(all))) == rank(rowsOf(premises, monomialsOf(all)));
}

RowWords wordsFor(const Monomials& monomials) {
  return {"E", "equation", [monomials](std::size_t j) {
            return monomials[j].empty() ? Prose("on the right side") : prose("before $#$", Polynomial(1, monomials[j]));
          }};
}

/// The polynomial whose zeros are the common solutions of equations in one letter.
Univariate commonZeros(const System& system, const std::string& letter) {
  Univariate common;
  for (const Polynomial& equation : system) common = gcd(common, Univariate::in(letter, equation));
  return common;
}

/// The count of the real zeros of f that g lacks. Neither is 0.
std::size_t zerosBeyond(const Univariate& f, const Univariate& g) {
  const Univariate distinct = squarefreePart(f);
  const Univariate own = distinct / gcd(distinct, g);
  return own.degree() > 0 ? realRoots(own).size() : 0;
}

class EquationJudge : public Judge {
 public:
  using Judge::Judge;

  Judgement judge(const std::string& line) override {
    Formula reading;
    System after = read(line, reading);
    Judgement judgement = last_.empty() ? Judgement() : compare(after);
    judgement.reading = std::move(reading);
    last_ = std::move(after);
    return judgement;
  }

  Outlook outlook() const override {
    const System all = joined(last_, setAside_);
    const Monomials monomials = monomialsOf(all);
    if (degree(monomials[0]) > 1) return {};
    // The order of the equations and of their sides is free, so it is only asked whether each names one unknown.
    Matrix<Scalar> rows = rowsOf(all, monomials);
    Outlook outlook = outlookOfRows(rows, monomials.size() - 1, wordsFor(monomials));
    const Matrix<Scalar> solved = reducedEchelon(rows, rows.columns()).matrix;
    const auto isSolved = [&](std::size_t i) {
      for (std::size_t k = 0; k < solved.rows(); ++k) {
        if (rows.row(i) == solved.row(k) || (-rows).row(i) == solved.row(k)) return true;
      }
      return all[i].degree() == 0;
    };
    outlook.isFinished = true;
    for (std::size_t i = 0; i < rows.rows(); ++i) outlook.isFinished &= isSolved(i);
    outlook.goal = "solved";
    if (!setAside_.empty())
      outlook.hint = "Go back to the equations that were left out, and put in what you have found.";
    return outlook;
  }

  Prose check() const override {
    return "Each move that is named was replayed on the coefficients, and the ranks agree with the verdicts.";
  }

 private:
  /// "x = 2 or x = 3" is one equation: the product.
  System read(const std::string& line, Formula& reading) {
    System system;
    std::vector<Formula> shown;
    for (std::size_t start = 0; start <= line.size();) {
      const std::size_t end = std::min(line.find(" or ", start), line.size());
      Source source(line);
      source.blank(source.text().substr(end));
      source.blank(source.text().substr(0, start));
      const std::vector<Expression> equations = readEquations(source);
      if (equations.size() != 1 && (start > 0 || end < line.size())) {
        throw Error(ErrorKind::Notation, "“or” can only stand between single equations.");
      }
      for (const Expression& equation : equations) {
        const Scalar difference = field_.element(evaluate(equation));
        if (!difference.isPolynomial()) {
          throw Error(ErrorKind::Domain, "Multiply the letters out of the denominators first.", equation.span);
        }
        if (start == 0) system.push_back(difference.numerator());
        if (start > 0) system[0] = system[0] * difference.numerator();
        shown.push_back(start == 0 ? toFormula(equation) : math("\\text{or } #", equation));
      }
      doubts.insert(doubts.end(), source.doubts.begin(), source.doubts.end());
      start = end + 4;
    }
    if (system.empty()) throw Error(ErrorKind::Notation, "There is no equation here.");
    requireHandSize(rowsOf(system, monomialsOf(system)));
    reading = Formula::table(1, std::move(shown));
    return system;
  }

  Judgement compare(const System& after) {
    const System known = joined(last_, setAside_);
    const Monomials monomials = monomialsOf(joined(known, after));
    const RowWords words = wordsFor(monomials);
    const Matrix<Scalar> before = rowsOf(known, monomials);
    const Matrix<Scalar> rows = rowsOf(after, monomials);
    const RowExplanation found = explainRows(before, rows);
    Judgement judgement{.verdict = Verdict::Right, .isConfirmed = replays(found, before, rows)};
    const bool isExplained = !found.has(RowFinding::Kind::Slip) && !found.has(RowFinding::Kind::Unexplained);
    setAside_.clear();
    if (combines(known, after)) {
      for (const Polynomial& equation : known) {
        if (!combines(joined(after, setAside_), {equation})) setAside_.push_back(equation);
      }
      if (isExplained && after.size() == known.size()) {
        judgement.note = movesInWords(found, words);
        judgement.arithmetic = arithmeticOf(found, before, rows, words);
      }
      if (!setAside_.empty()) {
        judgement.note =
            "This follows, but says less than the line before. What it leaves out still holds for the next lines.";
      }
      if (judgement.note.empty()) judgement.note = "The solutions are the same.";
      return judgement;
    }
    if (degree(monomials[0]) > 1) return compareNonlinear(known, after);
    if (combines(known, {Polynomial(field_.element(1))}) && combines(after, {Polynomial(field_.element(1))}) &&
        after.size() != known.size()) {
      return {.verdict = Verdict::Right, .note = "Neither line has a solution."};
    }
    judgement.verdict = Verdict::Wrong;
    judgement.note = after.size() == known.size() ? slipsInWords(found, before, rows, words) : Prose();
    if (!judgement.note.empty()) judgement.arithmetic = arithmeticOf(found, before, rows, words);
    for (std::size_t i = 0; i < after.size() && judgement.note.empty(); ++i) {
      if (!found.rows[i].isInSpan) judgement.note = missedInWords(before, rows.row(i), i);
    }
    // An equation that was only left out is still known.
    for (std::size_t k = 0; k < known.size() && setAside_.size() + after.size() < known.size(); ++k) {
      const System kept = joined(joined(after, setAside_), {known[k]});
      if (!combines(joined(after, setAside_), {known[k]}) && !combines(kept, {Polynomial(field_.element(1))})) {
        setAside_.push_back(known[k]);
      }
    }
    return judgement;
  }

  /// Says what the left side of the equation is, if the earlier ones settle that.
  static Prose missedInWords(const Matrix<Scalar>& before, const std::vector<Scalar>& row, std::size_t index) {
    const std::size_t unknowns = row.size() - 1;
    const auto factors = solve(before.block(0, 0, before.rows(), unknowns).transposed(),
                               Matrix<Scalar>::fromColumn({row.begin(), row.end() - 1}));
    if (!factors) return prose("Equation # does not follow from the line before.", index + 1);
    return prose("With the letters on the left, the right side of equation # is $#$ by the line before, not $#$.",
                 index + 1, dot(factors->entries(), before.column(unknowns)), row.back());
  }

  static Judgement compareNonlinear(const System& before, const System& after) {
    std::vector<Scalar> all;
    for (const Polynomial& equation : joined(before, after)) all.emplace_back(equation);
    const std::vector<std::string> letters = lettersOf(all);
    const System both = joined(before, after);
    const bool isDecidable = letters.size() == 1 && isRational(rowsOf(both, monomialsOf(both)));
    if (!isDecidable) {
      return {
          .verdict = Verdict::Undecided,
          .note = "This is no sum of multiples of the equations before. As they are not linear, it may still follow."};
    }
    const Univariate earlier = commonZeros(before, letters[0]);
    const Univariate later = commonZeros(after, letters[0]);
    const bool loses = !later.isZero() && (earlier.isZero() || zerosBeyond(earlier, later) > 0);
    const bool gains = !earlier.isZero() && (later.isZero() || zerosBeyond(later, earlier) > 0);
    if (loses) {
      return {
          .verdict = Verdict::Wrong,
          .note = gains ? "This has other real solutions than the line before."
                        : "A real solution of the line before was lost, as happens on dividing by what may be 0, or on "
                          "taking only one root."};
    }
    return {.verdict = Verdict::Right,
            .note = gains ? "This follows, but has more solutions than the line before, so test those that you find."
                          : "The real solutions are the same."};
  }

  System last_;
  /// Equations of earlier lines that the last one left out.
  System setAside_;
};

}  // namespace

std::unique_ptr<Judge> judgeOfEquations(const Domain& field) { return std::make_unique<EquationJudge>(field); }

}  // namespace quadrica::working
