/** An error that the page can word in either language. */
export class Failure extends Error {
  /** @param {string} code @param {Record<string, Words>} [fields] */
  constructor(code, fields = {}) {
    super(code);
    /** @type {Message} */
    this.words = { code, fields };
  }
}

/** @param {unknown} error @returns {Message} */
export function messageOf(error) {
  if (error instanceof Failure) return error.words;
  const detail = String(error).trim().split("\n").at(-1)?.slice(0, 200) ?? "";
  return { code: "ui.failure.unexpected", fields: { detail } };
}
