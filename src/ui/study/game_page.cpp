#include "base/text.hpp"
#include "report/markup.hpp"
#include "report/mathml_writer.hpp"
#include "study/board.hpp"
#include "ui/host.hpp"
#include "ui/study/study_page.hpp"
#include "ui/study/working_pad.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

struct GameInfo {
  const char* id;
  const char* title;
  InputKind startKind;
  const char* goal;
  /// What a tap does, and how a move is typed.
  const char* tapping;
  const char* typing;
};

constexpr const char* kRowMoves = "Such as R2 - 2R1, R1 <-> R3 or R2/5. Enter makes the move.";

constexpr GameInfo kGames[] = {
    {"rows", "Row reduction", InputKind::Matrix,
     "Reach the reduced row echelon form: each row that is not 0 begins with a 1, alone in its column and to the right "
     "of the one above.",
     "Tap an entry to clear it. A tap on a pivot turns it into 1.", kRowMoves},
    {"congruence", "Diagonalising by congruence", InputKind::Form,
     "Make the matrix diagonal. Each row operation is followed by the same column operation.",
     "Tap an entry off the diagonal to clear it.", kRowMoves},
    {"reduction", "Reducing a binary form", InputKind::BinaryForm,
     "Reach a reduced form. If it is definite, that means $−a < b ≤ a ≤ c$, with $b ≥ 0$ if $a = c$.",
     "The form is $[a, b, c]$. Tap $b$ to shift it, or $a$ or $c$ to exchange the two.",
     "“swap”, or “shift k” to replace b by b + 2ak. Enter makes the move."}};

constexpr std::string_view kPathPrefix = "practise/play/";
/// A button on a phone cuts a longer entry short.
constexpr std::size_t kLongestOnButton = 4;

/// The student picks each move, and either the core or the student does the arithmetic. The address holds the start,
/// the moves, and the student's own lines.
class GamePage : public StudyPage {
 public:
  GamePage(const GameInfo& game, const Route& route)
      : game_(game), start_(textOf(route.parameters, "start")), isByHand_(countIn(route, "by-hand", 1) == 1) {
    play(textOf(route.parameters, "moves"), true, textOf(route.parameters, kWorkingField));
  }

  std::string title() const override { return game_.title; }

