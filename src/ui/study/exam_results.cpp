#include "ui/study/exam_results.hpp"

#include <cmath>

#include "report/markup.hpp"
#include "ui/study/study_page.hpp"

namespace quadrica::ui {
namespace {

using Kind = Element::Kind;

/// The questions of one topic.
struct TopicMarks {
  const TopicInfo* topic = nullptr;
  double earned = 0;
  int total = 0;
  /// A link to each kind of exercise in which marks were lost.
  std::vector<SheetButton> exercises;
};

/// The topics in which marks were lost, the costliest first.
std::vector<TopicMarks> weakTopics(const StudyIndex& index, const std::vector<Question>& questions) {
  std::vector<TopicMarks> weak;
  for (const TopicInfo& topic : index.topics) {
    TopicMarks marks{&topic};
    for (const Question& question : questions) {
      const ExerciseInfo& kind = *findExercise(index, question.exercise().id);
      if (kind.topic != topic.id) continue;
      marks.earned += question.marksEarned();
      marks.total += question.totalMarks();
      const auto isListed = [&](const SheetButton& link) { return link.label == kind.title; };
      if (!question.verdict()->correct && std::none_of(marks.exercises.begin(), marks.exercises.end(), isListed))
        marks.exercises.push_back(linkButton(kind.title, exerciseRoute(kind.id, question.exercise().level)));
    }
    const auto isCheaper = [&](const TopicMarks& other) {
      return other.total - other.earned < marks.total - marks.earned;
    };
    if (!marks.exercises.empty()) weak.insert(std::find_if(weak.begin(), weak.end(), isCheaper), marks);
  }
  return weak;
}

Element markedQuestion(const ExerciseInfo& kind, const Question& question, std::size_t number) {
  Elements inside{questionCard(question.exercise()), textElement(Kind::Kicker, "Your answer")};
  for (Element& element : question.markedAnswers()) inside.push_back(std::move(element));
  inside.push_back(textElement(Kind::Kicker, "Solution"));
  for (Element& element : solutionElements(question.exercise())) inside.push_back(std::move(element));
  return foldElement(
      prose("**Question #: #.** #", number, marksInWords(question.marksEarned(), question.totalMarks()), kind.title),
      std::move(inside));
}

}  // namespace

std::string totalInWords(const std::vector<Question>& questions) {
  double earned = 0;
  int total = 0;
  for (const Question& question : questions) {
    earned += question.marksEarned();
    total += question.totalMarks();
  }
  return marksInWords(earned, total) + " (" + std::to_string(std::lround(100 * earned / total)) + "\u00A0%)";
}

Elements examResults(const StudyIndex& index, const std::vector<Question>& questions) {
  Elements elements{textElement(Kind::Heading, "Marks and solutions")};
  for (std::size_t k = 0; k < questions.size(); ++k)
    elements.push_back(markedQuestion(*findExercise(index, questions[k].exercise().id), questions[k], k + 1));
  elements.push_back(textElement(Kind::Heading, "What to revise"));
  std::vector<TopicMarks> weak = weakTopics(index, questions);
  if (weak.empty()) elements.push_back(textElement(Kind::Paragraph, "Nothing from this paper."));
  for (TopicMarks& marks : weak) {
    const TopicInfo& topic = *marks.topic;
    marks.exercises.insert(marks.exercises.begin(), linkButton("Read the topic", {"learn/" + topic.id}));
    marks.exercises.front().spoken = "Read the topic: " + topic.title;
    elements.push_back(
        cardElement(Element::Tone::Plain, {textElement(Kind::Paragraph, prose("**#**", topic.title)),
                                           textElement(Kind::Note, marksInWords(marks.earned, marks.total)),
                                           buttonsElement(std::move(marks.exercises))}));
  }
  return elements;
}

}  // namespace quadrica::ui
