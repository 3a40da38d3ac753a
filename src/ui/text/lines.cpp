#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.hpp"
#include "report/linked_words.hpp"
#include "report/row_text.hpp"
#include "report/text_writer.hpp"
#include "ui/text/boxes.hpp"

namespace quadrica::ui {
namespace {

using Kind = Formula::Kind;

// What a line break costs at each kind of place.
constexpr int kBetweenWords = 0;
constexpr int kAtRelation = 1;
constexpr int kAtPunctuation = 2;
constexpr int kAtOperation = 3;
constexpr int kPerBracket = 3;
constexpr int kBetweenFactors = 5;
constexpr int kWithinWord = 40;
constexpr int kNever = 1000;

constexpr float kLineHeight = 1.5F;
constexpr float kHeadingLineHeight = 1.3F;
constexpr std::size_t kLongestTranscribed = 5000;

/// What cannot be broken, with the space and the cost of a break before it.
struct Piece {
  Typeset box;
  float gap = 0;
  int cost = kNever;
  /// As flat text, if it is transcribed.
  std::string text;
  /// The face of a word, or Math for anything else.
  Face face = Face::Math;
};

const Formula& unmarked(const Formula& formula) {
  return formula.kind == Kind::Marked ? unmarked(formula.children[0]) : formula;
}

bool isOperand(const Formula& formula) {
  const Kind kind = unmarked(formula).kind;
  return kind != Kind::Operator && kind != Kind::Text && kind != Kind::Strong && kind != Kind::Space;
}

bool isMatrix(const Formula& formula) {
  if (formula.kind == Kind::Script || formula.kind == Kind::Marked) return isMatrix(formula.children[0]);
  return formula.kind == Kind::Fence && formula.children[1].kind == Kind::Table;
}

/// Cuts formulas into pieces.
class Cutter {
 public:
  /// In running text a line ends with its operator; in a display the next one begins with it.
  Cutter(bool running, bool transcribed) : running_(running), transcribed_(transcribed) {}

  void add(const Formula& formula, const Manner& manner) {
    switch (formula.kind) {
      case Kind::Row: return addRow(formula.children, manner);
      case Kind::Space: return addSpace(manner.em, "   ");
      case Kind::Text:
      case Kind::Strong: return addWords(formula, manner);
      case Kind::Number: return addRun(formula.text, Face::Math, manner.em, manner);
      case Kind::Marked: {
        Manner accented = manner;
        accented.accented = true;
        return add(formula.children[0], accented);
      }
      default: return addBox(formula, manner);
    }
  }

  /// Space that was asked for after the last piece.
  float trailingGap() const { return gap_; }

  std::vector<Piece> pieces;

 private:
  void push(Typeset part) { pieces.push_back({std::move(part), std::exchange(gap_, 0), std::exchange(cost_, kNever)}); }

  /// Gives the last piece its flat text. Leading spaces go to the piece before, as the gap does.
  void transcribe(std::string text, Face face = Face::Math) {
    if (!transcribed_) return;
    if (text.starts_with(' ') && pieces.size() > 1) {
      pieces[pieces.size() - 2].text += ' ';
      text.erase(0, 1);
    }
    pieces.back().text = text.size() > kLongestTranscribed ? "(too long to select: use Copy)" : std::move(text);
    pieces.back().face = face;
  }

  void addSpace(float gap, const char* text) {
    allowBreak(gap, kBetweenWords);
    if (transcribed_ && !pieces.empty()) pieces.back().text += text;
  }

  void allowBreak(float gap, int cost) {
    gap_ += gap;
    cost_ = std::min(cost_, cost + depth_ * kPerBracket);
  }

  void addRow(const std::vector<Formula>& row, const Manner& manner) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::size_t before = pieces.size();
      if (row[i].kind == Kind::Operator) {
        addOperator(row, i, manner);
      } else {
        if (i > 0 && isOperand(row[i - 1]) && isOperand(row[i])) separateFactors(row[i - 1], row[i], manner);
        add(row[i], manner);
      }
      const bool isOneBox = pieces.size() == before + 1 && pieces.back().face == Face::Math;
      if (transcribed_ && isOneBox) transcribe(textInRow(row, i));
    }
  }

  void separateFactors(const Formula& left, const Formula& right, const Manner& manner) {
    const auto isName = [](const Formula& part) {
      return (part.kind == Kind::Script ? part.children[0] : part).kind == Kind::Function;
    };
    const bool matrices = isMatrix(left) || isMatrix(right);
    if (matrices || isName(right) || (isName(left) && right.kind != Kind::Fence)) gap_ += 0.17F * manner.em;
    if (matrices || (left.kind != Kind::Letter && !isName(left) && right.kind == Kind::Fence)) {
      allowBreak(0, kBetweenFactors);
    }
  }

