#include "base/decoding.hpp"
#include "base/text.hpp"
#include "notation/reading.hpp"

namespace quadrica::test {
namespace {

constexpr auto kTable = InputKind::Table;

std::string namesIn(const std::string& text) {
  const Table table = readAs(kTable, text).table;
  return join(table.columnNames, "|") + " / " + join(table.rowNames, "|");
}

std::string utf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto high = static_cast<char>(unit >> 8);
    const auto low = static_cast<char>(unit & 0xFF);
    bytes += bigEndian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

std::string refusal(const std::string& bytes) {
  try {
    return "read as " + decodeText(bytes);
  } catch (const Error& error) {
    return error.message;
  }
}

}  // namespace

TEST_CASE("one table reads the same however it was saved", "[notation]") {
  const std::vector<std::string> headed = {"hours,mark\n1,2.5\n2,3500\n",
                                           "hours;mark\r\n1;2,5\r\n2;3.500\r\n",
                                           "hours\tmark\r1\t2.5\r2\t3,500",
                                           "  hours   mark\n      1    2.5\n      2   3500",
                                           "sep=;\nhours;mark\n1;2,5\n2;3 500",
                                           "\"hours\",\"mark\"\n\"1\",\"2.5\"\n\"2\",\"3,500.00\"",
                                           "hours, mark\n1, $2.50\n2, 3\u00A0500 €",
                                           "Results, spring\n\nhours;mark\n1;2,5\n;\n\n2;3500\n",
                                           "Experiment 3,,\nYear,2024,\nhours,mark,\n1,2.5,\n2,3500,",
                                           ",hours,mark\n,1,2.5\n,2,3500",
                                           "# hours mark\n1.0e+00 2.5e+00\n# a pause\n2.0e+00 3.5e+03",
                                           "Set 7\n B0 1.5 2\n\nData:  hours mark\n 1 2.5\n 2 3500",
                                           "| hours | mark |\n|---:|---:|\n| 1 | 2.5 |\n| 2 | 3500 |"};
  checkAll(kTable, "[1, 5/2; 2, 3500]", headed);
  for (const std::string& text : headed) CHECK(namesIn(text) == "hours|mark / ");
  checkAll(
      kTable, "[1, 5/2; 2, 3500]",
      {"1,2.5\n2,3500", "1,0 2,5\n2,0 3500,0", "Marks\n1 2.5\n2 3500", "```csv\n1,2.5\n2,3500\n```",
       "[1, 2.5; 2, 3500]", "1, 2.5; 2, 3500", "(1, 2.5)\n(2, 3500)", "data = [1 2.5\n2 3500]", "1 2.5;\n2 3500;"});
}

TEST_CASE("a column of names labels the rows", "[notation]") {
  CHECK(namesIn("name,x,y\n\"Smith, \"\"Al\"\"\",1,2\nBo,3,4") == "x|y / Smith, \"Al\"|Bo");
  CHECK(namesIn("Smith, Al;1,5;2\nBo;3;4") == " / Smith, Al|Bo");
  CHECK(namesIn("name x y\nAl Smith 1 2\nBo 3 4") == "x|y / Al Smith|Bo");
  CHECK(namesIn("x y\nAl 1 2\nBo 3 4") == "x|y / Al|Bo");
  CHECK(namesIn(",x,y\n0,1,2\n1,3,4") == "x|y / 0|1");
  CHECK(namesIn("\"size\n(cm)\",y\n1,2\n3,4") == "size (cm)|y / ");
}

TEST_CASE("whatever is left out of a table is reported", "[notation]") {
  checkAll(
      kTable, "[1, 2; 3, 4]?",
      {"x,y\n1,2\n5,\n3,4", "x,y\n1,2\nNA,6\n3,4\n7", "n,x,y\nAl,1,2\nBo,,\nCy,3,4", "n,x,y\nAl,1,2\nBo,3,4\nTotal,4,6",
       "x,y\n1,2\n3,4\nSource: a survey", "n,x,sex,y\nAl,1,m,2\nBo,3,f,4", "day,x,y\n2024-01-02,1,2\n2024-01-03,3,4",
       "x,2020\n1,2\n3,4", "Test 3 marks\n1 2\n3 4", "errors=skip\nx,y\n1,2\nNaN,6\n3,4"});
  CHECK(readAs(kTable, "x,y\n1,2\n,1\n,2\n,3\n,4\n3,4").doubts.at(0).message ==
        "4 rows with missing cells were left out: line 3, line 4, line 5 and others.");
  checkAll(kTable, "notation",
           {"x,y\n1,2\n3,4O\n5,6", "1O,2\n3,4\n5,6", "x,y\n1,2\nGroup B\n3,4", "x,y\n1,2\n3,4,500\n5,6", "x,y\na,b",
            "x,y\n1,\n,2"});
  checkAll(kTable, "notation?", {"x,y\n1,2\n3,NaN", "x,y\n1,2\n3,#N/A", "x,y\n1,2\n3,inf"});
  CHECK(errorOf(kTable, "name,hours").message.starts_with("There are no numbers"));
  CHECK(errorOf(kTable, "ä,y\n1,2\n3,4O\n5,6").span->position == 10);
}

TEST_CASE("numbers that only name rows or columns are not calculated with", "[notation]") {
  checkAll(kTable, "[1, 2; 3, 4]?",
           {"rownames,x,y\n1,1,2\n2,3,4", "Unnamed: 0,x,y\n0,1,2\n1,3,4", "ID,x,y\n17,1,2\n5,3,4",
            "x,y,patient_id\n1,2,17\n3,4,5", "name,No.,x,y\nAl,1,1,2\nBo,2,3,4", ",x,y\n0,1,2\n7,3,4",
            "\"\",\"x\",\"y\"\n\"9\",1,2\n\"4\",3,4", "x y\n9 1 2\n4 3 4", "month,x,y\n1/2024,1,2\n12/2024,3,4",
            "season;x;y\n2019/20;1;2\n2020/21;3;4", "land,2019,2020\nA,1,2\nB,3,4", "2019 2020\n1 2\n3 4",
            ",0,1\n0,1,2\n1,3,4", "ID,y\n1,2\n3,4", "x,y\n1,2\n#5,6\n3,4", "x,y\n1,2\n5,:\n3,4"});
  checkEach(kTable, {{"labels=no\nID,x,y\n7,1,2\n5,3,4", "[7, 1, 2; 5, 3, 4]"},
                     {"x,COVID,obs\n7,1,2\n5,3,4", "[7, 1, 2; 5, 3, 4]"},
                     {"labels=yes\n7,1,2\n5,3,4", "[1, 2; 3, 4]"},
                     {"header=no\n2019 2020\n1 2\n3 4", "[2019, 2020; 1, 2; 3, 4]"},
                     {"2019 2020\n1990 2001\n1850 1900", "[2019, 2020; 1990, 2001; 1850, 1900]"},
                     {"index,x,y\n1.5,1,2\n2.5,3,4", "[3/2, 1, 2; 5/2, 3, 4]"},
                     {"0,1\n1/2,3\n2/3,5", "[0, 1; 1/2, 3; 2/3, 5]"}});
  checkAll(InputKind::SquareMatrix, "[1, 2; 3, 4]?",
           {",0,1\n0,1,2\n1,3,4", "0,1\n1,2\n3,4", "   0  1\n0  1  2\n1  3  4", ",a,b\n5,1,2\n2,3,4",
            "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",3,4", "\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 3 4"});
  CHECK(reading(InputKind::Vector, ",0\n0,5\n1,7") == "[5, 7]?");
}

TEST_CASE("a name may begin as a comment does", "[notation]") {
  checkAll(
      kTable, "[1, 2; 3, 4]",
      {"n,x,y\n#1,1,2\n#2,3,4", "n,x,y\nAl,1,2\n% fat,3,4", "n x y\n#7 1 2\nBo 3 4", "n,x,y\nAl,1,2\n# pause\nBo,3,4"});
}

TEST_CASE("accountants' negative numbers are read with a warning", "[notation]") {
  checkAll(kTable, "[1, -39/10; 2, 4]?",
           {"1,$(3.90)\n2,4", "1,($3.90)\n2,4", "1\t$ (3.90)\n2\t4", "1,3.90-\n2,4", "1;3,90- €\n2;4"});
  CHECK(reading(kTable, "x;y\n1;12,-\n2;4") == "notation");
  CHECK(reading(InputKind::Number, "3-") == "notation");
}

TEST_CASE("a regression takes the columns that are chosen", "[notation]") {
  const std::string data = "noise,net dose,yield\n3,0,1\n1,1,3\n4,2,5\n1,3,7";
  for (const char* x : {"net dose", "2", "NET DOSE,"}) {
    CHECK(valueOf(answered("regression", {{"data", data}, {"x", x}}), "coefficients") == "[1, 2]");
  }
  const Report report = answered("regression", {{"data", data}, {"x", "2, noise"}, {"method", "normal equations"}});
  CHECK(valueOf(report, "coefficients") == "[1, 2, 0]");
  CHECK(valueOf(report, "normal_matrix") == "[4, 6, 9; 6, 14, 12; 9, 12, 27]");
  for (const Chip& chip : answered("regression", {{"data", data}}).chips) {
    if (chip.input == "x") CHECK(chip.text == (chip.label == "noise" ? "net dose" : "noise"));
  }
  CHECK(refused("regression", {{"data", data}, {"x", "3"}, {"y", "yield"}}).input == "x");
  CHECK(refused("regression", {{"data", data}, {"x", "rain"}}).input == "x");
  CHECK(answered("regression", {{"data", "y,x\n1,2\n3,5\n4,4"}}).links.at(0).inputs.at(0).second == "y");
}

TEST_CASE("a table with square roots is fitted exactly", "[notation]") {
  for (const char* data : {"sqrt(t),y\n0,1\nsqrt(2),3\n√8,5", "[0, 1; sqrt(2), 3; 2sqrt(2), 5]"}) {
    const Report report = answered("regression", {{"data", data}, {"at", "sqrt(3)"}});
    CHECK(valueOf(report, "coefficients") == "[1, sqrt(2)]");
    CHECK(valueOf(report, "prediction") == "1+sqrt(6)");
    CHECK(valueOf(report, "loss") == "0");
  }
  CHECK(valueOf(answered("regression", {{"data", "0 1\n1 3"}, {"at", "sqrt(2)"}}), "prediction") == "1+2*sqrt(2)");
  CHECK(refused("regression", {{"data", "x,y\n0,1\nsqrt(-2),3"}}).span->position == 8);
}

TEST_CASE("a number with two readings is pointed out", "[notation]") {
  checkEach(kTable, {{"1;1,500\n2;3", "[1, 3/2; 2, 3]?"},
                     {"1;1.500\n2;3", "[1, 3/2; 2, 3]?"},
                     {"1,\"1,500\"\n2,3", "[1, 1500; 2, 3]?"},
                     {"1,1.500\n2,3", "[1, 3/2; 2, 3]"},
                     {"1\t1,500\n2\t3", "notation?"},
                     {"1,5;1,500\n2.5;3", "notation?"},
                     {"decimal=comma\n1;1.500\n2;3", "[1, 1500; 2, 3]"},
                     {"1,5 200,5\n2,5 300,5", "[3/2, 401/2; 5/2, 601/2]?"},
                     {"sep=comma\n1,5 200,5\n2,5 300,5", "[1, 5200, 5; 2, 5300, 5]"},
                     {"x,y\n1,5,2,5\n3,5,4,5", "[1, 5, 2, 5; 3, 5, 4, 5]?"}});
}

TEST_CASE("files are decoded whatever their encoding", "[notation]") {
  for (const bool bigEndian : {false, true}) {
    CHECK(decodeText(utf16(u"\uFEFFGröße 𝑥\n−1", bigEndian)) == "Größe 𝑥\n−1");
    CHECK(decodeText(utf16(u"Größe\n−1", bigEndian)) == "Größe\n−1");
  }
  CHECK(decodeText("\xEF\xBB\xBFGröße") == "Größe");
  CHECK(decodeText("A = 2\r\rA^2") == "A = 2\n\nA^2");
  CHECK(decodeText("Gr\xF6\xDF"
                   "e \x80 \x96"
                   "1\x1A") == "Größe € –1");
  CHECK(refusal("PK\3\4 and more").find("CSV") != std::string::npos);
  CHECK(refusal("\xD0\xCF\x11\xE0\xA1\xB1").find("workbook") != std::string::npos);
  CHECK(refusal("\x89PNG\r\n\x1A\n\1\2").find("does not hold text") != std::string::npos);
}

}  // namespace quadrica::test
