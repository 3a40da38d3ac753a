#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/route.hpp"

namespace quadrica::ui {

/// A page that the sidebar lists and the search finds.
struct Destination {
  std::string title;
  std::string address;
  /// The heading that it is listed under. Without one it stands by itself.
  std::string group;
  std::string summary;
  /// Further words to find it by.
  std::string keywords;
  /// A second line in the list. The search passes over destinations that have one.
  std::string detail;
  /// Only the search leads to it.
  bool unlisted = false;
};

/// One of the page's main activities, such as Calculate. `App` makes the modes, and gives each a tab.
class Mode {
 public:
  virtual ~Mode() = default;

  virtual std::string_view name() const = 0;
  /// In the sidebar's order. The first is where the mode's tab leads.
  virtual const std::vector<Destination>& destinations() const = 0;

  /// Shows the route, or returns false if it is not one of this mode's.
  virtual bool open(const Route& route) = 0;
  /// Another mode is shown from now on.
  virtual void close() {}
  virtual std::string title() const = 0;

  /// Whether it takes more of a wide window than one column of text, for figures beside that.
  virtual bool wide() const { return false; }

  /// Called after every event and timer, also in the reading view, where no frames are drawn.
  virtual void update() {}
  /// Draws the page from ImGui's cursor down.
  virtual void draw(float width) = 0;

  /// The reading view's HTML: the heading and form, which are written when a route opens, and what follows them, which
  /// is written again after `changed()`. Both are also what is printed.
  virtual std::string readingInputs() const = 0;
  virtual std::string readingReport() const = 0;
  /// A PNG file for each <figure> of `readingReport()`.
  virtual std::vector<std::string> pictures() { return {}; }
  /// In the reading view, the form control with this `name` was given a text, or the button with it was pressed.
  virtual void act(std::string_view name, std::string text) = 0;

  /// Counts the calls of `changed()`.
  int revision() const { return revision_; }
  /// Counts the calls of `formChanged()`.
  int formRevision() const { return formRevision_; }

 protected:
  void changed() { ++revision_; }
  /// Has the reading view write its heading and form again too.
  void formChanged() { ++formRevision_; }

 private:
  int revision_ = 0;
  int formRevision_ = 0;
};

}  // namespace quadrica::ui
