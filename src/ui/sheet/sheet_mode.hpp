#pragma once

#include "ui/mode.hpp"
#include "ui/sheet/sheet_view.hpp"
#include "ui/sheet/unfolding.hpp"

namespace quadrica::ui {

/// A mode that describes its page as a sheet. Drawing, the reading view, print and all that unfolds follow from that.
class SheetMode : public Mode {
 public:
  SheetMode() : unfolding_([this] { refresh(foldsInForm_); }) {}

  void draw(float width) final;
  std::string readingInputs() const final;
  std::string readingReport() const final;
  std::vector<std::string> pictures() final { return view_.pictures(); }
  void act(std::string_view name, std::string text) final;

 protected:
  virtual Sheet describe() const = 0;
  /// A field was edited, or a button of the page's own was pressed.
  virtual void respond(std::string_view name, std::string text) = 0;

  /// Forgets all that belonged to the page before. Controls are told apart from those of other pages by `name`.
  void beginPage(std::string name);
  /// Describes the page anew, for the canvas only.
  void redraw();
  /// The same for both views. The reading view writes its form again only if asked to.
  void refresh(bool formToo = false);

  SheetView& view() { return view_; }
  Unfolding& unfolding() { return unfolding_; }

 private:
  SheetView view_;
  Unfolding unfolding_;
  std::string pageName_;
  bool foldsInForm_ = false;
};

}  // namespace quadrica::ui
