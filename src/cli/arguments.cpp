#include "cli/arguments.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "base/error.hpp"

namespace quadrica {
namespace {

/// The path "-" is the standard input.
std::string readFile(const std::string& path, const std::string& input) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path == "-" ? "/dev/stdin" : path.c_str(), "rb"),
                                                   std::fclose);
  std::string bytes;
  char block[1 << 16];
  while (const std::size_t size = file ? std::fread(block, 1, sizeof block, file.get()) : 0) bytes.append(block, size);
  if (!file || std::ferror(file.get())) {
    throw Error(ErrorKind::Notation, "The file " + path + " cannot be read: " + std::strerror(errno) + ".", {}, input);
  }
  return bytes;
}

void applyOption(Arguments& arguments, const std::string& option) {
  if (option == "--json") {
    arguments.format = Arguments::Format::Json;
  } else if (option == "--latex") {
    arguments.format = Arguments::Format::Latex;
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
  arguments.inputs.emplace_back(name, text.starts_with('@') ? readFile(text.substr(1), name) : text);
}

}  // namespace

Arguments parseArguments(const std::vector<std::string>& words) {
  Arguments arguments;
  for (const std::string& word : words) {
    if (word.starts_with("--") || word == "-h") {
      applyOption(arguments, word);
    } else if (arguments.calculator.empty()) {
      arguments.calculator = word;
    } else {
      addInput(arguments, word);
    }
  }
  if (arguments.action == Arguments::Action::Calculate && arguments.calculator.empty()) {
    arguments.action = Arguments::Action::Help;
  }
  return arguments;
}

}  // namespace quadrica
