#include "base/text.hpp"
#include "report/markup.hpp"
#include "report/mathml_writer.hpp"
#include "study/board.hpp"
#include "ui/host.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;
using Tone = Element::Tone;

struct GameInfo {
  const char* id;
  const char* title;
  InputKind startKind;
  const char* goal;
};

constexpr GameInfo kGames[] = {
    {"rows", "Row reduction", InputKind::Matrix,
     "Reach the reduced row echelon form: each row that is not 0 begins with a 1, alone in its column and to the right "
     "of the one above."},
    {"congruence", "Diagonalising by congruence", InputKind::Form,
     "Make the matrix diagonal. Each row operation that you choose is followed by the same column operation."},
    {"reduction", "Reducing a binary form", InputKind::BinaryForm,
     "Reach a reduced form. If it is definite, that means $−a < b ≤ a ≤ c$, with $b ≥ 0$ if $a = c$."}};

constexpr std::string_view kPathPrefix = "practise/play/";
constexpr std::string_view kPick = "pick ";

/// The student picks each move, and the core does the arithmetic. The address holds the start and the moves.
class GamePage : public StudyPage {
 public:
  GamePage(const GameInfo& game, const Route& route) : game_(game), start_(textOf(route.parameters, "start")) {
    play(textOf(route.parameters, "moves"), true);
  }

  std::string title() const override { return game_.title; }

  Sheet sheet() const override {
    Sheet sheet{{textElement(Kind::Kicker, "Do it yourself"), textElement(Kind::Title, game_.title),
                 textElement(Kind::Paragraph, prose(game_.goal)),
                 fieldElement({.name = "start", .label = "Start", .kind = game_.startKind}, start_)}};
    sheet.remarks.error = board_.error;
    if (board_.moveKinds.empty()) return sheet;
    // The reading view keeps its form while the start is typed, so there the position follows the form.
    Element position =
        cardElement(board_.outcome.empty() ? Tone::Plain : Tone::Accent, {displayElement(board_.position)});
    if (!board_.outcome.empty())
      position.children.push_back(textElement(Kind::Paragraph, prose("**✓ Done.** ") + board_.outcome));
    sheet.rest.push_back(std::move(position));
    if (board_.outcome.empty()) addMoveForm(sheet.rest);
    if (board_.error && board_.error->input.empty())
      sheet.rest.push_back(cardElement(Tone::Bad, {textElement(Kind::Paragraph, board_.error->message)}));
    if (isHintShown_ && !board_.hint.empty()) {
      sheet.rest.push_back(
          cardElement(Tone::Warning, {textElement(Kind::Paragraph, board_.hint),
                                      buttonsElement({{.label = "Make this move", .action = "follow"}})}));
    }
    sheet.rest.push_back(buttonsElement({{.label = "Undo", .action = "undo"},
                                         {.label = "Start again", .action = "restart"},
                                         {.label = "Another start", .action = "another"}}));
    if (!board_.moves.empty()) sheet.rest.push_back(stepsElement(board_.history));
    return sheet;
  }

  void edit(const std::string& field, const std::string& text) override {
    if (field != "start") {
      typed_[field] = text;
      return;
    }
    start_ = text;
    if (!trim(text).empty()) play("", false);
  }

  void act(std::string_view action, const std::string& /*text*/) override {
    std::vector<std::string> moves = board_.moves;
    if (action.starts_with(kPick)) {
      picked_ = action.substr(kPick.size());
      return board_.error.reset();
    }
    if (action == "hint") {
      isHintShown_ = true;
      return host().setHtml(Host::Slot::Answer, quadrica::toHtml(board_.hint));
    }
    if (board_.moveKinds.empty()) return;
    if (action == "submit") moves.push_back(typedMove());
    if (action == "follow") moves.push_back(board_.hintedMove);
    if (action == "undo" && !moves.empty()) moves.pop_back();
    if (action == "restart" || action == "another") moves.clear();
    if (action == "another") start_.clear();
    play(join(moves, "|"), action == "another");
  }

 private:
  const MoveKind& pickedKind() const {
    const auto found = std::find_if(board_.moveKinds.begin(), board_.moveKinds.end(),
                                    [&](const MoveKind& kind) { return kind.id == picked_; });
    return found == board_.moveKinds.end() ? board_.moveKinds.front() : *found;
  }

  std::string typedIn(const std::string& field) const {
    const auto found = typed_.find(field);
    return found == typed_.end() ? "" : found->second;
  }

  std::string typedMove() const {
    std::vector<std::string> parts{pickedKind().id};
    for (const InputSpec& input : pickedKind().inputs) parts.push_back(typedIn(input.name));
    return join(parts, ":");
  }

  void addMoveForm(Elements& elements) const {
    elements.push_back(buttonsElement({}));
    for (const MoveKind& kind : board_.moveKinds) {
      elements.back().buttons.push_back({.label = kind.title,
                                         .action = std::string(kPick) + kind.id,
                                         .look = Look::Chip,
                                         .selected = &kind == &pickedKind()});
    }
    for (const InputSpec& input : pickedKind().inputs) elements.push_back(fieldElement(input, typedIn(input.name)));
    elements.push_back(buttonsElement(
        {{.label = "Make the move", .action = "submit", .look = Look::Filled}, {.label = "Hint", .action = "hint"}}));
  }

  void play(const std::string& moves, bool mayChooseStart) {
    ask<Board>(request_, "packedBoard", jsonArguments({game_.id, freshSeed(), start_, moves}), mayChooseStart,
               [this, mayChooseStart](Board board) {
                 board_ = std::move(board);
                 if (mayChooseStart) start_ = board_.start;
                 isHintShown_ = false;
                 host().setAddress(toAddress(
                     {std::string(kPathPrefix) + game_.id, {{"start", start_}, {"moves", join(board_.moves, "|")}}}));
                 host().setHtml(Host::Slot::Answer, board_.error
                                                        ? escapeHtml(board_.error->message)
                                                        : toMathml(board_.position) + quadrica::toHtml(board_.outcome));
               });
  }

  const GameInfo& game_;
  std::string start_;
  Board board_;
  std::string picked_;
  std::map<std::string, std::string> typed_;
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