  Sheet sheet() const override {
    Sheet sheet{
        {textElement(Kind::Kicker, "Do it yourself"), textElement(Kind::Title, game_.title),
         textElement(Kind::Paragraph, prose(game_.goal)),
         buttonsElement(
             {{.label = "I pick the moves", .action = "steer", .look = Look::Chip, .selected = !isByHand_},
              {.label = "I do the arithmetic", .action = "by hand", .look = Look::Chip, .selected = isByHand_}})}};
    if (pad_) {
      pad_->addTo(sheet);
    } else if (!board_.entries.empty()) {
      addBoard(sheet.form);
    }
    sheet.form.push_back(
        {.kind = Kind::Tools,
         .buttons = {{.label = "Start again", .action = "restart"}, {.label = "Another start", .action = "another"}}});
    sheet.form.push_back(fieldElement({.name = "start", .label = "Start", .kind = game_.startKind}, start_));
    sheet.remarks.error = board_.error;
    if (!board_.moves.empty()) sheet.rest.push_back(stepsElement(board_.history));
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override {
    if (field == "move") {
      move_ = text;
      board_.error.reset();
    } else if (field == kWorkingField && pad_) {
      if (pad_->edit(text)) refresh(true);
      keepAddress();
    } else if (field == "start") {
      start_ = text;
      if (!trim(text).empty()) play("", false);
    }
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    if (pad_ && pad_->act(action)) return;
    if (action == "hint") {
      isHintShown_ = true;
      announce(board_.hint);
      return refresh(true);
    }
    std::vector<std::string> moves = board_.moves;
    if (action == "submit") {
      if (pad_ || trim(move_).empty()) return;
      // A bar parts the moves of a list, and on paper it stands before a move.
      moves.push_back(join(split(move_, "|"), " "));
      submitted_ = move_;
    }
    if (action.starts_with("tap:")) moves.emplace_back(action);
    if (action == "follow") moves.push_back(board_.hintedMove);
    if (action == "undo" && !moves.empty()) moves.pop_back();
    if (action == "restart" || action == "another") moves.clear();
    if (action == "another") start_.clear();
    if (action == "steer" || action == "by hand") {
      if (std::exchange(isByHand_, action == "by hand") == (action == "by hand")) return;
      if (pad_) setAside_ = {join(moves, "|") + start_, pad_->text()};
    }
    const bool resumes = action == "by hand" && setAside_.first == join(moves, "|") + start_;
    play(join(moves, "|"), trim(start_).empty(), resumes ? setAside_.second : "");
  }

 private:
  Element entryButtons() const {
    Element grid = buttonsElement({});
    grid.columns = board_.entries.front().size();
    for (std::size_t i = 0; i < board_.entries.size(); ++i) {
      for (std::size_t j = 0; j < grid.columns; ++j) {
        const std::string row = std::to_string(i + 1);
        const std::string column = std::to_string(j + 1);
        grid.buttons.push_back({.label = board_.entries[i][j],
                                .action = join({"tap", row, column}, ":"),
                                .spoken = join({"Row ", row, ", column ", column, ": ", board_.entries[i][j]}, "")});
      }
    }
    return grid;
  }

  Element positionCard() const {
    if (!board_.outcome.empty()) {
      return cardElement(Tone::Accent, {displayElement(board_.position),
                                        textElement(Kind::Paragraph, prose("**✓ Done.** ") + board_.outcome)});
    }
    Elements parts{textElement(Kind::Note, prose(game_.tapping)), entryButtons()};
    const auto isLong = [](const SheetButton& entry) { return countCodePoints(entry.label) > kLongestOnButton; };
    if (std::any_of(parts.back().buttons.begin(), parts.back().buttons.end(), isLong)) {
      parts.push_back(displayElement(board_.position));
    } else if (!board_.change.empty()) {
      parts.push_back(displayElement(board_.change));
    }
    return cardElement(Tone::Plain, std::move(parts));
  }

  void addBoard(Elements& form) const {
    form.push_back(positionCard());
    if (const Step& last = board_.history.back(); !board_.moves.empty())
      form.back().children.push_back(textElement(Kind::Note, Prose("Last move: ") + last.title + ". " + last.text));
    if (!board_.outcome.empty()) return form.push_back(buttonsElement({{.label = "Undo", .action = "undo"}}));
    form.push_back(fieldElement(
        {.name = "move", .label = "Or type a move", .kind = InputKind::Expression, .help = game_.typing}, move_));
    form.back().submits = true;
    form.push_back(buttonsElement({{.label = "Make the move", .action = "submit", .look = Look::Filled},
                                   {.label = "Undo", .action = "undo"},
                                   {.label = "Hint", .action = "hint"}}));
    if (!isHintShown_) return;
    form.push_back(cardElement(Tone::Warning, {textElement(Kind::Paragraph, board_.hint),
                                               buttonsElement({{.label = "Make this move", .action = "follow"}})}));
  }

  void keepAddress() const {
    Route route{std::string(kPathPrefix) + game_.id, {{"start", start_}, {"moves", join(board_.moves, "|")}}};
    if (isByHand_) route.parameters.emplace_back("by-hand", "1");
    if (pad_) route.parameters.emplace_back(kWorkingField, pad_->text());
    host().setAddress(toAddress(route));
  }

  void play(const std::string& moves, bool mayChooseStart, const std::string& working = "") {
    ask<Board>(request_, "packedBoard", jsonArguments({game_.id, freshSeed(), start_, moves}), true,
               [this, mayChooseStart, working](Board board) {
                 board_ = std::move(board);
                 if (mayChooseStart) start_ = board_.start;
                 if (std::exchange(submitted_, "") == move_ && !board_.error) move_.clear();
                 isHintShown_ = false;
                 pad_.reset();
                 if (isByHand_ && !board_.firstLine.empty())
                   pad_.emplace(board_.firstLine, working, [this] { refresh(true); });
                 keepAddress();
                 host().setHtml(Host::Slot::Answer, board_.error
                                                        ? escapeHtml(board_.error->message)
                                                        : toMathml(board_.position) + quadrica::toHtml(board_.outcome));
               });
  }

  const GameInfo& game_;
  std::string start_;
  bool isByHand_;
  Board board_;
  std::string move_;
  /// The typed move that the core is making. Its field is emptied once it has been accepted.
  std::string submitted_;
  std::optional<WorkingPad> pad_;
  /// The position at which the student last left their own lines, and those lines.
  std::pair<std::string, std::string> setAside_;
  bool isHintShown_ = false;
  Request request_;
};

}  // namespace

std::vector<Destination> gameDestinations() {
  std::vector<Destination> destinations;
  for (const GameInfo& game : kGames)
    destinations.push_back(
        {game.title, toAddress({std::string(kPathPrefix) + game.id}), "Do it yourself", "", "moves by hand"});
  return destinations;
}

std::unique_ptr<StudyPage> openGamePage(const StudyContext& /*context*/, const Route& route) {
  for (const GameInfo& game : kGames) {
    if (route.path == std::string(kPathPrefix) + game.id) return std::make_unique<GamePage>(game, route);
  }
  return nullptr;
}

}  // namespace quadrica::ui
