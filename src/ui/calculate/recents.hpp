#pragma once

#include <string>
#include <vector>

/// The addresses of the latest calculations, newest first. They are kept in the browser, and read anew before each
/// change, so that two tabs add to one list.
namespace quadrica::ui {

std::vector<std::string> recentAddresses();
/// Puts the address first. `replaced`, an earlier draft of the same calculation, is taken out.
void rememberAddress(const std::string& address, const std::string& replaced);
void forgetAddresses();

}  // namespace quadrica::ui
