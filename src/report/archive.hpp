#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/fields.hpp"

/// Packs any struct that has a `visitFields` function into bytes, and back.
namespace quadrica {

template <class T>
concept Countable = std::is_integral_v<T> || std::is_enum_v<T>;

class ArchiveWriter {
 public:
  void operator()(const char* /*name*/, const auto& field) { put(field); }

  /// Seven bits to a byte, lowest first; the top bit says that more follow.
  void put(const Countable auto& count) {
    auto rest = static_cast<std::uint64_t>(count);
    for (; rest >= 0x80; rest >>= 7) bytes += static_cast<char>(rest | 0x80);
    bytes += static_cast<char>(rest);
  }
  void put(const double& number) { bytes.append(reinterpret_cast<const char*>(&number), sizeof number); }
  void put(const std::string& text) {
    put(text.size());
    bytes += text;
  }
  template <class T>
  void put(const std::vector<T>& items) {
    put(items.size());
    for (const T& item : items) put(item);
  }
  template <class T, std::size_t N>
  void put(const std::array<T, N>& items) {
    for (const T& item : items) put(item);
  }
  template <class T>
  void put(const std::optional<T>& item) {
    put(item.has_value());
    if (item) put(*item);
  }
  template <class First, class Second>
  void put(const std::pair<First, Second>& pair) {
    put(pair.first);
    put(pair.second);
  }
  void put(const auto& item) { visitFields(*this, item); }

  std::string bytes;
};

class ArchiveReader {
 public:
  explicit ArchiveReader(std::string_view bytes) : rest_(bytes) {}

  void operator()(const char* /*name*/, auto& field) { get(field); }

  void get(Countable auto& count) { count = static_cast<std::remove_reference_t<decltype(count)>>(readCount()); }
  void get(double& number) { std::memcpy(&number, take(sizeof number).data(), sizeof number); }
  void get(std::string& text) { text = take(readCount()); }
  template <class T>
  void get(std::vector<T>& items) {
    const std::uint64_t count = readCount();
    ensure(count <= rest_.size(), "a message from the worker is whole");
    items.resize(count);
    for (T& item : items) get(item);
  }
  template <class T, std::size_t N>
  void get(std::array<T, N>& items) {
    for (T& item : items) get(item);
  }
  template <class T>
  void get(std::optional<T>& item) {
    if (readCount() != 0) get(item.emplace());
  }
  template <class First, class Second>
  void get(std::pair<First, Second>& pair) {
    get(pair.first);
    get(pair.second);
  }
  void get(auto& item) { visitFields(*this, item); }

 private:
  std::string_view take(std::uint64_t size) {
    ensure(size <= rest_.size(), "a message from the worker is whole");
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::uint64_t readCount() {
    std::uint64_t count = 0;
    for (int shift = 0; shift < 64; shift += 7) {
      const auto byte = static_cast<unsigned char>(take(1)[0]);
      count |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) break;
    }
    return count;
  }

  std::string_view rest_;
};

std::string pack(const auto& item) {
  ArchiveWriter writer;
  writer.put(item);
  return std::move(writer.bytes);
}

template <class T>
T unpack(std::string_view bytes) {
  T item;
  ArchiveReader(bytes).get(item);
  return item;
}

}  // namespace quadrica
