/** Rules about paths that need nothing of VS Code. */

import * as os from "node:os";
import * as path from "node:path";

/** The command for the setting `mzty.path`. A bare name is left for the `PATH` to find. */
export function serverCommand(setting: string, workspaceFolder = ""): string {
  if (path.basename(setting) === setting) {
    return setting || "mzty";
  }
  if (/^~[/\\]/.test(setting)) {
    return path.join(os.homedir(), setting.slice(1));
  }
  return path.resolve(workspaceFolder, setting);
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** Sorts files so that those in the model's folder or below it lead, and `.dzn` before `.json`. */
export function nearestFirst(model: string, files: string[]): string[] {
  const ranked = files.map((file) => {
    const steps = path.relative(path.dirname(model), file).split(path.sep);
    const stepsUp = steps.filter((step) => step === "..").length;
    return { file, stepsUp, isJson: Number(file.endsWith(".json")) };
  });
  ranked.sort((a, b) => a.stepsUp - b.stepsUp || a.isJson - b.isJson || byName(a.file, b.file));
  return ranked.map(({ file }) => file);
}
