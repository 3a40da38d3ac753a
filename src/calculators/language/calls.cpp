#include "calculators/language/calls.hpp"

#include "base/text.hpp"
#include "math/polynomials/univariate.hpp"
#include "notation/characters.hpp"
#include "notation/rewrites.hpp"
#include "report/text_writer.hpp"

namespace quadrica {
namespace {

using Assignment = std::vector<std::pair<const InputSpec*, Argument>>;

/// Several arguments as one list: numbers as a vector, vectors as rows, equations as a system.
Argument together(const std::vector<Argument>& parts) {
  return {{}, spanning(parts.front().place, parts.back().place), [parts](InputKind kind) {
            std::vector<std::string> texts;
            texts.reserve(parts.size());
            for (const Argument& part : parts) texts.push_back(part.text(kind));
            const std::string list = join(texts, ", ");
            return list.find('=') == std::string::npos ? "[" + list + "]" : list;
          }};
}

/// How the arguments without a keyword go to the inputs.
enum class Order { AsTyped, AllToFirst, Swapped };

bool isFormulaText(const std::string& text) {
  return text.find_first_of("[{;,\n") == std::string::npos && std::any_of(text.begin(), text.end(), isLatinLetter);
}

Assignment assign(const CalculatorInfo& calculator, const std::vector<Argument>& arguments, Order order) {
  Assignment assignment;
  const auto isFree = [&](const InputSpec* input) {
    return std::none_of(assignment.begin(), assignment.end(), [&](const auto& given) { return given.first == input; });
  };
  std::vector<Argument> positional;
  for (const Argument& argument : arguments) {
    const InputSpec* input = inputNamed(calculator, argument.keyword);
    if (argument.keyword.empty()) {
      positional.push_back(argument);
    } else if (input && isFree(input)) {
      assignment.emplace_back(input, argument);
    } else {
      throw Error(ErrorKind::Domain,
                  input ? quoted(argument.keyword) + " is given twice."
                        : quoted(calculator.title) + " takes no " + quoted(argument.keyword) + ".",
                  argument.place);
    }
  }
  if (order == Order::AllToFirst) positional = {together(positional)};
  if (order == Order::Swapped) std::swap(positional[0], positional[1]);
  const bool takesFormula =
      std::any_of(calculator.inputs.begin(), calculator.inputs.end(),
                  [&](const InputSpec& input) { return input.kind == InputKind::Expression && isFree(&input); });
  std::size_t next = 0;
  const auto isNeeded = [&](const InputSpec& input) { return input.required() && isFree(&input); };
  for (auto input = calculator.inputs.begin(); input != calculator.inputs.end() && next < positional.size(); ++input) {
    const auto needed = static_cast<std::size_t>(std::count_if(input, calculator.inputs.end(), isNeeded));
    // A formula passes optional matrices on its way to the input for formulas.
    if (takesFormula && next == 0 && !input->required() && hasGrid(input->kind) &&
        isFormulaText(positional[0].text(InputKind::Expression))) {
      continue;
    }
    if (isFree(&*input) && (input->required() || positional.size() - next > needed)) {
      assignment.emplace_back(&*input, positional[next++]);
    }
  }
  if (next == positional.size()) return assignment;
  throw Error(ErrorKind::Notation, "This is one argument too many for " + quoted(calculator.title) + ".",
              positional[next].place);
}

std::shared_ptr<const Calculation> run(const CalculatorInfo& calculator, const Assignment& assignment, Detail detail,
                                       std::vector<Link>& links) {
  auto calculation = std::make_shared<Calculation>(Calculation{&calculator});
  for (const auto& [input, argument] : assignment)
    calculation->inputs.emplace_back(input->name, argument.text(input->kind));
  calculation->report = calculate(calculator.id, calculation->inputs, detail);
  if (!calculation->report.error) return calculation;
  const Error& inner = *calculation->report.error;
  links = calculation->report.links;
  for (const auto& [input, argument] : assignment) {
    if (input->name == inner.input) throw Error(inner.kind, inner.message, argument.place);
  }
  const InputSpec* missing = inputNamed(calculator, inner.input);
  if (!missing || !missing->required()) throw Error(inner.kind, inner.message);
  links.push_back({"Fill it in under " + quoted(calculator.title), calculator.id, calculation->inputs});
  throw Error(ErrorKind::Notation, quoted(calculator.title) + " also needs " + quoted(missing->label) +
                                       ". Add it as “" + missing->name + " = …”.");
}

bool isNumberKind(InputKind kind) { return kind == InputKind::Number || kind == InputKind::Integer; }

const Value* find(const Report& report, const std::string& name) {
  for (const auto& value : report.values) {
    if (value.first == name) return &value.second;
  }
  return nullptr;
}

Operand wholeAnswer(const Report& report) {
  std::vector<Formula> parts;
  for (const Result& result : report.results) {
    if (result.main)
      parts.push_back(result.symbol.empty() ? math("#: #", result.label, result.value) : result.statement());
  }
  return Operand::other(report.values.empty() ? Value("") : report.values[0].second,
                        parts.empty() ? toFormula(report.headline) : spaced(parts));
}

/// The values that no calculator gives in the shape that its function should have.
std::optional<Operand> reshaped(const Report& report, const Meaning& meaning) {
  if (report.calculator == "signature" && meaning.value.empty() && find(report, "positive")) {
    return Operand::of(Value::List{*find(report, "positive"), *find(report, "negative"), *find(report, "zero")});
  }
  if (meaning.value == "eigenvectors" && !find(report, "eigenvectors") && find(report, "T")) {
    const Value* diagonalises = find(report, "diagonalizable");
    if (!diagonalises || toInputText(*diagonalises) == "yes") return Operand::of(*find(report, "T"));
  }
  if (report.calculator == "eigen" && meaning.value == "J" && meaning.words == "diagonalise") {
    // A Jordan form that is not diagonal would answer another question.
    const Value* diagonalises = find(report, "diagonalizable");
    if (diagonalises && toInputText(*diagonalises) != "yes") throw Error(ErrorKind::Domain, toText(report.headline));
  }
  if (report.calculator == "solve" && meaning.value == "x" && find(report, "particular")) {
    return Operand::of(*find(report, "particular"));
  }
  if (report.calculator != "charpoly" || meaning.value != "coefficients") return {};
  const Operand coefficients = Operand::of(*find(report, "coefficients"));
  if (coefficients.kind != Operand::Kind::Vector) return {};
  const std::vector<std::string> taken = lettersOf(coefficients.entries.entries());
  const bool isFree = std::find(taken.begin(), taken.end(), "t") == taken.end();
  return Operand::number(
      Univariate::fromHighestFirst(coefficients.entries.entries())(Scalar::letter(isFree ? "t" : "λ")));
}

}  // namespace

std::vector<const Meaning*> inOrderFor(std::vector<const Meaning*> candidates, const std::string& operand) {
  if (candidates.size() < 2) return candidates;
  if (!isFormulaText(operand)) {
    // The rank of a matrix is not that of its symmetric part.
    std::erase_if(candidates,
                  [](const Meaning* meaning) { return meaning->calculator->id == "form" && meaning->value == "rank"; });
    return candidates;
  }
  std::stable_partition(candidates.begin(), candidates.end(), [](const Meaning* meaning) {
    return meaning->calculator->inputs[0].kind != InputKind::Matrix;
  });
  return candidates;
}

std::shared_ptr<const Calculation> runFirstFitting(const std::vector<const Meaning*>& candidates,
                                                   const std::vector<Argument>& arguments, Detail detail,
                                                   Answer& answer, const Meaning** chosen) {
  const auto isNumber = [](const Argument& a) {
    return a.keyword.empty() && a.text(InputKind::Ring).find_first_not_of("-0123456789") == std::string::npos;
  };
  if (candidates[0]->calculator->id == "gcd" && arguments.size() > 2 &&
      std::all_of(arguments.begin(), arguments.end(), isNumber)) {
    // Of several numbers, two at a time.
    std::shared_ptr<const Calculation> last;
    Argument found = arguments[0];
    for (std::size_t k = 1; k < arguments.size(); ++k) {
      last = runFirstFitting(candidates, {found, arguments[k]}, detail, answer, chosen);
      found.text = [text = typed(valueOf(last, **chosen))](InputKind) { return text; };
    }
    return last;
  }
  std::optional<Error> first;
  bool isFirstAssigned = false;
  std::vector<Link> firstLinks;
  std::vector<const CalculatorInfo*> tried;
  const auto positional =
      std::count_if(arguments.begin(), arguments.end(), [](const Argument& a) { return a.keyword.empty(); });
  const auto isEquation = [](const Argument& a) {
    return a.keyword.empty() && a.text(InputKind::Ring).find('=') != std::string::npos;
  };
  const auto isOneVector = [](const Argument& a) {
    const std::string text = a.text(InputKind::Ring);
    return a.keyword.empty() && text.starts_with('(') && text.find_first_of(";(", 1) == std::string::npos;
  };
  // Equations make a system, and points a list.
  const bool isSystem = std::count_if(arguments.begin(), arguments.end(), isEquation) > 1 ||
                        (positional > 1 && isOneVector(arguments[0]) &&
                         isOneOf(candidates[0]->calculator->inputs[0].name, {"points", "vectors"}));
  for (const Meaning* meaning : candidates) {
    if (std::find(tried.begin(), tried.end(), meaning->calculator) != tried.end()) continue;
    tried.push_back(meaning->calculator);
    const std::vector<InputSpec>& inputs = meaning->calculator->inputs;
    for (const Order order : {isSystem ? Order::AllToFirst : Order::AsTyped,
                              isSystem ? Order::AsTyped : Order::AllToFirst, Order::Swapped}) {
      if (order == Order::AllToFirst && positional < 2) continue;
      // "Represent 13 by x² + y²".
      const bool maySwap =
          positional == 2 && inputs.size() > 1 && !isNumberKind(inputs[0].kind) && isNumberKind(inputs[1].kind);
      if (order == Order::Swapped && !maySwap) continue;
      std::vector<Link> links;
      bool isAssigned = false;
      try {
        *chosen = meaning;
        const Assignment assignment = assign(*meaning->calculator, arguments, order);
        isAssigned = true;
        return run(*meaning->calculator, assignment, detail, links);
      } catch (const Error& error) {
        if (error.kind == ErrorKind::Internal || error.kind == ErrorKind::Limit) throw;
        // What a calculator says of its inputs tells more than that there are too many.
        if (first && (isFirstAssigned || !isAssigned)) continue;
        first = error;
        firstLinks = std::move(links);
        isFirstAssigned = isAssigned;
      }
    }
  }
  ensure(first.has_value(), "a function has a meaning");
  for (Link& link : firstLinks) answer.link(std::move(link.title), std::move(link.calculator), std::move(link.inputs));
  throw Error(*first);
}

Operand valueOf(const std::shared_ptr<const Calculation>& calculation, const std::string& name) {
  const Report& report = calculation->report;
  const Value* value = find(report, name);
  if (value || name.empty()) {
    Operand operand = value ? Operand::of(*value) : wholeAnswer(report);
    if (name == "cases") operand.look = wholeAnswer(report).look;
    if (name == "kernel" && toInputText(*value) == "[]") operand.look = Formula::fence("{", math("0"), "}");
    operand.isWholeAnswer = !value;
    operand.origin = calculation;
    return operand;
  }
  std::vector<std::string> names;
  names.reserve(report.values.size());
  for (const auto& known : report.values) names.push_back(known.first);
  throw Error(ErrorKind::Domain, (report.headline.empty() ? "" : toText(report.headline) + " ") + "There is no value " +
                                     quoted(name) + " here, only " + listInWords(names) + ".");
}

Operand valueOf(const std::shared_ptr<const Calculation>& calculation, const Meaning& meaning) {
  std::optional<Operand> operand = reshaped(calculation->report, meaning);
  if (!operand) {
    // Where letters split the answer into cases, there may be no general value.
    const Value* general = find(calculation->report, meaning.value);
    const bool hasCasesOnly =
        (!general || std::holds_alternative<bool>(general->data)) && find(calculation->report, "cases");
    return valueOf(calculation, hasCasesOnly ? "cases" : meaning.value);
  }
  operand->origin = calculation;
  return std::move(*operand);
}

void adopt(Answer& answer, const Calculation& calculation, const Formula& name, const Operand& value) {
  const Report& report = calculation.report;
  const Formula relation = value.kind == Operand::Kind::Other ? math(":") : value.isRounded() ? math("≈") : math("=");
  if (answer.wantsSteps()) {
    answer.step("calculator", calculation.calculator->title, report.headline, {math("# # #", name, relation, value)});
    answer.opens("The working", report.calculator, calculation.inputs);
  }
  for (const Check& check : report.checks) answer.check(check.claim, check.holds);
  for (const Prose& warning : report.warnings) answer.warn(warning);
  const Value* cases = find(report, "cases");
  if (cases && !value.isWholeAnswer && typed(value) != toInputText(*cases)) {
    answer.warn(prose("$#$ holds for general values of the letters. Its working shows the special ones.", name));
  }
  if (report.calculator == "solve" && find(report, "kernel") && toInputText(*find(report, "kernel")) != "[]") {
    answer.warn(prose("The system has more than one solution; its working shows them all."));
  }
}

}  // namespace quadrica
