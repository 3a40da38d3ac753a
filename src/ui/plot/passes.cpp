#include "ui/plot/passes.hpp"

#include "ui/plot/palette.hpp"

namespace quadrica::plot {
namespace {

/// Collects a pass. Numbers added under the same name follow one another, as the entries of an array.
class PassWriter {
 public:
  explicit PassWriter(Shader shader) : pass_{shader} {}

  void add(std::string_view name, std::initializer_list<double> numbers) {
    constexpr double kLargest = 1e36;
    auto& uniforms = pass_.uniforms;
    auto found =
        std::find_if(uniforms.begin(), uniforms.end(), [&](const Uniform& other) { return other.name == name; });
    if (found == uniforms.end()) found = uniforms.insert(found, {name});
    for (const double number : numbers)
      found->values.push_back(static_cast<float>(std::clamp(number, -kLargest, kLargest)));
  }
  void addCount(std::string_view name, std::size_t count) { add(name, {static_cast<double>(count)}); }
  void addPair(std::string_view name, Point point) { add(name, {point.x, point.y}); }
  void addTriple(std::string_view name, Point point) { add(name, {point.x, point.y, point.z}); }
  void addColour(std::string_view name, ImU32 colour, float opacity = 1) {
    const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
    add(name, {parts.x, parts.y, parts.z, opacity});
  }
  void addPolynomial(const PixelPolynomial& polynomial) {
    addPair("origin", polynomial.origin);
    addPair("axis", polynomial.axis);
    addPair("quadratic", polynomial.quadratic);
    addPair("linear", polynomial.linear);
    add("constant", {polynomial.constant});
  }

  Pass finish() { return std::move(pass_); }

 private:
  Pass pass_;
};

bool isRunnable(const std::vector<Instruction>& program) {
  using Code = Instruction::Code;
  static_assert(
      static_cast<int>(Code::Y) == 2 && static_cast<int>(Code::Power) == 7 && static_cast<int>(Code::Abs) == 22,
      "shaders/contours.frag repeats the codes");
  std::size_t depth = 0;
  for (const Instruction& instruction : program) {
    const std::size_t operands = instruction.code <= Code::Y ? 0 : instruction.code <= Code::Power ? 2 : 1;
    if (depth < operands) return false;
    depth = depth - operands + 1;
    if (depth > Contours::kMaxStackDepth) return false;
  }
  return depth == 1 && program.size() <= Contours::kMaxInstructions;
}

}  // namespace

Pass signFieldPass(const SignField& field, const Viewport& viewport) {
  const auto [a, b, c] = field.coefficients;
  PassWriter pass(Shader::SignField);
  pass.addPolynomial(toPixels({{a, b, c}}, viewport));
  pass.addColour("positive", colourOf(Colour::Primary), kWash);
  pass.addColour("negative", colourOf(Colour::Secondary), kWash);
  return pass.finish();
}

std::optional<Pass> contoursPass(const Contours& contours, const Viewport& viewport) {
  if (!isRunnable(contours.program)) return std::nullopt;
  PassWriter pass(Shader::Contours);
  for (const Instruction& instruction : contours.program) {
    pass.add("program", {static_cast<double>(instruction.code), instruction.value});
  }
  if (contours.program.size() % 2 == 1) pass.add("program", {0, 0});
  pass.addCount("instructionCount", contours.program.size());
  const std::size_t levelCount = std::min(contours.levels.size(), Contours::kMaxLevels);
  for (std::size_t i = 0; i < levelCount; ++i) pass.add("levels", {contours.levels[i]});
  pass.addCount("levelCount", levelCount);
  pass.add("anchor", {viewport.x().anchor, viewport.y().anchor});
  pass.add("centre", {viewport.x().centre, viewport.y().centre});
  pass.add("unitsPerPixel", {1 / viewport.x().pixelsPerUnit, 1 / viewport.y().pixelsPerUnit});
  pass.addColour("low", colourOf(Colour::Primary), kDeepWash);
  pass.addColour("high", colourOf(Colour::Secondary), kDeepWash);
  pass.addColour("ink", ui::theme().ink, 0.42F);
  return pass.finish();
}

Pass conicPass(const PixelConic& zeros, const Style& style) {
  PassWriter pass(Shader::Conic);
  pass.addCount("curved", zeros.curve ? 1 : 0);
  if (zeros.curve) pass.addPolynomial(*zeros.curve);
  for (const Line& line : zeros.lines)
    pass.add("lines", {line.through.x, line.through.y, line.direction.x, line.direction.y});
  pass.addCount("lineCount", zeros.lines.size());
  for (const Point& vertex : zeros.vertices) pass.addPair("points", vertex);
  if (zeros.point) pass.addPair("points", *zeros.point);
  pass.addCount("pointCount", zeros.point ? 1 : zeros.vertices.size());
  pass.addColour("colour", colourOf(style.colour));
  pass.add("width", {zeros.point ? 9 : widthOf(style)});
  pass.add("dash", {kDash, style.dashed && !zeros.point ? kDashGap : 0});
  return pass.finish();
}

Pass surfacePass(const Scene& scene, const Camera& camera, const Box& area) {
  PassWriter pass(Shader::Surface);
  pass.addPair("middle", centreOf(area));
  pass.add("pixelsPerUnit", {camera.pixelsPerUnit(area)});
  pass.addCount("patchCount", scene.patches().size());
  for (const auto& [form, bounds] : scene.patches()) {
    for (const Point& direction : camera.frame()) pass.addTriple("turn", intoFrame(form.axes, direction));
    pass.addTriple("shift", intoFrame(form.axes, -1 * form.origin));
    pass.addTriple("quadratic", form.quadratic);
    pass.add("slopeConstantKind", {form.slope, form.constant, static_cast<double>(form.kind)});
    pass.addTriple("low", bounds.low);
    pass.addTriple("high", bounds.high);
    pass.addColour("colour", surfaceColourOf(form.colour));
  }
  pass.addColour("edgeInk", ui::theme().dark ? IM_COL32_WHITE : IM_COL32_BLACK, ui::theme().dark ? 0.55F : 0.3F);
  pass.add("pallor", {ui::theme().dark ? 0.0 : 0.34});
  return pass.finish();
}

}  // namespace quadrica::plot
