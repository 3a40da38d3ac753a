// The licences of all that is compiled into the site, from the sources and packages that it was built with.

const fs = require("node:fs");
const path = require("node:path");

const DEBIAN_PACKAGES = {
  "Boost (Multiprecision and what it includes)": "libboost1.81-dev",
  "Eigen (its source is at https://eigen.tuxfamily.org)": "libeigen3-dev",
  "JSON for Modern C++": "nlohmann-json3-dev",
  "UTF8-CPP": "libutfcpp-dev",
  stb: "libstb-dev",
  "Emscripten, with musl and libc++": "emscripten",
  "The font Inter (subset)": "fonts-inter",
  "The STIX fonts (subset)": "fonts-stix",
};
/** Debian's copyright files only refer to these. */
const COMMON_LICENCES = ["MPL-2.0", "Apache-2.0"];

/**
 * Boost's file lists every one of its sources, in two megabytes. Its licence alone is taken.
 * @param {string} file
 */
function relevantPart(file) {
  const text = fs.readFileSync(file, "utf8");
  return file.includes("libboost") ? (text.match(/^License: BSL-1\.0\n( .*\n)+/m)?.[0] ?? text) : text;
}

/** @param {string} imgui the folder of Dear ImGui's sources */
function licenceText(imgui) {
  const files = [
    ["Dear ImGui", path.join(imgui, "LICENSE.txt")],
    ...Object.entries(DEBIAN_PACKAGES).map(([title, name]) => [title, `/usr/share/doc/${name}/copyright`]),
    ...COMMON_LICENCES.map((name) => [name, `/usr/share/common-licenses/${name}`]),
  ];
  const sections = files.map(([title, file]) => {
    if (fs.existsSync(file)) return `===== ${title} =====\n\n${relevantPart(file)}`;
    console.warn(`warning: ${file} is missing; add this licence before you publish the site`);
    return `===== ${title} =====\n\nIts licence was not found when this copy was built.\n`;
  });
  return ["Quadrica contains the following third-party work.\n", ...sections].join("\n");
}

module.exports = { licenceText };
