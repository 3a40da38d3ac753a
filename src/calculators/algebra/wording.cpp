#include "calculators/algebra/wording.hpp"

#include <cmath>

#include "calculators/kit/calculator.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kFirstShown = 20;
constexpr std::size_t kLastShown = 4;
constexpr std::size_t kLongestPrimeBits = 4096;

template <class Line>
std::vector<Line> abridgedWith(std::vector<Line> lines, const Line& dots) {
  if (lines.size() <= kFirstShown + kLastShown + 2) return lines;
  lines.erase(lines.begin() + kFirstShown + 1, lines.end() - kLastShown);
  lines[kFirstShown] = dots;
  return lines;
}

}  // namespace

Formula toFormula(const Gaussian& a) { return toFormula(a.toScalar()); }
Value toValue(const Gaussian& a) { return toValue(a.toScalar()); }

Formula powerFormula(Formula base, int exponent) {
  return exponent == 1 ? asFactor(std::move(base)) : math("#^#", asBase(std::move(base)), exponent);
}

Formula toFormula(const std::vector<PrimePower>& factors) {
  std::vector<Formula> powers;
  powers.reserve(factors.size());
  for (const PrimePower& power : factors) powers.push_back(powerFormula(toFormula(power.prime), power.exponent));
  return powers.empty() ? math("1") : joinedBy("·", powers);
}

Formula joinedBy(const char* symbol, const std::vector<Formula>& parts) {
  std::vector<Formula> row;
  for (const Formula& part : parts) {
    if (!row.empty()) row.push_back(Formula::op(symbol));
    row.push_back(part);
  }
  return Formula::row(std::move(row));
}

Formula headedTable(const std::vector<Formula>& heading, const std::vector<std::vector<Formula>>& rows) {
  std::vector<Formula> cells = heading;
  for (const std::vector<Formula>& row : abridgedWith(rows, std::vector(heading.size(), Formula::op("⋮")))) {
    cells.insert(cells.end(), row.begin(), row.end());
  }
  return Formula::table(heading.size(), std::move(cells), 0, true);
}

std::vector<Formula> abridged(std::vector<Formula> lines) { return abridgedWith(std::move(lines), Formula::op("⋮")); }

const Integer& boundedInteger(const Inputs& inputs, std::string_view name, std::size_t mostBits) {
  const Integer& n = inputs.integer(name);
  if (n.bitLength() > mostBits) {
    inputs.refuse(name,
                  "This may have at most " + std::to_string(mostBits) + " bits, about " +
                      std::to_string(mostBits * 301 / 1000) + " digits.",
                  ErrorKind::Limit);
  }
  return n;
}

const Integer& primeInput(const Inputs& inputs, Answer& answer, std::string_view name) {
  const Integer& p = boundedInteger(inputs, name, kLongestPrimeBits);
  const Primality certainty = primality(p);
  if (certainty == Primality::NotPrime) {
    const bool isShort = p.bitLength() <= 256;
    inputs.refuse(name, isShort ? p.toString() + " is not a prime. The next prime is " + nextPrime(p).toString() + "."
                                : "This number is not a prime.");
  }
  if (certainty == Primality::Probable) {
    answer.warn(probablePrimeWarning(prose("$#$", letterFormula(std::string(name)))));
  }
  return p;
}

Prose probablePrimeWarning(const Prose& subject) {
  return subject + prose(
                       " is only a probable prime. It passed the Miller–Rabin test to 25 bases, which is strong "
                       "evidence but no proof. Below $3.3 · 10^{24}$ the test is a proof.");
}

InputSpec inferredRingInput(const std::vector<std::string>& examples, std::string help) {
  InputSpec spec = overInput(examples);
  spec.fallback.clear();
  spec.optional = true;
  spec.help = std::move(help);
  return spec;
}

std::vector<Point> latticePoints(const Point& u, const Point& v, double reach) {
  const double area = u.x * v.y - u.y * v.x;
  const auto bound = static_cast<int>(reach);
  std::vector<Point> points;
  for (int column = -bound; column <= bound; ++column) {
    for (int row = -bound; row <= bound; ++row) {
      const Point point{static_cast<double>(column), static_cast<double>(row)};
      const auto isWhole = [&](const Point& w) { return std::fmod(point.x * w.y - point.y * w.x, area) == 0; };
      if (isWhole(u) && isWhole(v)) points.push_back(point);
    }
  }
  return points;
}

Point toPoint(const Gaussian& a) { return {a.re.toDouble(), a.im.toDouble()}; }

Box boxAround(const std::vector<Point>& points) {
  Box box{points.at(0), points.at(0)};
  for (const Point& point : points) {
    box.low = {std::min(box.low.x, point.x - 1), std::min(box.low.y, point.y - 1)};
    box.high = {std::max(box.high.x, point.x + 1), std::max(box.high.y, point.y + 1)};
  }
  return box;
}

Figure latticeFigure(std::string title, std::string description, double reach) {
  Figure figure{.title = std::move(title), .description = std::move(description)};
  figure.xAxis.integral = true;
  figure.yAxis.integral = true;
  figure.view = Box{{-reach, -reach}, {reach, reach}};
  return figure;
}

Figure gaussianFigure(std::string title, std::string description, double reach) {
  Figure figure = latticeFigure(std::move(title), std::move(description), reach);
  figure.xAxis.label = math("\\op{Re}");
  figure.yAxis.label = math("\\op{Im}");
  return figure;
}

}  // namespace quadrica
