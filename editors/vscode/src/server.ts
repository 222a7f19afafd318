/** The life of the `mzty lsp` process. */

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient } from "vscode-languageclient/node";
import { serverCommand } from "./paths";

/** JSON counts only on disk, where a model can be found for it. */
const CHECKED_DOCUMENTS = [
  ...["minizinc", "minizinc-data", "json"].map((language) => ({ scheme: "file", language })),
  ...["minizinc", "minizinc-data"].map((language) => ({ scheme: "untitled", language })),
];

/** Runs at most one server, and keeps it told of the options. */
export class Server {
  private client: LanguageClient | undefined;
  private lastStep = Promise.resolve();

  constructor(
    private readonly options: () => object,
    private readonly output: vscode.OutputChannel,
  ) {}

  /** Starts the server, in place of the one that runs. */
  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  /** Sends all the options, so that one which is left out is no longer set. */
  sendOptions(): Promise<void> {
    return this.inTurn(async () => {
      const settings = { mzty: this.options() };
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
    });
  }

  /** Stops the server, if one runs. */
  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  /** A client that is still starting can be neither stopped nor told anything. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.lastStep = this.lastStep.then(step).catch((error) => this.output.appendLine(`${error}`));
    return this.lastStep;
  }

  private async startClient(): Promise<void> {
    // The workspace can choose the program.
    if (!vscode.workspace.isTrusted) {
      return;
    }
    const setting = vscode.workspace.getConfiguration("mzty").get("path", "");
    const command = serverCommand(setting, vscode.workspace.workspaceFolders?.[0]?.uri.fsPath);
    try {
      // The client's own report of a missing program is three messages, none with a remedy.
      await promisify(execFile)(command, ["--version"], { timeout: 10_000 });
    } catch (error) {
      this.output.appendLine(`${error}`);
      void reportUnusable(command);
      return;
    }
    const client = new LanguageClient(
      "mzty",
      "mzty",
      { command, args: ["lsp"] },
      {
        documentSelector: CHECKED_DOCUMENTS,
        initializationOptions: this.options,
        outputChannel: this.output,
      },
    );
    await client.start();
    this.client = client;
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error) => this.output.appendLine(`${error}`));
  }
}

async function reportUnusable(command: string): Promise<void> {
  const message = `Cannot run "${command}". Install mzty, or give its place in the setting mzty.path.`;
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "mzty.path");
  }
}
