#pragma once

#include "ui/sheet/sheet_mode.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {

/// Learn or Practise: opens the page that an address names, and shows its sheet.
class StudyMode : public SheetMode {
 public:
  enum class Kind { Learn, Practise };

  /// What the context refers to must outlive the mode.
  StudyMode(Kind kind, const StudyContext& context);

  std::string_view name() const override { return kind_ == Kind::Learn ? "Learn" : "Practise"; }
  const std::vector<Destination>& destinations() const override { return destinations_; }
  bool open(const Route& route) override;
  void close() override;
  std::string title() const override { return page_->title(); }
  void update() override { page_->update(); }

 private:
  Sheet describe() const override;
  void respond(std::string_view name, std::string text) override;

  Kind kind_;
  StudyContext context_;
  std::vector<Destination> destinations_;
  std::unique_ptr<StudyPage> page_;
};

}  // namespace quadrica::ui
