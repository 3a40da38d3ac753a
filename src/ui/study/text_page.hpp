#pragma once

#include "ui/study/study_page.hpp"

namespace quadrica::ui {

/// A page of Learn whose text comes from the core. It keeps what the reader has done to its figure.
class TextPage : public StudyPage {
 public:
  explicit TextPage(const std::string& path);

  void act(std::string_view action, const std::string& text) override;

 protected:
  /// Adds the text to the sheet. Returns false, and says that it is loading, if it has not arrived.
  bool addText(Sheet& sheet) const;

 private:
  void addBlocks(const std::vector<TopicBlock>& blocks, Elements& elements) const;
  Element card(const TopicBlock& block, Element::Tone tone, Element::Kind title) const;
  void addFigure(const TopicBlock& block, Elements& elements) const;
  void redraw(TopicBlock& block, const InputTexts& changes, FigureView::Cause cause);

  std::vector<TopicBlock> blocks_;
  /// Of the figure, of which a page has at most one.
  int version_ = 0;
  FigureView::Cause cause_ = FigureView::Cause::Typing;
  /// Its inputs have changed since the running calculation began.
  bool outdated_ = false;
  /// Its last inputs gave no figure, so that an earlier one is still shown.
  bool failed_ = false;
  Request textRequest_;
  Request figureRequest_;
};

}  // namespace quadrica::ui
