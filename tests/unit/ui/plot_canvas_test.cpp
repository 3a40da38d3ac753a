#include <catch2/catch_test_macros.hpp>

#include "ui/plot/caption.hpp"
#include "ui/plot/interactive_canvas.hpp"
#include "ui/plot/passes.hpp"
#include "ui/plot/picture_file.hpp"
#include "ui/widgets.hpp"

namespace quadrica::plot {
namespace {

using Cause = FigureView::Cause;
using Texts = std::vector<std::string>;

/// Counts the pictures that it is asked for.
struct CountingDevice final : Device {
  ImTextureID createTexture() override { return this; }
  void deleteTexture(ImTextureID) override {}
  void render(const Picture&, ImTextureID) override { ++rendered; }
  ImDrawCallback premultipliedBlending() const override {
    return [](const ImDrawList*, const ImDrawCmd*) {};
  }
  std::string capture(ImDrawList&, ImVec2, float) override { return {}; }

  int rendered = 0;
};

/// A page with one canvas in its top left corner, and a user.
class Bench {
 public:
  explicit Bench(const Figure& figure) {
    ui::createContext();
    ImGui::GetIO().DisplaySize = {800, 800};
    canvas.show(figure, Cause::Typing);
    frame();
    frame();
  }
  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;
  ~Bench() {
    currentDevice().reset();
    ImGui::DestroyContext();
  }

  /// Draws a frame, in which a key is pressed in one of the canvas's controls. Returns the texts of its edits.
  Texts frame(std::string_view control = {}, const std::string& key = {}, float scroll = 0) {
    std::vector<InputEdit> edits;
    ui::beginFrame(scroll);
    ui::beginPane(ui::Pane::Page, {0, 0}, {800, 800}, 0, ui::theme().paper);
    if (!control.empty()) ui::receiveControlEvent(ui::idOf(control), "key", key);
    canvas.draw(500, edits);
    ui::endPane();
    ui::endFrame();
    Texts texts;
    for (const InputEdit& edit : edits) texts.push_back(edit.input + "=" + edit.text);
    return texts;
  }

  ImVec2 pixelOf(Point value) {
    const Point pixel = canvas.stage().viewport()->toPixel(value);
    return ImVec2(pixel.x, pixel.y);
  }
  Texts pointAt(Point value) {
    ImGui::GetIO().AddMousePosEvent(pixelOf(value).x, pixelOf(value).y);
    return frame();
  }
  Texts press(bool down) {
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down);
    return frame();
  }

  InteractiveCanvas canvas;
};

Figure withHandleAt(Point at) {
  Figure figure;
  figure.conics = {Conic{{1, 0, 1, 0, 0, -4}}};
  figure.dots = {Dots{{{-4, -4}, {4, 4}}}};
  figure.handles = {{at, "P", "(", ")"}};
  figure.newPoint = Handle{{}, "points", "1, 1; "};
  return figure;
}

}  // namespace

TEST_CASE("Dragging a handle rewrites its input, in a view that holds still until something is typed", "[plot]") {
  Bench bench(withHandleAt({1, 1}));
  const ImVec2 origin = bench.pixelOf({});
  bench.pointAt({1, 1});
  CHECK(bench.press(true).empty());
  CHECK(bench.pointAt({2.51, -1.29}) == Texts{"P=(2.5, -1.3)"});
  CHECK(bench.frame().empty());

  // A report that lags behind, and would need another view.
  bench.canvas.show(withHandleAt({40, 1}), Cause::FigureEdit);
  CHECK(bench.frame().empty());
  CHECK(bench.canvas.figure().handles[0].at.x == 2.5);
  CHECK(bench.pointAt({3, 0}) == Texts{"P=(3, 0)"});
  CHECK(bench.press(false).empty());
  CHECK(bench.pixelOf({}).x == origin.x);

  bench.canvas.show(withHandleAt({40, 1}), Cause::Typing);
  bench.frame();
  CHECK(bench.pixelOf({40, 1}).x < 500);
}

TEST_CASE("A click on empty space adds a point, and a drag there pans", "[plot]") {
  Bench bench(withHandleAt({1, 1}));
  bench.pointAt({-2, 3});
  bench.press(true);
  CHECK(bench.press(false) == Texts{"points=1, 1; -2, 3"});

  const ImVec2 target = bench.pixelOf({0, 2});
  bench.press(true);
  bench.pointAt({0, 2});
  CHECK(bench.press(false).empty());
  CHECK(std::abs(bench.pixelOf({-2, 3}).x - target.x) < 1.5);
  CHECK(std::abs(bench.pixelOf({-2, 3}).y - target.y) < 1.5);
}

