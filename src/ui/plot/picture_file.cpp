#include "ui/plot/picture_file.hpp"

#include <cctype>
#include <utility>

#include "base/text.hpp"
#include "ui/host.hpp"
#include "ui/plot/caption.hpp"
#include "ui/plot/legend.hpp"

namespace quadrica::plot {
namespace {

/// Paints from (0, 0), and returns the size of what it has painted.
ImVec2 paintSheet(ImDrawList& list, const Figure& figure, Stage& stage, Point canvasSize,
                  std::array<Layer, 2>& layers) {
  constexpr float kMargin = 14;
  const auto width = static_cast<float>(std::ceil(canvasSize.x));
  const ui::Typeset title = titleOf(figure, width - 2 * kMargin);
  const Legend legend(figure, width - 2 * kMargin);
  const Canvas canvas{list, {0, std::ceil(title.height()) + kMargin}, canvasSize, layers};
  const ImVec2 size(width, std::ceil(canvas.corner.y + canvasSize.y + legend.height() + kMargin));
  list.AddRectFilled({0, 0}, size, ui::theme().raised);
  title.draw(list, {kMargin, kMargin}, ui::theme().ink);
  stage.paint(figure, canvas);
  if (const Viewport* viewport = stage.viewport()) {
    Pen pen(canvas, stage.area());
    for (const Handle& handle : figure.handles)
      pen.dot(viewport->toPixel(handle.at), dotRadius(1), ui::theme().accent, false);
  }
  legend.paint({list, canvas.onScreen({kMargin, canvasSize.y}), {width - 2 * kMargin, legend.height()}, layers});
  return size;
}

}  // namespace

std::string pngOf(const Figure& figure, Stage& stage, Point canvasSize) {
  const float density = std::max(2.0F, std::ceil(ui::pixelRatio()));
  const ImVec2 scale = std::exchange(ImGui::GetIO().DisplayFramebufferScale, {density, density});
  ImDrawList list(ImGui::GetDrawListSharedData());
  list._ResetForNewFrame();
  list._FringeScale = 1 / density;
  list.PushTextureID(ImGui::GetIO().Fonts->TexID);
  list.PushClipRect({0, 0}, {4096, 4096});
  std::array<Layer, 2> layers;
  const ImVec2 size = paintSheet(list, figure, stage, canvasSize, layers);
  ui::host().uploadGlyphs();
  std::string png = currentDevice()->capture(list, size, density);
  ImGui::GetIO().DisplayFramebufferScale = scale;
  return png;
}

std::string fileNameOf(const Figure& figure) {
  std::string name;
  for (const char c : figure.title.substr(0, 60)) {
    if (isLatinLetter(c) || isDigit(c)) {
      name += static_cast<char>(std::tolower(c));
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  if (!name.empty() && name.back() == '-') name.pop_back();
  return (name.empty() ? "figure" : name) + ".png";
}

}  // namespace quadrica::plot
