#include "calculators/working/working_kind.hpp"

#include "base/text.hpp"
#include "calculators/kit/read_equations.hpp"
#include "calculators/kit/read_input.hpp"

namespace quadrica::working {
namespace {

using enum WorkingKind;
constexpr auto kNowhere = std::string::npos;

constexpr std::pair<const char*, const char*> kNames[] = {{"rows", "row moves"},
                                                          {"congruence", "paired row and column moves"},
                                                          {"equal", "equal expressions"},
                                                          {"equations", "systems of equations"},
                                                          {"reduction", "a reduction of binary forms"}};

/// Empty if the line is no matrix.
Matrix<Scalar> matrixIn(const WorkingLine& line) {
  try {
    return readInput({.kind = InputKind::System, .entries = Entries::Letters}, line.text, {}).matrix.entries;
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Internal) throw;
    return {};
  }
}

/// Whether the text has one equals sign between each two commas, semicolons or line ends, and something before it.
bool isSystem(const WorkingLine& line) {
  const std::string& text = line.text;
  for (std::size_t at = text.find('='); at != kNowhere; at = text.find('=', at + 1)) {
    const std::size_t before = at == 0 ? kNowhere : text.find_last_not_of(" \t\r", at - 1);
    if (before == kNowhere || text[before] == '\n') return false;
    const std::string_view between = std::string_view(text).substr(at + 1, text.find('=', at + 1) - at - 1);
    const bool isParted = between.find_first_of(",;\n\\") != kNowhere || between.find(" or ") != kNowhere ||
                          between.find(" and ") != kNowhere;
    if (text.find('=', at + 1) != kNowhere && !isParted) return false;
  }
  return text.find('=') != kNowhere && text.find('[') == kNowhere && text.find("det") == kNowhere;
}

std::vector<WorkingKind> kindsOfMatrices(const std::vector<WorkingLine>& lines) {
  std::vector<Matrix<Scalar>> matrices;
  for (const WorkingLine& line : lines) {
    if (Matrix<Scalar> a = matrixIn(line); !a.empty()) matrices.push_back(std::move(a));
    // Only square ones need a further look.
    if (!matrices.empty() && !matrices[0].isSquare()) break;
  }
  if (matrices.empty()) return {Rows};
  const Matrix<Scalar>& first = matrices[0];
  if (first.rows() == 1 && first.columns() == 3) return {Reduction};
  if (first.entries().size() == 1) return {hasLetters(first) && lines.size() > 1 ? Reduction : Equal};
  if (!first.isSquare() || !first.isSymmetric()) return {Rows};
  // Row moves on a symmetric matrix leave it so only by chance, but may end in a diagonal one.
  const auto isSymmetric = [](const Matrix<Scalar>& a) { return a.isSquare() && a.isSymmetric(); };
  const auto symmetric = static_cast<std::size_t>(std::count_if(matrices.begin(), matrices.end(), isSymmetric));
  const auto isTelling = [&](const Matrix<Scalar>& a) { return isSymmetric(a) && !a.isDiagonal(); };
  const bool isPaired = symmetric == matrices.size() || (2 * symmetric > matrices.size() &&
                                                         std::any_of(matrices.begin() + 1, matrices.end(), isTelling));
  return isPaired ? std::vector{Congruence, Rows} : std::vector{Rows, Congruence};
}

}  // namespace

const char* nameOf(WorkingKind kind) { return kNames[static_cast<int>(kind)].first; }
const char* descriptionOf(WorkingKind kind) { return kNames[static_cast<int>(kind)].second; }

std::vector<WorkingKind> kindsOf(const std::string& text, const std::string& chosen) {
  for (const WorkingKind kind : {Rows, Congruence, Equal, Equations, Reduction}) {
    if (chosen == nameOf(kind)) return {kind};
  }
  const std::vector<WorkingLine> lines = linesOf(text, Equations);
  if (lines.empty()) return {Rows};
  const auto systems = static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), isSystem));
  if (2 * systems > lines.size() && (lines.size() > 1 || text.find_first_of(",;\n") != kNowhere)) return {Equations};
  const auto hasEquals = [](const WorkingLine& line) { return line.text.find('=') != kNowhere; };
  // "A = […] ~ …" only names its first matrix.
  const bool isChain = lines.size() == 1 ? hasEquals(lines[0]) : std::any_of(lines.begin() + 1, lines.end(), hasEquals);
  if (isChain || text.find("det") != kNowhere) {
    const bool mayBeEquation = systems > 0 && std::any_of(text.begin(), text.end(), isLatinLetter);
    return mayBeEquation ? std::vector{Equal, Equations} : std::vector{Equal};
  }
  if (lines.size() > 1 && lines[0].text.find_first_of("[,;\n") == kNowhere && text.find("->") == kNowhere &&
      text.find("→") == kNowhere && text.find('~') == kNowhere && matrixIn(lines[0]).entries().size() <= 1) {
    return {Equal};
  }
  return kindsOfMatrices(lines);
}

std::vector<WorkingLine> linesOf(const std::string& text, WorkingKind kind) {
  std::vector<WorkingLine> lines = splitWorking(text, kind == Equal);
  if (lines.size() != 1 || (kind != Equations && kind != Reduction)) return lines;
  // Forms, whole systems, or equations in one unknown may stand one below the other.
  std::vector<WorkingLine> parts = splitAtLineEnds(lines[0]);
  std::string letters = lines[0].text;
  for (std::size_t at = letters.find(" or "); at != kNowhere; at = letters.find(" or ")) letters.erase(at, 3);
  std::erase_if(letters, [](char c) { return c < 'a' || c > 'z'; });
  const bool hasOneUnknown = !letters.empty() && letters.find_first_not_of(letters[0]) == kNowhere &&
                             lines[0].text.find(letters.substr(0, 1) + "2") == kNowhere &&
                             lines[0].text.find('_') == kNowhere;
  const auto isWhole = [&](const WorkingLine& part) {
    return isSystem(part) && (hasOneUnknown || part.text.find('=') != part.text.rfind('='));
  };
  return kind == Reduction || std::all_of(parts.begin(), parts.end(), isWhole) ? parts : lines;
}

}  // namespace quadrica::working
