import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { tokenize } from "./tokenizer";

/** Tests that each scope is given to exactly the listed tokens of `source`. */
function scopes(
  name: string,
  source: string,
  expected: Record<string, string[]>,
  language?: string,
) {
  test(name, async () => {
    const tokens = await tokenize(source, language);
    for (const [scope, texts] of Object.entries(expected)) {
      const found = tokens.filter((token) => token.scope === scope).map(({ text }) => text);
      assert.deepEqual(found, texts, scope);
    }
  });
}

scopes("a declaration", "array [$$E] of var opt int: x1 :: add_to_output = f(<>);", {
  "support.type": ["array", "int"],
  "storage.modifier": ["var", "opt"],
  "entity.name.type.parameter": ["$$E"],
  "variable.other": ["x1", "add_to_output"],
  "entity.name.function": ["f"],
  "constant.language": ["<>"],
});

scopes("a keyword inside a name", "interval + _in + is_var + 'var % x'", {
  "variable.other": ["interval", "_in", "is_var", "'var % x'"],
});

scopes("numbers, ranges and tuple fields", "[1..2, 0.5<..<1e-3, 0x1F, 0o17, 0x1.8p1, t.1.2]", {
  "constant.numeric.integer": ["1", "2", "0x1F", "0o17"],
  "constant.numeric.float": ["0.5", "1e-3", "0x1.8p1"],
  "keyword.operator.range": ["..", "<..<"],
  "variable.other.property": [".1", ".2"],
});

scopes("operators", "a /\\ b \\/ c <-> d ∧ e ~!= f ++ g <= h `max` i", {
  "keyword.operator.logical": ["/\\", "\\/", "<->", "∧"],
  "keyword.operator": ["~!=", "++", "<="],
  "entity.name.function": ["`max`"],
});

scopes("comments", '/**/ a /** b */ c /* d\n% e */ f % g "', {
  "variable.other": ["a", "c", "f"],
  "comment.block.documentation": ["/**", " b ", "*/"],
  "comment.line.percentage": ['% g "'],
});

scopes("nested interpolation", String.raw`"5% \(f((a), ")\(b)")) c\n\\(d)\"" ++ e`, {
  "variable.other": ["a", "b", "e"],
  "constant.character.escape": ["\\n", "\\\\", '\\"'],
  "comment.line.percentage": [],
});

scopes("an unclosed string ends with its line", 'a = "b;\nc = 1;', {
  "variable.other": ["a", "c"],
});

scopes(
  "a schema",
  "abstract node Van : Car plays owns.item; edge e(A: a as b); walker W visits Van;",
  {
    "storage.type": ["node", "edge", "walker"],
    "entity.name.type": ["Van", "e", "W"],
    "storage.modifier": ["abstract", "plays", "as", "visits"],
  },
);

scopes("extended expressions", "case spawn Van() of _ => v isa! Van, w => w isa (int) endcase", {
  "keyword.control": ["case", "endcase"],
  "keyword.operator.new": ["spawn"],
  "keyword.operator.expression": ["isa!", "isa"],
  "constant.language": ["_"],
});

scopes(
  "functions as values",
  "op(int: (int)): f = lambda (int: n) => n; any: g = lambda int: (int: n) => op(n);",
  {
    "storage.type.function": ["lambda", "lambda"],
    "entity.name.function": ["op"],
  },
);

scopes(
  "extended words as plain names",
  "[lambda * edge | node in visits where spawn div isa!=as]",
  {
    "variable.other": ["lambda", "edge", "node", "visits", "spawn", "isa", "as"],
  },
);

scopes("data", "cost = [| 1, 2 |];", { "constant.numeric.integer": ["1", "2"] }, "minizinc-data");

scopes(
  "FlatZinc",
  "constraint int_le(X_1_, 3);",
  { "entity.name.function": ["int_le"] },
  "flatzinc",
);

test("every keyword of mzty's lexer is one here", async () => {
  const lexer = readFileSync(path.join(__dirname, "../../../src/syntax/token.rs"), "utf8");
  const keywords = lexer.match(/KEYWORDS[^;]*/)?.[0].match(/(?<=")\w+(?=")/g);
  assert(keywords, "the lexer's list of keywords has moved");
  for (const keyword of keywords) {
    const [token] = await tokenize(keyword);
    assert.match(token?.scope ?? "", /^(keyword|storage|support|constant)\./, keyword);
  }
});
