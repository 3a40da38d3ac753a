#include "calculators/binary/class_list.hpp"

#include <map>

#include "calculators/binary/form_figures.hpp"

namespace quadrica {
namespace {

constexpr std::size_t kClassesPerPage = 40;
/// More points than this are labelled by their letters, which crowd less than the forms.
constexpr std::size_t kMostLabelledByForm = 6;
/// More genera than colours are drawn as one set.
constexpr std::size_t kMostColouredGenera = 4;

std::size_t indexOf(const BinaryForm& form, const std::vector<BinaryForm>& sorted) {
  return std::lower_bound(sorted.begin(), sorted.end(), form) - sorted.begin();
}

std::string signsOf(const BinaryForm& form, const std::vector<GenusCharacter>& characters) {
  std::string signs;
  for (const GenusCharacter& character : characters) signs += character(form) > 0 ? "+" : "−";
  return signs;
}

/// The forms by their signs. Above zero the forms of a geometric class may have two patterns, and the first is taken.
std::map<std::string, std::vector<BinaryForm>> generaOf(const std::vector<BinaryForm>& forms,
                                                        const std::vector<GenusCharacter>& characters) {
  std::map<std::string, std::vector<BinaryForm>> genera;
  for (const BinaryForm& form : forms) {
    const std::string signs = signsOf(form, characters);
    genera[form.c.sign() < 0 ? std::min(signs, signsOf(form.twisted(), characters)) : signs].push_back(form);
  }
  return genera;
}

void showPage(Answer& answer, FormGroup& geometric, const std::vector<BinaryForm>& forms, std::size_t first,
              const std::vector<GenusCharacter>& characters) {
  const std::size_t end = std::min(forms.size(), first + kClassesPerPage);
  const std::vector<PrimePower> multiple = factorInteger(forms.size());
  const bool hasGenera = characters.size() > 1;
  std::vector<Formula> cells{toFormula("class"), toFormula("form"), toFormula("order")};
  if (hasGenera) cells.push_back(toFormula("genus"));
  for (std::size_t i = first; i < end; ++i) {
    cells.insert(cells.end(), {forms.size() <= kLargestGroupTable ? classLetter(i) : toFormula(i + 1),
                               toFormula(forms[i]), toFormula(expanded(geometric.orderOf(forms[i], multiple)))});
    if (hasGenera) cells.push_back(toFormula(signsOf(forms[i], characters)));
  }
  Result& shown = answer.show("Reduced forms", {}, Formula::table(hasGenera ? 4 : 3, std::move(cells), 1, true));
  shown.note = "One for each geometric class.";
  if (end - first < forms.size()) shown.note += prose(" These are numbers # to # of #.", first + 1, end, forms.size());
  if (!hasGenera) return;
  shown.note +=
      prose(" The genus is given by the signs of $#$ on the values $m$ of the form.", characterList(characters));
}

void showTable(Answer& answer, FormGroup& geometric, const std::vector<BinaryForm>& forms) {
  const auto products = Matrix<std::size_t>::generate(forms.size(), forms.size(), [&](std::size_t i, std::size_t j) {
    return indexOf(geometric.multiply(forms[i], forms[j]), forms);
  });
  answer.value("table", products.map([](std::size_t index) { return index + 1; }));
  if (answer.wantsSteps() && forms.size() > 1) drawGroupTable(answer, products);
}

void drawGenera(Answer& answer, const std::map<std::string, std::vector<BinaryForm>>& genera,
                const std::vector<BinaryForm>& forms) {
  std::vector<NamedForms> sets{{"reduced forms", forms}};
  if (genera.size() > 1 && genera.size() <= kMostColouredGenera) {
    sets.clear();
    for (const auto& [signs, members] : genera) sets.push_back({"genus " + signs, members});
  }
  for (NamedForms& set : sets) {
    if (forms.size() <= kMostLabelledByForm || forms.size() > kLargestGroupTable) break;
    for (const BinaryForm& form : set.forms) set.labels.push_back(classLetter(indexOf(form, forms)));
  }
  drawReducedForms(answer, "The reduced forms in the fundamental domain", sets);
}

}  // namespace

void showClasses(const Inputs& inputs, Answer& answer, FormGroup& proper, const ClassGroup& group,
                 const std::vector<PrimePower>& factors) {
  const Integer& discriminant = proper.discriminant();
  FormGroup geometric = proper.geometric();
  std::vector<BinaryForm> forms;
  for (const BinaryForm& form : group.classes) {
    if (geometric.classOf(form) == form) forms.push_back(form);
  }
  std::sort(forms.begin(), forms.end());
  answer.value("forms", forms);

  const std::vector<GenusCharacter> characters = genusCharacters(discriminant, factors);
  const auto genera = generaOf(forms, characters);
  std::vector<std::vector<BinaryForm>> members;
  members.reserve(genera.size());
  for (const auto& genus : genera) members.push_back(genus.second);
  answer.value("genera", members);
  const auto isFairShare = [&](const auto& genus) { return genus.size() * group.genera() == group.order; };
  answer.check(prose("The characters sort the classes into $g$ genera of equal size."),
               members.size() == group.genera() && std::all_of(members.begin(), members.end(), isFairShare));

  if (discriminant.sign() < 0) drawGenera(answer, genera, forms);
  if (forms.size() <= kLargestGroupTable) showTable(answer, geometric, forms);
  if (!answer.wantsResults()) return;
  const std::size_t pages = (forms.size() + kClassesPerPage - 1) / kClassesPerPage;
  const std::size_t page = std::min<std::size_t>(inputs.has("page") ? inputs.count("page", 1, INT32_MAX) : 1, pages);
  showPage(answer, geometric, forms, (page - 1) * kClassesPerPage, characters);
  const auto linkTo = [&](const char* title, std::size_t other) {
    answer.link(title, "class-group", {{"discriminant", typed(discriminant)}, {"page", std::to_string(other)}});
  };
  if (page > 1) linkTo("The previous forms", page - 1);
  if (page < pages) linkTo("The next forms", page + 1);
}

}  // namespace quadrica
