#include "ui/shell/sidebar.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "report/html_writer.hpp"
#include "report/mathml_writer.hpp"
#include "ui/host.hpp"
#include "ui/sheet/sheet_html.hpp"
#include "ui/shell/search.hpp"
#include "ui/views/blocks.hpp"
#include "ui/views/contents.hpp"
#include "ui/views/icons.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kMargin = 14;
constexpr float kSearchHeight = 70;

}  // namespace

void Sidebar::show(const Mode& mode, std::string address) {
  current_ = std::move(address);
  query_.clear();
  const std::string* group = nullptr;
  for (const Destination& destination : mode.destinations()) {
    if (destination.address != current_) continue;
    if (unfolded_.contains(destination.group)) return;
    group = &destination.group;
  }
  if (group) unfolded_ = {*group};
  // A lone group has nothing to make room for.
  const std::vector<Destination>& all = mode.destinations();
  const auto fitsIn = [&](const Destination& other) { return other.group.empty() || other.group == all.back().group; };
  if (std::all_of(all.begin(), all.end(), fitsIn)) unfolded_.insert(all.back().group);
}

void Sidebar::find(const Modes& modes) {
  std::vector<const Destination*> all;
  std::map<const Destination*, std::string> modeNames;
  for (const auto& mode : modes) {
    for (const Destination& destination : mode->destinations()) {
      all.push_back(&destination);
      modeNames[&destination] = mode->name();
    }
  }
  found_.clear();
  for (const Destination* destination : search(all, query_)) {
    // A calculator may be listed under two chapters.
    const auto same = [&](const Destination& other) { return other.address == destination->address; };
    if (std::any_of(found_.begin(), found_.end(), same)) continue;
    const std::string place = destination->group.empty() ? "" : " · " + destination->group;
    found_.push_back(
        {.title = destination->title, .address = destination->address, .detail = modeNames[destination] + place});
  }
}

void Sidebar::draw(const Modes& modes, const Mode& mode, ImVec2 corner, ImVec2 size) {
  const float width = size.x - 2 * kMargin;
  beginPane(Pane::Search, corner, {size.x, kSearchHeight}, kMargin, theme().panel);
  space(16);
  const FieldOptions options{.label = "Search", .placeholder = "Search", .shape = FieldOptions::Shape::Search};
  const FieldEvents events = textField("search", query_, width, options);
  if (events.edited) find(modes);
  const bool searching = !trim(query_).empty();
  if (events.submitted && searching && !found_.empty()) host().navigate(found_.front().address);
  endPane();

  beginPane(Pane::Chapters, corner + ImVec2{0, kSearchHeight}, size - ImVec2{0, kSearchHeight}, kMargin, theme().panel);
  space(4);
  if (!searching) {
    drawChapters(mode, width);
  } else if (found_.empty()) {
    paragraph("Nothing has these words. Try fewer, or others.", {.size = kSmallSize, .width = width}, theme().muted);
  } else {
    for (const Destination& destination : found_) destinationRow(destination, width);
  }
  space(24);
  endPane();
}

void Sidebar::drawChapters(const Mode& mode, float width) {
  constexpr float kIndent = 16;
  std::string_view group;
  bool unfolded = true;
  for (const Destination& destination : mode.destinations()) {
    if (destination.unlisted) continue;
    if (destination.group != group) {
      group = destination.group;
      unfolded = group.empty() || drawChapterRow(destination.group, width);
    }
    if (!unfolded) continue;
    const float indent = group.empty() ? 0 : kIndent;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + indent);
    destinationRow(destination, width - indent, destination.address == current_);
  }
}

bool Sidebar::drawChapterRow(const std::string& group, float width) {
  space(4);
  const Typeset title = typeset(Prose(group), {.size = kSmallSize, .width = width - 34, .bold = true});
  const float height = std::max(title.height() + 12, controlHeight());
  const Target state = target(group, group, {width, height}, {}, unfolded_.contains(group));
  if (state.clicked && unfolded_.erase(group) == 0) unfolded_.insert(group);
  const bool unfolded = unfolded_.contains(group);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 corner = ImGui::GetItemRectMin();
  if (state.hovered) list.AddRectFilled(corner, ImGui::GetItemRectMax(), faded(theme().accent, 0.07F), 7);
  const float top = (height - title.height()) / 2;
  drawIcon(unfolded ? Icon::Down : Icon::Right, corner + ImVec2{13, top + 11}, theme().muted);
  title.draw(list, corner + ImVec2{26, top}, theme().ink);
  return unfolded;
}

std::string chaptersHtml(const Modes& modes, const Mode& mode) {
  std::string loose;
  for (const auto& other : modes) {
    if (other.get() != &mode) loose += linkItemHtml(other->name(), other->destinations().front().address);
  }
  std::string groups;
  std::string items;
  std::vector<Destination> all = mode.destinations();
  std::erase_if(all, [](const Destination& destination) { return destination.unlisted; });
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Destination& destination = all[i];
    const std::string words = destination.title + (destination.detail.empty() ? "" : ": " + destination.detail);
    (destination.group.empty() ? loose : items) += linkItemHtml(words, destination.address);
    if (items.empty() || (i + 1 < all.size() && all[i + 1].group == destination.group)) continue;
    groups += htmlElement("details", htmlElement("summary", escapeHtml(destination.group)) + htmlElement("ul", items));
    items.clear();
  }
  return (loose.empty() ? "" : htmlElement("ul", loose)) + groups;
}

}  // namespace quadrica::ui
