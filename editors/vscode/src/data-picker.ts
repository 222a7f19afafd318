/** The choice of data files for each model, and the status bar item that shows it. */

import { existsSync } from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";
import type { PickedData } from "./options";
import { nearestFirst } from "./paths";

const STATE_KEY = "pickedData";
const DATA_FILES = "**/*.{dzn,json}";
const NOT_DATA = "**/{.*,node_modules}/**";

/** Keeps the choice in the workspace's state, as it is one person's and not the project's. */
export class DataPicker implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "data",
    vscode.StatusBarAlignment.Right,
    100,
  );

  constructor(private readonly state: vscode.Memento) {
    this.item.name = "mzty Data";
    this.item.command = "mzty.pickData";
    this.showChoice();
  }

  /** The picked files that still exist. */
  picked(): PickedData {
    const entries = Object.entries(this.state.get<PickedData>(STATE_KEY, {}))
      .map(([model, files]) => [model, files.filter((file) => existsSync(file))] as const)
      .filter(([, files]) => files.length > 0);
    return Object.fromEntries(entries);
  }

  /** Asks which files make the instance of the active model. */
  async pick(): Promise<void> {
    const model = activeModel();
    if (model === undefined) {
      void vscode.window.showInformationMessage("Open a saved MiniZinc model to pick its data.");
      return;
    }
    const chosen = await vscode.window.showQuickPick(
      candidates(model, this.picked()[model] ?? []),
      {
        canPickMany: true,
        title: `Data for ${path.basename(model)}`,
        placeHolder: "Tick the files that together make one instance, or none",
      },
    );
    if (chosen !== undefined) {
      const files = chosen.map(({ file }) => file);
      await this.state.update(STATE_KEY, { ...this.picked(), [model]: files });
    }
  }

  /** Shows the active model's data in the status bar. */
  showChoice(): void {
    const model = activeModel();
    if (model === undefined) {
      this.item.hide();
      return;
    }
    const files = this.picked()[model] ?? [];
    const names = files.map((file) => path.basename(file));
    this.item.text = `$(database) ${names.join(", ") || "Pick data"}`;
    this.item.tooltip = ["Pick the data that mzty checks this model with", ...files].join("\n");
    this.item.show();
  }

  dispose(): void {
    this.item.dispose();
  }
}

function activeModel(): string | undefined {
  const document = vscode.window.activeTextEditor?.document;
  const isModel = document?.languageId === "minizinc" && document.uri.scheme === "file";
  return isModel ? document.uri.fsPath : undefined;
}

/** The files picked now, and then the others in the model's workspace folder, or else its own. */
async function candidates(model: string, picked: string[]) {
  const folder = path.dirname(model);
  const root = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(model)) ?? folder;
  const found = await vscode.workspace.findFiles(
    new vscode.RelativePattern(root, DATA_FILES),
    NOT_DATA,
  );
  const others = found.map((uri) => uri.fsPath).filter((file) => !picked.includes(file));
  return [...picked, ...nearestFirst(model, others)].map((file) => ({
    file,
    label: path.relative(folder, file),
    picked: picked.includes(file),
  }));
}
