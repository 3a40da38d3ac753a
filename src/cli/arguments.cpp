#include "cli/arguments.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace quadrica {
namespace {

/// The path "-" is the standard input.
std::string readFile(const std::string& path) {
  const std::unique_ptr<FILE, int (*)(FILE*)> opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"),
                                                     std::fclose);
  FILE* const file = path == "-" ? stdin : opened.get();
  std::string bytes;
  char block[1 << 16];
  while (const std::size_t size = file ? std::fread(block, 1, sizeof block, file) : 0) {
    requireInputLength(bytes.size() + size);
    bytes.append(block, size);
  }
  if (!file || std::ferror(file)) {
    throw Error(ErrorKind::Notation, "The file " + path + " cannot be read: " + std::strerror(errno) + ".");
  }
  return decodeText(bytes);
}

void applyOption(Arguments& arguments, const std::string& option) {
  if (option == "--json") {
    arguments.format = Arguments::Format::Json;
  } else if (option == "--latex") {
    arguments.format = Arguments::Format::Latex;
  } else if (option.starts_with("--export=")) {
    arguments.format = Arguments::Format::Export;
    arguments.exported = option.substr(option.find('=') + 1);
  } else if (option == "--deep") {
    arguments.deep = true;
  } else if (option == "--no-steps") {
    arguments.steps = false;
  } else if (option == "--batch") {
    arguments.action = Arguments::Action::Batch;
  } else if (option == "--list") {
    arguments.action = Arguments::Action::List;
  } else if (option == "--reference") {
    arguments.action = Arguments::Action::Reference;
  } else if (option == "--version") {
    arguments.action = Arguments::Action::Version;
  } else if (option == "--help" || option == "-h") {
    arguments.action = Arguments::Action::Help;
  } else {
    throw Error(ErrorKind::Notation, "There is no option " + option + ". See quadrica --help.");
  }
}

void addInput(Arguments& arguments, const std::string& word) {
  const auto equals = word.find('=');
  if (equals == std::string::npos) {
    throw Error(ErrorKind::Notation, "“" + word + "” has no name. Write inputs as name='text'; see quadrica " +
                                         arguments.calculator + " --help.");
  }
  const std::string name = word.substr(0, equals);
  const std::string text = word.substr(equals + 1);
  for (const auto& given : arguments.inputs) {
    if (given.first == name) throw Error(ErrorKind::Notation, "This input is given twice.", {}, name);
  }
  try {
    arguments.inputs.emplace_back(name, text.starts_with('@') ? readFile(text.substr(1)) : text);
  } catch (Error& error) {
    error.input = name;
    throw;
  }
}

bool isSetting(const std::string& word) {
  return word.starts_with("--sep=") || word.starts_with("--decimal=") || word.starts_with("--header=") ||
         word.starts_with("--labels=") || word.starts_with("--errors=");
}

/// A setting becomes the last line of each input that it is meant for, where it moves no place.
void applySetting(Arguments& arguments, const std::string& setting) {
  const bool isForAnyNumber = setting.starts_with("decimal=");
  for (auto& [name, text] : arguments.inputs) {
    const bool hasCells = !text.starts_with('[') && trim(text).find_first_of("\r\n\t") != std::string::npos;
    if (hasCells || (isForAnyNumber && text.find_first_of(".,") != std::string::npos)) text += "\n" + setting;
  }
}

}  // namespace

Arguments parseArguments(const std::vector<std::string>& words) {
  Arguments arguments;
  std::vector<std::string> settings;
  for (const std::string& word : words) {
    if (isSetting(word)) {
      settings.push_back(word.substr(2));
    } else if (word.starts_with("--") || word == "-h") {
      applyOption(arguments, word);
    } else if (arguments.calculator.empty()) {
      arguments.calculator = word;
    } else {
      addInput(arguments, word);
    }
  }
  for (const std::string& setting : settings) applySetting(arguments, setting);
  if (arguments.action == Arguments::Action::Calculate && arguments.calculator.empty()) {
    arguments.action = Arguments::Action::Help;
  }
  return arguments;
}

}  // namespace quadrica
