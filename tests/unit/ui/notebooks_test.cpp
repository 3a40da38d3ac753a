#include "ui/notebook/notebooks.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "support/fake_host.hpp"

namespace quadrica::ui {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("A notebook reads back as it was written, and a damaged or newer one is refused", "[page]") {
  const std::string stored = writeNotebook({"7", 12, "\n# Sheet 4\n A = [1]\n"});
  CHECK(stored == "quadrica-notebook 1 12\n\n# Sheet 4\n A = [1]\n");
  CHECK(writeNotebook(readNotebook(stored)) == stored);
  CHECK(readNotebook(stored).title() == "Sheet 4");
  CHECK_THROWS_WITH(readNotebook("quadrica-notebook 2"), ContainsSubstring("newer version"));
  for (const char* damaged :
       {"", "A = 1", "quadrica-notebook 1\nA", "quadrica-notebook 1 x\nA", "quadrica-notebook 1 5"}) {
    CHECK_THROWS_WITH(readNotebook(damaged), ContainsSubstring("damaged"));
  }
}

TEST_CASE("Two tabs keep both their versions of a notebook, and leave alone what they cannot read", "[page]") {
  test::FakeHost fake;
  fake.stored["notebook.new"] = "quadrica-notebook 2 5\nunknown";
  Notebooks first;
  Notebooks second;
  first.load();
  first.write("A = 1");
  second.load();
  CHECK(second.current().text == "A = 1");
  second.write("A = 2");
  first.write("A = 3");
  second.write("A = 22");
  first.load();
  REQUIRE(first.all().size() == 2);
  CHECK(first.all()[0].text == "A = 22");
  CHECK(first.current().text == "A = 3");
  CHECK(first.problems().size() == 1);
  CHECK(fake.stored["notebook.new"] == "quadrica-notebook 2 5\nunknown");
}

TEST_CASE("A notebook that cannot be stored says so, and lasts until it can", "[page]") {
  test::FakeHost fake;
  Notebooks notebooks;
  notebooks.write("A = 1");
  fake.full = true;
  notebooks.write("A = 12");
  notebooks.load();
  CHECK(notebooks.current().text == "A = 12");
  CHECK_THAT(notebooks.problems().at(0), ContainsSubstring("full or blocked"));
  fake.full = false;
  notebooks.write("A = 123");
  notebooks.load();
  CHECK(notebooks.all().size() == 1);
  CHECK(notebooks.problems().empty());
}

TEST_CASE("A result that is sent to the notebook gets a name that is still free", "[page]") {
  const Result matrix{.label = "Factor", .symbol = Formula::letter("Q"), .text = "[1, 2]", .fits = {InputKind::Matrix}};
  CHECK(linesFor(matrix, "", "A = 1") == "# Factor\nQ = [1, 2]");
  CHECK(linesFor(matrix, "F7", "2Q + M1 + M22") == "# Factor, over F7\nM2 = [1, 2]");
  CHECK(linesFor({.label = "Type", .value = Formula::words("an\nellipse")}, "", "") == "# Type: an ellipse");
}

}  // namespace quadrica::ui
