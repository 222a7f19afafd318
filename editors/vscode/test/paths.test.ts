import assert from "node:assert/strict";
import * as os from "node:os";
import * as path from "node:path";
import { test } from "node:test";
import { nearestFirst, serverCommand } from "../src/paths";

test("a bare command is left to the PATH", () => {
  assert.equal(serverCommand("mzty-next", "/plans"), "mzty-next");
  assert.equal(serverCommand("", "/plans"), "mzty");
});

test("a path starts from the workspace or the home folder", () => {
  assert.equal(serverCommand(".venv/bin/mzty", "/plans"), path.resolve("/plans/.venv/bin/mzty"));
  assert.equal(serverCommand("/opt/mzty", "/plans"), path.resolve("/opt/mzty"));
  assert.equal(serverCommand("~/bin/mzty", "/plans"), path.join(os.homedir(), "bin", "mzty"));
});

test("data near the model comes first, with numbers in order", () => {
  const sorted = ["/a/b/data/2.dzn", "/a/b/data/10.dzn", "/a/b/a.json", "/a/a.dzn"];
  assert.deepEqual(nearestFirst("/a/b/rota.mzn", [...sorted].reverse()), sorted);
});
