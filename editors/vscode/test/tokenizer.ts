/** Runs the grammars that the manifest declares, with the engine that VS Code uses. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import manifest from "../package.json";

const { grammars } = manifest.contributes;
const engine = readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));

const registry = new Registry({
  onigLib: loadWASM(engine).then(() => ({ createOnigScanner, createOnigString })),
  async loadGrammar(scopeName) {
    const declared = grammars.find((grammar) => grammar.scopeName === scopeName);
    assert(declared, `no grammar has the scope ${scopeName}`);
    const file = path.join(__dirname, "..", declared.path);
    return parseRawGrammar(readFileSync(file, "utf8"), file);
  },
});

/** The tokens of `source`, each with its innermost scope. */
export async function tokenize(source: string, language = "minizinc") {
  const declared = grammars.find((grammar) => grammar.language === language);
  const grammar = declared && (await registry.loadGrammar(declared.scopeName));
  assert(grammar, `${language} has no grammar`);
  let state = INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scope: scopes.at(-1)?.replace(/\.minizinc$/, ""),
    }));
  });
}
