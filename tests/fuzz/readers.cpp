// Fuzzes the readers. The first byte chooses the kind of input; the rest are the bytes of a file.

#include <cstdint>

#include "base/decoding.hpp"
#include "base/work.hpp"
#include "calculators/kit/answer.hpp"
#include "calculators/kit/read_input.hpp"
#include "fuzzing.hpp"
#include "report/latex_writer.hpp"

namespace quadrica {
namespace {

constexpr InputKind kKinds[] = {InputKind::Matrix,   InputKind::Vector,     InputKind::Form,   InputKind::BinaryForm,
                                InputKind::Equation, InputKind::Expression, InputKind::Number, InputKind::Table,
                                InputKind::Names,    InputKind::Ring};

/// What was read can be copied out as text and read again.
void requireReadsBack(const InputSpec& spec, const Matrix<Scalar>& a) {
  try {
    const ReadInput again = readInput(spec, typed(a), {});
    if (again.doubts.empty() && !(again.matrix.entries == a)) fuzz::fail("it reads back differently", typed(a));
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit) fuzz::fail("it does not read back: " + error.message, typed(a));
  }
}

void read(InputKind kind, std::string_view bytes) {
  const InputSpec spec{.kind = kind, .entries = Entries::Letters, .choices = {"Q", "Z/12", "Q7"}};
  std::string text;
  try {
    text = decodeText(bytes);
    const ReadInput input = readInput(spec, text, {});
    toLatex(echoOf(input).reading);
    for (const Doubt& doubt : input.doubts) {
      if (!isUtf8(doubt.message)) fuzz::fail("a warning is not UTF-8", doubt.message);
      for (const Rewrite& choice : doubt.choices) choice.appliedTo(text);
    }
    if (kind == InputKind::Matrix) requireReadsBack(spec, input.matrix.entries);
  } catch (const Error& error) {
    fuzz::requireUsersFault(error, text);
  }
}

}  // namespace
}  // namespace quadrica

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace quadrica;
  if (size == 0) return 0;
  const WorkAllowance allowance(fuzz::kSteps, "The fuzzer moves on.");
  // The seeds name their kind by a digit.
  read(kKinds[(data[0] + 2) % std::size(kKinds)], {reinterpret_cast<const char*>(data) + 1, size - 1});
  return 0;
}
