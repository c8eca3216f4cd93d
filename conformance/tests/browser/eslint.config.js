// Lints all of the project's JavaScript. Paths are from the repository's root.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["conformance/{adapters,tests}/**"], languageOptions: { globals: globals.node } },
  { files: ["conformance/{src,tests}/**"], languageOptions: { globals: globals.browser } },
];
