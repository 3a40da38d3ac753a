#include "ui/calculate/grid_editor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.hpp"
#include "ui/views/blocks.hpp"
#include "ui/widgets.hpp"

namespace quadrica::ui {
namespace {

constexpr float kGap = 4;
constexpr float kLeastCell = 44;
constexpr float kMostCell = 84;
constexpr std::size_t kMaxRows = 12;

std::size_t maxColumns(float width) {
  return std::min(kMaxRows, static_cast<std::size_t>((width + kGap) / (kLeastCell + kGap)));
}

/// "Rows − 3 +". Returns the new count.
std::size_t stepper(const std::string& name, std::size_t count, std::size_t most) {
  const auto words = [](const std::string& text, float margin) {
    const ImVec2 pen = ImGui::GetCursorScreenPos() + ImVec2{margin, controlHeight() / 2 + 5};
    drawText(*ImGui::GetWindowDrawList(), pen, text, Face::Text, kSmallSize, theme().muted);
    ImGui::Dummy({measureText(text, Face::Text, kSmallSize).width + margin + 7, controlHeight()});
    ImGui::SameLine();
  };
  ImGui::PushID(name.c_str());
  words(name, 0);
  const bool fewer = button("−", {.look = Look::Quiet, .spoken = name + ": one fewer"});
  ImGui::SameLine();
  words(std::to_string(count), 5);
  const bool more = button("+", {.look = Look::Quiet, .spoken = name + ": one more"});
  ImGui::PopID();
  return count - (fewer && count > 1) + (more && count < most);
}

}  // namespace

std::string gridText(const TextGrid& cells) {
  TextGrid entries = cells;
  for (std::vector<std::string>& row : entries) {
    for (std::string& entry : row) {
      entry = trim(entry);
      if (entry.empty()) entry = "0";
      // Within one entry a comma is a decimal comma, and a space must not start another entry.
      std::replace(entry.begin(), entry.end(), ',', '.');
      if (entry.find(' ') != std::string::npos) entry.insert(0, "(").append(")");
    }
  }
  return joinMatrix(entries);
}

bool GridEditor::fits(const TextGrid& cells, float width) {
  return cells.empty() || (cells.size() <= kMaxRows && !cells[0].empty() && cells[0].size() <= maxColumns(width));
}

GridEditor::GridEditor(const InputSpec& input, TextGrid cells, std::string text)
    : input_(&input), cells_(std::move(cells)), text_(std::move(text)) {
  if (cells_.empty()) resize(input.kind == InputKind::Vector ? 1 : 3, 3);
  resize(cells_.size(), square() ? cells_.size() : cells_[0].size());
}

bool GridEditor::symmetric() const {
  return input_->kind == InputKind::SymmetricMatrix || input_->kind == InputKind::Form;
}

bool GridEditor::square() const { return symmetric() || input_->kind == InputKind::SquareMatrix; }

void GridEditor::resize(std::size_t rows, std::size_t columns) {
  cells_.resize(rows);
  for (std::vector<std::string>& row : cells_) row.resize(columns);
}

bool GridEditor::draw(float width) {
  const float right = ImGui::GetCursorScreenPos().x + width;
  if (const auto row = std::exchange(focusedRow_, std::nullopt)) focusControl(idOf(nameOfCell(*row, 0)));
  const bool typed = drawCells(width);
  const bool edited = (!fixed_ && drawSizes(width)) || typed;
  if (edited && !stale_) text_ = gridText(cells_);
  return (!fixed_ && drawClearButton(right)) || edited;
}

std::string GridEditor::nameOfCell(std::size_t row, std::size_t column) const {
  return input_->label + ", row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1);
}

void GridEditor::moveOn(std::size_t row, std::size_t column, std::string_view key) const {
  const std::size_t columns = cells_[0].size();
  const std::size_t stride = key == "ArrowUp" || key == "ArrowDown" ? columns : 1;
  const bool backwards = key == "ArrowUp" || key == "ArrowLeft";
  const std::size_t place = row * columns + column;
  if (backwards ? place < stride : place + stride >= cells_.size() * columns) return;
  const std::size_t next = backwards ? place - stride : place + stride;
  focusControl(idOf(nameOfCell(next / columns, next % columns)));
}

bool GridEditor::drawClearButton(float right) {
  if (ImGui::GetItemRectMax().x + 8 + buttonWidth("Clear", Look::Quiet) <= right) {
    ImGui::SameLine(0, 8);
  } else {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() - 8);
  }
  if (!button("Clear", {.look = Look::Quiet, .spoken = "Clear: " + input_->label})) return false;
  cells_.assign(cells_.size(), std::vector<std::string>(cells_[0].size()));
  text_.clear();
  focusControl(idOf(nameOfCell(0, 0)));
  return true;
}

bool GridEditor::drawCells(float width) {
  const std::size_t columns = cells_[0].size();
  const float cellWidth = std::min(kMostCell, std::floor((width + kGap) / static_cast<float>(columns)) - kGap);
  bool edited = false;
  submitted_ = false;
  for (std::size_t row = 0; row < cells_.size(); ++row) {
    for (std::size_t column = 0; column < columns; ++column) {
      if (column > 0) ImGui::SameLine(0, kGap);
      const std::string label = nameOfCell(row, column);
      for (const std::string& key : stateOf(idOf(label)).keys) {
        moveOn(row, column, key);
        submitted_ |= key == "Enter" && row + 1 == cells_.size() && column + 1 == columns;
      }
      std::string& cell = cells_[row][column];
      const FieldOptions options{.label = label, .placeholder = "0", .shape = FieldOptions::Shape::Cell};
      if (!textField(label, cell, cellWidth, options).edited) continue;
      edited = true;
      if (trim(cell).find_first_of("\n\t") != std::string::npos ||
          (cell.size() > 2 && cell.find_first_of(";[") != std::string::npos)) {
        text_ = cell;
        stale_ = true;
      } else if (symmetric()) {
        cells_[column][row] = cell;
      }
    }
    space(kGap);
  }
  return edited;
}

bool GridEditor::drawSizes(float width) {
  const std::size_t oldRows = cells_.size();
  const std::size_t oldColumns = cells_[0].size();
  std::size_t rows = oldRows;
  std::size_t columns = oldColumns;
  if (square()) {
    rows = columns = stepper("Size", rows, maxColumns(width));
  } else if (input_->kind == InputKind::Vector) {
    std::size_t& length = rows > 1 ? rows : columns;
    length = stepper("Length", length, rows > 1 ? kMaxRows : maxColumns(width));
  } else {
    rows = stepper("Rows", rows, kMaxRows);
    ImGui::SameLine(0, 8);
    columns = stepper("Columns", columns, maxColumns(width));
  }
  resize(rows, columns);
  return rows != oldRows || columns != oldColumns;
}

}  // namespace quadrica::ui
