/** What the server is told: the user's settings and the picked data. */

/** The settings under `mzty.` that go to the server, each under its own name. */
export const SERVER_SETTINGS = [
  "dialect",
  "solver",
  "includeDirs",
  "stdlibDir",
  "solverLibrary",
  "warn",
  "allow",
  "typesOnly",
  "budget",
];

/** The absolute paths of the data files picked for each model, by the model's absolute path. */
export type PickedData = Record<string, string[]>;

/** The part of VS Code's `WorkspaceConfiguration` that tells a set value from a default. */
export interface Settings {
  inspect(name: string): { globalValue?: unknown; workspaceValue?: unknown } | undefined;
}

/** Leaves out whatever the user has not set, because a default would override `mzty.toml`. */
export function serverOptions(settings: Settings, data: PickedData): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const name of SERVER_SETTINGS) {
    const { globalValue, workspaceValue } = settings.inspect(name) ?? {};
    const value = workspaceValue === undefined ? globalValue : workspaceValue;
    // Clearing a text field in the settings editor leaves an empty string.
    if (value !== undefined && value !== null && value !== "") {
      options[name] = value;
    }
  }
  if (Object.keys(data).length > 0) {
    options.data = data;
  }
  return options;
}
