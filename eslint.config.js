const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  { ignores: ["build/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["*.js", "tools/**", "tests/**"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: [
      "web/**",
      "tests/browser/**",
      "tests/bench/{page,first_visit}.js",
      "tools/screenshot.js",
      "tools/lib/browser.js",
    ],
    languageOptions: { globals: globals.browser },
  },
];
