/** Joins the server and the data picker to VS Code's commands and events. */

import * as vscode from "vscode";
import { DataPicker } from "./data-picker";
import { serverOptions } from "./options";
import { Server } from "./server";

let running: Server | undefined;

/** Called when the first MiniZinc file is opened. */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("mzty");
  const picker = new DataPicker(context.workspaceState);
  const options = () => serverOptions(vscode.workspace.getConfiguration("mzty"), picker.picked());
  const server = new Server(options, output);
  running = server;

  const dataChanged = () => {
    picker.showChoice();
    return server.sendOptions();
  };
  context.subscriptions.push(
    output,
    picker,
    vscode.commands.registerCommand("mzty.restart", () => server.restart()),
    vscode.commands.registerCommand("mzty.pickData", () => picker.pick().then(dataChanged)),
    vscode.window.onDidChangeActiveTextEditor(() => picker.showChoice()),
    vscode.workspace.onDidDeleteFiles(dataChanged),
    vscode.workspace.onDidRenameFiles(dataChanged),
    // Relative paths in the settings start at the first folder.
    vscode.workspace.onDidChangeWorkspaceFolders(() => server.sendOptions()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("mzty.path")) {
        void server.restart();
      } else if (change.affectsConfiguration("mzty")) {
        void server.sendOptions();
      }
    }),
  );
  await server.restart();
}

/** Called when the window closes. */
export async function deactivate(): Promise<void> {
  await running?.stop();
}
