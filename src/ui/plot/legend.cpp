#include "ui/plot/legend.hpp"

#include "report/text_writer.hpp"
#include "ui/plot/geometry/ticks.hpp"
#include "ui/plot/palette.hpp"

namespace quadrica::plot {
namespace {

constexpr double kSampleWidth = 26;
constexpr double kTextIndent = kSampleWidth + 8;
constexpr double kEntryGap = 20;

std::string roughly(double level) {
  return toText(numberLabel(level, level == 0 ? 1 : std::pow(10.0, std::floor(std::log10(std::abs(level))) - 2)));
}

}  // namespace

Legend::Legend(const Figure& figure, double width) {
  for (const Surface& surface : figure.surfaces) add(Sample::Solid, surface.style);
  for (const Conic& conic : figure.conics) add(Sample::Line, conic.style);
  for (const Path& path : figure.paths) {
    const bool arrow = path.shape == Path::Shape::Arrow;
    add(path.shape == Path::Shape::Filled ? Sample::Region : arrow ? Sample::Arrow : Sample::Line, path.style);
  }
  for (const Line& line : figure.lines) add(Sample::Line, line.style);
  for (const Dots& dots : figure.dots) {
    if (!dots.points.empty()) add(dots.hollow ? Sample::HollowDot : Sample::Dot, dots.style);
  }
  if (figure.signField) {
    const auto [a, b, c] = figure.signField->coefficients;
    const bool indefinite = b * b - 4 * a * c > 1e-14 * b * b;
    if (indefinite || a + c > 0) add(Sample::Wash, {Colour::Primary, "positive"});
    if (indefinite || a + c < 0) add(Sample::Wash, {Colour::Secondary, "negative"});
  }
  if (figure.contours && figure.contours->levels.size() > 1) {
    const std::vector<double>& levels = figure.contours->levels;
    add(Sample::Bands, {.legend = "levels from " + roughly(levels.front()) + " to " + roughly(levels.back())});
  }
  layOut(width);
}

void Legend::add(Sample sample, const Style& style) {
  if (style.legend.empty()) return;
  auto entry =
      std::find_if(entries_.begin(), entries_.end(), [&](const Entry& other) { return other.name == style.legend; });
  if (entry == entries_.end()) entry = entries_.insert(entry, {style.legend});
  auto& samples = entry->samples;
  if (std::none_of(samples.begin(), samples.end(), [&](const auto& other) { return other.first == sample; })) {
    samples.emplace_back(sample, style);
  }
}

void Legend::layOut(double width) {
  Point next;
  for (Entry& entry : entries_) {
    entry.text =
        ui::typeset(Prose(entry.name), {.size = ui::kSmallSize, .width = static_cast<float>(width - kTextIndent)});
    if (next.x + kTextIndent + entry.text.width > width) next = {0, height_};
    entry.corner = next;
    next.x += kTextIndent + entry.text.width + kEntryGap;
    height_ = std::max(height_, std::ceil(next.y + entry.text.height()));
  }
}

void Legend::paint(const Canvas& canvas) const {
  Pen pen(canvas, {{}, canvas.size});
  for (const Entry& entry : entries_) {
    const Point middle = entry.corner + Point{kSampleWidth / 2, entry.text.ascent - 0.34 * ui::kSmallSize};
    for (const auto& [sample, style] : entry.samples) paintSample(pen, sample, style, middle);
    entry.text.draw(canvas.list, canvas.onScreen(entry.corner + Point{kTextIndent, 0}), ui::theme().ink);
  }
}

void Legend::paintSample(Pen& pen, Sample sample, const Style& style, Point middle) {
  const ImU32 colour = colourOf(style.colour);
  const Polyline line{middle - Point{kSampleWidth / 2 - 1, 0}, middle + Point{kSampleWidth / 2 - 1, 0}};
  const auto box = [&](double left, double right) {
    return Polyline{middle + Point{left, -6}, middle + Point{right, -6}, middle + Point{right, 6},
                    middle + Point{left, 6}};
  };
  switch (sample) {
    case Sample::Line: return pen.stroke(line, style);
    case Sample::Arrow: return pen.stroke(pen.arrowHead(line, style), style);
    case Sample::Dot:
    case Sample::HollowDot: return pen.dot(middle, dotRadius(1), colour, sample == Sample::HollowDot);
    case Sample::Region:
      pen.fill(box(-10, 10), ui::faded(colour, kWash));
      return pen.stroke(outlineOf(box(-10, 10), Path::Shape::Closed), {.colour = style.colour, .thin = true});
    case Sample::Wash: return pen.fill(box(-10, 10), ui::faded(colour, 1.4F * kWash));
    case Sample::Solid:
      return pen.fill(box(-10, 10), ui::faded(surfaceColourOf(style.colour), ui::theme().dark ? 1 : 0.7F));
    case Sample::Bands:
      for (const float height : {-1.0F, -0.4F, 0.4F, 1.0F}) {
        const double left = height < -0.5 ? -12 : height < 0 ? -6 : height < 0.5 ? 0 : 6;
        pen.fill(box(left, left + 6),
                 ui::faded(colourOf(height < 0 ? Colour::Primary : Colour::Secondary), kDeepWash * std::abs(height)));
      }
  }
}

}  // namespace quadrica::plot
