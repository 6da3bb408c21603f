import js from "@eslint/js";
import typescript from "typescript-eslint";
import { layers } from "./bin/scripts/lint/layers.mjs";
import { noCircles } from "./bin/scripts/lint/no-circles.mjs";

export default typescript.config(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  // Control characters are this program's daily business.
  {
    rules: {
      "no-control-regex": "off",
      eqeqeq: "error",
      "no-duplicate-imports": "error",
      curly: ["error", "multi-line"],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.ts", "personalities/**/*.ts"],
    plugins: { retroed: { rules: { layers, "no-circles": noCircles } } },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "retroed/layers": "error",
      "retroed/no-circles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["src/**/*.ts", "personalities/**/*.ts"],
    ignores: ["src/hosts/**", "src/cli/**", "src/web/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "require", "console"] },
  },
  {
    files: ["**/*.js", "bin/retroed"],
    languageOptions: {
      sourceType: "commonjs",
      globals: { process: "readonly", Buffer: "readonly", console: "readonly", __dirname: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
