#pragma once

#include "ui/study/sheet_view.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {

/// Learn or Practise: opens the page that an address names, and shows its sheet.
class StudyMode : public Mode {
 public:
  enum class Kind { Learn, Practise };

  /// What the context refers to must outlive the mode.
  StudyMode(Kind kind, const StudyContext& context);

  std::string_view name() const override { return kind_ == Kind::Learn ? "Learn" : "Practise"; }
  const std::vector<Destination>& destinations() const override { return destinations_; }
  bool open(const Route& route) override;
  void close() override;
  std::string title() const override { return page_->title(); }
  void draw(float width) override;
  std::string readingInputs() const override { return toHtml(view_.sheet().form); }
  std::string readingReport() const override { return restHtml(view_.sheet()); }
  std::vector<std::string> pictures() override { return view_.pictures(); }
  void act(std::string_view name, std::string text) override;

 private:
  void refresh(bool formToo);

  Kind kind_;
  StudyContext context_;
  std::vector<Destination> destinations_;
  std::unique_ptr<StudyPage> page_;
  std::string path_;
  SheetView view_;
};

}  // namespace quadrica::ui
