// What py/tooling hands to the bundler.

declare module "built/runtime" {
  const manifest: {
    info: Record<string, string>;
    files: Record<string, RuntimeFile>;
    startup: string[];
    needs: Record<string, string[]>;
  };
  export default manifest;
}

declare module "built/shell" {
  const shell: { version: string; hashed: string[]; fixed: string[] };
  export default shell;
}

declare module "built/strings" {
  const catalogues: Record<string, Record<string, string>>;
  export default catalogues;
}

declare module "built/worker" {
  const url: string;
  export default url;
}

declare module "built/choices" {
  const choices: {
    version: string;
    formulas: Record<string, string>;
    purposes: Record<string, Words>;
    formulaOptions: Record<string, FormulaOption[]>;
    allOptions: FormulaOption[];
    coordinateRoles: Record<string, string[]>;
    temperatures: [number, number];
    ages: [number, number];
  } & Record<"waves" | "mostColours" | "mostHarmonics" | "mostBytes", number> &
    Record<"illuminants" | "variants" | "gridSpaces" | "datasets" | "hues" | "groups", string[]> &
    Record<"mostPixels" | "mostSpots", number> &
    Record<"superseded" | "bases" | "labelRoles" | "spectrumRoles", string[]> &
    Record<"gridReaches" | "delimiters" | "quantities" | "scales", string[]>;
  export default choices;
}

declare module "*.csv" {
  const text: string;
  export default text;
}

// The little of Node that the scripts in py/tooling use.
declare module "node:fs" {
  export function readFileSync(path: string): Uint8Array;
  export function writeFileSync(path: string, data: Uint8Array): void;
}
declare const process: { argv: string[]; exit(status: number): never };
