import assert from "node:assert/strict";
import { test } from "node:test";
import manifest from "../package.json";
import { SERVER_SETTINGS, type Settings, serverOptions } from "../src/options";

function settings(
  user: Record<string, unknown>,
  workspace: Record<string, unknown> = {},
): Settings {
  return {
    inspect: (name) => ({
      defaultValue: "default",
      globalValue: user[name],
      workspaceValue: workspace[name],
    }),
  };
}

test("defaults are not sent", () => {
  assert.deepEqual(serverOptions(settings({}), {}), {});
});

test("a set value is sent even if it equals the default", () => {
  const set = { typesOnly: false, allow: [], budget: 0 };
  assert.deepEqual(serverOptions(settings(set), {}), set);
});

test("the workspace wins over the user, and can unset a value", () => {
  const user = { solver: "gecode", dialect: "minizinc", stdlibDir: "share" };
  const workspace = { solver: "chuffed", dialect: null, stdlibDir: "" };
  assert.deepEqual(serverOptions(settings(user, workspace), {}), { solver: "chuffed" });
});

test("picked data is sent", () => {
  const data = { "/plans/rota.mzn": ["/plans/week.dzn"] };
  assert.deepEqual(serverOptions(settings({}), data), { data });
});

test("each declared setting is the server's or the client's", () => {
  const declared = Object.keys(manifest.contributes.configuration.properties);
  const used = [...SERVER_SETTINGS, "path", "trace.server"].map((name) => `mzty.${name}`);
  assert.deepEqual(declared.sort(), used.sort());
});