  void addOperator(const std::vector<Formula>& row, std::size_t index, const Manner& manner) {
    const OperatorRole role = operatorRole(row, index);
    const float em = manner.tight ? 0.2F * manner.em : manner.em;
    if (role == OperatorRole::Tight || role == OperatorRole::Punctuation) {
      push(box(row[index], manner));
      if (role == OperatorRole::Punctuation) allowBreak(0.24F * em, kAtPunctuation);
      return;
    }
    const float gap = (role == OperatorRole::Relation ? 0.3F : 0.22F) * em;
    const int cost = role == OperatorRole::Relation ? kAtRelation : kAtOperation;
    if (index > 0) allowBreak(gap, running_ ? kNever : cost);
    push(box(row[index], manner));
    if (index + 1 < row.size()) allowBreak(gap, running_ ? cost : kWithinWord);
  }

  void addWords(const Formula& words, const Manner& manner) {
    const Face face = words.kind == Kind::Strong || manner.bold ? Face::Bold : Face::Text;
    const float size = manner.em / kMathScale;
    const float space = measureText(" ", face, size).width;
    if (std::string address = addressOf(words); !address.empty()) {
      // A link stays on one line, so that it is one control.
      Typeset link = glyphs(words.text, face, size, manner);
      link.marks[0].accented = true;
      link.marks[0].address = std::move(address);
      push(std::move(link));
      return transcribe(words.text, face);
    }
    for (std::string_view rest = words.text; !rest.empty();) {
      const std::size_t length = std::min(rest.find_first_of(" \n"), rest.size());
      if (length == 0) {
        addSpace(space, " ");
      } else {
        addRun(rest.substr(0, length), face, size, manner);
      }
      rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
  }

  /// A word or a number, in short stretches if it is too long for a line.
  void addRun(std::string_view text, Face face, float size, const Manner& manner) {
    Typeset whole = glyphs(std::string(text), face, size, manner);
    if (whole.width <= manner.width) {
      push(std::move(whole));
      return transcribe(std::string(text), face);
    }
    while (!text.empty()) {
      std::size_t length = 0;
      for (int i = 0; i < 5 && length < text.size(); ++i) length += sequenceLength(text[length]);
      length = std::min(length, text.size());
      push(glyphs(std::string(text.substr(0, length)), face, size, manner));
      transcribe(std::string(text.substr(0, length)), face);
      text.remove_prefix(length);
      if (!text.empty()) allowBreak(0, kWithinWord);
    }
  }

  /// Brackets, with or without scripts, are opened up if they are too wide for a line.
  void addBox(const Formula& formula, const Manner& manner) {
    Typeset whole = box(formula, manner);
    const Formula& fence = formula.kind == Kind::Script ? formula.children[0] : formula;
    if (whole.width <= manner.width - manner.em || fence.kind != Kind::Fence || isMatrix(fence)) {
      push(std::move(whole));
      if (transcribed_) transcribe(toText(formula));
      return;
    }
    const Typeset body = lines(fence.children[1], manner.unbroken());
    push(delimiter(fence.children[0].text, body, manner));
    transcribe(fence.children[0].text);
    ++depth_;
    add(fence.children[1], manner);
    --depth_;
    Typeset close = delimiter(fence.children[2].text, body, manner);
    push(&fence == &formula ? std::move(close) : withScripts(std::move(close), formula, manner));
    const Formula& end = fence.children[2];
    transcribe(&fence == &formula ? end.text : toText(Formula::script(end, formula.children[1], formula.children[2])));
  }

  bool running_;
  bool transcribed_;
  float gap_ = 0;
  int cost_ = kNever;
  int depth_ = 0;
};

/// Where the line that begins at `first` ends: at the cheapest break that leaves it reasonably full.
std::size_t lineEnd(const std::vector<Piece>& pieces, std::size_t first, float width, float fullEnough) {
  std::size_t best = first;
  int bestCost = kNever;
  float bestX = 0;
  float x = pieces[first].box.width;
  for (std::size_t i = first + 1; i < pieces.size(); ++i) {
    const Piece& piece = pieces[i];
    const bool breakable = piece.cost < kNever;
    if (x > width && breakable) return i;
    const int cost = piece.cost + (x < fullEnough * width ? kWithinWord / 2 : 0);
    if (breakable && cost <= bestCost) {
      best = i;
      bestCost = cost;
      bestX = x;
    }
    // What will scroll anyway stays beside the few symbols that lead up to it.
    if (piece.box.width > width && x < width / 2) best = first;
    x += piece.gap + piece.box.width;
    if (x <= width || best == first) continue;
    // An operator that does not fit on one line with its operand is not given a line to itself.
    return breakable && x - bestX > 0.92F * width ? i : best;
  }
  return pieces.size();
}

struct Paragraph {
  float width = 0;
  float indent = 0;
  /// The least height of a line above and below its baseline, and the least space between lines.
  float ascent = 0;
  float descent = 0;
  float leading = 0;
  float fullEnough = 0;
  /// The size of the words in its transcript, or 0 for none.
  float transcriptSize = 0;
};

/// The stretches of the pieces from `first` to before `end`. Neighbouring words make one.
std::vector<Transcript::Stretch> stretchesOf(const std::vector<Piece>& pieces, std::size_t first, std::size_t end,
                                             float size) {
  std::vector<Transcript::Stretch> stretches;
  for (std::size_t i = first; i < end; ++i) {
    const Piece& piece = pieces[i];
    if (i == first || piece.face == Face::Math || piece.face != pieces[i - 1].face) {
      stretches.push_back({.size = size, .bold = piece.face == Face::Bold});
    }
    stretches.back().text += piece.text;
    stretches.back().width += piece.box.width + (i + 1 < end ? pieces[i + 1].gap : 0);
  }
  return stretches;
}

Typeset breakLines(std::vector<Piece> pieces, const Paragraph& paragraph) {
  Typeset result;
  for (std::size_t first = 0; first < pieces.size();) {
    const float indent = first == 0 ? 0 : paragraph.indent;
    const std::size_t end = lineEnd(pieces, first, paragraph.width - indent, paragraph.fullEnough);
    Transcript::Line words{.indent = first == 0 ? pieces[0].gap : indent};
    if (paragraph.transcriptSize > 0) words.stretches = stretchesOf(pieces, first, end, paragraph.transcriptSize);
    Typeset line;
    for (std::size_t i = first; i < end; ++i) {
      line.place(std::move(pieces[i].box), {line.width + (i == first && first > 0 ? 0 : pieces[i].gap), 0});
    }
    const float air = paragraph.ascent > 0 ? 2 : 0;
    line.ascent = std::max(line.ascent + air, paragraph.ascent);
    line.descent = std::max(line.descent + air, paragraph.descent);
    const float baseline = first == 0 ? 0 : result.descent + paragraph.leading + line.ascent;
    words.height = line.height() + (first == 0 ? 0 : paragraph.leading);
    if (paragraph.transcriptSize > 0) result.transcript.add(std::move(words));
    result.place(std::move(line), {indent, baseline});
    first = end;
  }
  return result;
}

Manner mannerOf(const Setting& setting) {
  const float em = setting.size * kMathScale;
  return {.em = em, .fullEm = em, .width = setting.width, .compact = setting.compact, .bold = setting.bold};
}

Typeset formulaLines(const Formula& formula, const Manner& manner, float transcriptSize) {
  Cutter cutter(false, transcriptSize > 0);
  cutter.add(formula, manner);
  const bool hanging = formula.kind == Kind::Row && formula.children.size() > 1;
  Typeset result = breakLines(std::move(cutter.pieces), {.width = manner.width,
                                                         .indent = hanging ? manner.em : 0,
                                                         .leading = 0.55F * manner.em,
                                                         .fullEnough = 0.25F,
                                                         .transcriptSize = transcriptSize});
  if (std::isinf(manner.width)) result.width += cutter.trailingGap();
  return result;
}

}  // namespace

Typeset lines(const Formula& formula, const Manner& manner) { return formulaLines(formula, manner, 0); }

Typeset typeset(const Formula& formula, const Setting& setting) {
  return formulaLines(formula, mannerOf(setting), setting.transcribed ? setting.size : 0);
}

Typeset typeset(const Prose& prose, const Setting& setting) {
  Manner manner = mannerOf(setting);
  manner.compact = true;
  Cutter cutter(true, setting.transcribed);
  for (const Formula& part : prose.parts) cutter.add(part, manner);
  const float height = std::round(setting.size * (setting.size > 19 ? kHeadingLineHeight : kLineHeight));
  const float ascent = std::round(height / 2 + 0.36F * setting.size);
  return breakLines(std::move(cutter.pieces), {.width = setting.width,
                                               .ascent = ascent,
                                               .descent = height - ascent,
                                               .fullEnough = 0.6F,
                                               .transcriptSize = setting.transcribed ? setting.size : 0});
}

}  // namespace quadrica::ui
