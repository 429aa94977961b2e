import { createContext } from "preact";

/** Tells the controls inside a result what the input now is, and whether the result is stale. */
export const ShownResult = createContext({ input: "", stale: false });
