#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "report/formula.hpp"

/// A figure is data: what to draw, in the coordinates of the problem. The page decides how it looks.
namespace quadrica {

/// A point or direction. Figures in the plane leave z at 0.
struct Point {
  double x = 0;
  double y = 0;
  double z = 0;
};

/// The roles of colour. Each theme maps them to hues that colour-blind readers can tell apart.
enum class Colour { Primary, Secondary, Tertiary, Quaternary, Muted, Ink };

struct Style {
  Colour colour = Colour::Primary;
  /// The legend's entry, or empty for none. Items with equal entries share one.
  std::string legend;
  bool dashed = false;
  bool thin = false;
};

struct Dots {
  std::vector<Point> points;
  Style style;
  /// A label for each point, or none at all.
  std::vector<Formula> labels;
  bool hollow = false;
};

struct Path {
  enum class Shape {
    Open,
    Arrow,   ///< Open, with a head at the last point.
    Closed,  ///< An outline.
    Filled,  ///< A simple polygon, not necessarily convex, shaded and outlined.
  };
  std::vector<Point> points;
  Style style;
  Shape shape = Shape::Open;
};

/// An unbounded straight line.
struct Line {
  Point through;
  Point direction;
  Style style;
};

/// Mathematics or words centred on a point.
struct Label {
  Point at;
  Formula text;
  Colour colour = Colour::Ink;
};

/// The zeros of ax² + bxy + cy² + dx + ey + f, with x and y measured from `origin`. Degenerate cases are drawn too.
struct Conic {
  std::array<double, 6> coefficients{};
  Style style;
  /// A centre or vertex here keeps a conic far from (0, 0) free of cancellation.
  Point origin;
};

/// Shades the plane by the sign of ax² + bxy + cy²: Primary where positive, Secondary where negative.
struct SignField {
  std::array<double, 3> coefficients{};
};

/// One instruction of a stack program that computes f(x, y).
struct Instruction {
  enum class Code {
    Constant,  ///< Pushes `value`.
    X,
    Y,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    IntegerPower,  ///< Raises the top to the power `value`; the base may be negative.
    Negate,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Abs,
  };
  Code code = Code::Constant;
  double value = 0;
};

/// Level curves of a function, over a shading by its value.
struct Contours {
  static constexpr std::size_t kMaxInstructions = 192;
  static constexpr std::size_t kMaxStackDepth = 12;
  static constexpr std::size_t kMaxLevels = 32;

  std::vector<Instruction> program;
  /// The values of the function at which curves are drawn, in ascending order.
  std::vector<double> levels;
};

/// The zeros of vᵗMv + l·v + constant in space, with v measured from `origin`. Degenerate cases are drawn too.
struct Surface {
  /// M, symmetric, row by row.
  std::array<double, 9> quadratic{};
  std::array<double, 3> linear{};
  double constant = 0;
  Style style;
  Point origin;
};

/// Makes a point of the plane draggable: the input becomes `before`, x, ", ", y, `after`.
struct Handle {
  Point at;
  std::string input;
  std::string before;
  std::string after;
  Formula label;
};

/// A special value on a slider, to which it snaps.
struct SliderMark {
  double value = 0;
  /// The exact value, as it goes into the input.
  std::string text;
  Formula label;
};

/// Sets an input to a number between two bounds.
struct Slider {
  std::string input;
  Formula label;
  double minimum = 0;
  double maximum = 1;
  double step = 0.01;
  double value = 0;
  std::vector<SliderMark> marks;
};

struct Axis {
  Formula label;
  /// The items keep their true values; those not above zero are left out.
  bool logarithmic = false;
  /// Ticks fall on whole numbers only.
  bool integral = false;
  bool hidden = false;
};

struct Box {
  Point low;
  Point high;
};

struct Figure {
  std::string title;
  /// What the picture shows, in a sentence or two, for those who cannot see it.
  std::string description;
  /// A scene in space, to be orbited, instead of a plot in the plane.
  bool spatial = false;
  bool equalScales = true;
  Axis xAxis{Formula::letter("x")};
  Axis yAxis{Formula::letter("y")};
  Axis zAxis{Formula::letter("z")};
  /// What the first view must include. Without it the view fits the dots, paths, labels and handles.
  std::optional<Box> view;

  // Drawn in this order, from back to front.
  std::optional<SignField> signField;
  std::optional<Contours> contours;
  std::vector<Surface> surfaces;
  std::vector<Line> lines;
  std::vector<Path> paths;
  std::vector<Conic> conics;
  std::vector<Dots> dots;
  std::vector<Label> labels;
  std::vector<Handle> handles;

  /// If set, a click on empty space adds a point there, by this handle's rule; its `at` and `label` are unused.
  std::optional<Handle> newPoint;
  std::vector<Slider> sliders;
};

}  // namespace quadrica