TEST_CASE("Wheel and vertical swipes scroll the page until the figure is clicked", "[plot]") {
  Bench bench(withHandleAt({1, 1}));
  const ImVec2 empty = bench.pixelOf({-3, 0});
  CHECK_FALSE(figureTakesWheel(empty, 100, false));
  CHECK_FALSE(figureTakesDrag(empty, {2, 10}));
  CHECK(figureTakesDrag(empty, {10, 2}));
  CHECK(figureTakesDrag(bench.pixelOf({1, 1}), {2, 10}));
  CHECK(figureTakesWheel(empty, 100, true));
  CHECK_FALSE(figureTakesPinch({700, 100}, {}, 2));

  bench.pointAt({-3, 0});
  bench.press(true);
  bench.press(false);
  CHECK(figureTakesWheel(empty, 100, false));
  CHECK(figureTakesDrag(empty, {2, 10}));
  bench.frame({}, {}, 20);
  CHECK_FALSE(figureTakesWheel(empty, 100, false));
}

TEST_CASE("Keys move the view and the handles", "[plot]") {
  Bench bench(withHandleAt({1, 1}));
  const float home = bench.pixelOf({3, 0}).x;
  bench.frame("figure", "+");
  CHECK(bench.pixelOf({3, 0}).x > home + 20);
  bench.frame("figure", "0");
  bench.frame("figure", "ArrowRight");
  CHECK(std::abs(bench.pixelOf({3, 0}).x - home + 30) < 0.01);
  CHECK(bench.frame("handle 0", "ArrowUp") == Texts{"P=(1, 1.1)"});
  CHECK(bench.frame("handle 0", "ArrowLeft") == Texts{"P=(0.9, 1.1)"});
  CHECK(bench.frame("figure", "Enter").size() == 1);
}

TEST_CASE("Shaders run again for a new view or a new context, but not for scrolling", "[plot]") {
  Bench bench(withHandleAt({1, 1}));
  for (int context = 0; context < 2; ++context) {
    const auto device = std::make_shared<CountingDevice>();
    currentDevice() = device;
    bench.frame();
    bench.frame({}, {}, 50);
    CHECK(device->rendered == 1);
    bench.frame("figure", "-");
    CHECK(device->rendered == 2);
  }
}

TEST_CASE("A malformed stack program never reaches the shader", "[plot]") {
  using Code = Instruction::Code;
  CHECK(contoursPass({{{Code::X}, {Code::Y}, {Code::Add}, {Code::Sin}}}, {}));
  CHECK_FALSE(contoursPass({{{Code::X}, {Code::Add}}}, {}));
  CHECK_FALSE(contoursPass({{{Code::X}, {Code::Y}}}, {}));
  Contours deep{std::vector<Instruction>(Contours::kMaxStackDepth + 1, {Code::X})};
  deep.program.insert(deep.program.end(), Contours::kMaxStackDepth, {Code::Add});
  CHECK_FALSE(contoursPass(deep, {}));
}

TEST_CASE("Extreme and undefined coordinates are drawn as finite vertices", "[plot]") {
  for (const double odd : {0.0, 1e-320, 1e30, 1e299, 1.7e308, kInfinity, std::nan("")}) {
    for (const int kind : {0, 1, 2, 3}) {
      CAPTURE(odd, kind);
      Figure figure;
      figure.spatial = kind == 0;
      figure.yAxis.logarithmic = kind == 1;
      figure.equalScales = kind == 2;
      if (kind == 2) figure.view = Box{{-1, -1}, {1, 1}};
      const Polyline points{{0, 0}, {odd, 0}, {0, -odd, odd}, {-odd, odd}};
      figure.paths = {{points, {.dashed = true}, Path::Shape::Filled}, {points, {}, Path::Shape::Arrow}, {}};
      figure.dots = {{points, {}, {Formula::letter("A"), Formula::letter("B")}}};
      figure.lines = {{{odd, 0}, {1, odd}}};
      figure.conics = {Conic{{odd, 1, 1, 0, odd, -1}}};
      figure.surfaces = {{{odd, 0, 0, 0, 1, 0, 0, 0, 1}, {}, -odd}};
      figure.handles = {Handle{{odd, 0}}};
      Bench bench(figure);
      const ImVector<ImDrawVert>& vertices = ImGui::GetDrawData()->CmdLists[0]->VtxBuffer;
      CHECK(vertices.size() > 20);
      CHECK(std::all_of(vertices.begin(), vertices.end(), [](const ImDrawVert& vertex) {
        return std::abs(vertex.pos.x) < 2000 && std::abs(vertex.pos.y) < 2000;
      }));
    }
  }
}

TEST_CASE("A saved figure is named after its title", "[plot]") {
  CHECK(fileNameOf({.title = "The ellipse x² + y = 1!"}) == "the-ellipse-x-y-1.png");
  CHECK(fileNameOf({.title = "Δ"}) == "figure.png");
}

}  // namespace quadrica::plot
