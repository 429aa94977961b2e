// The two ways of showing only a view's main figure and control: in a frame, and on a projector.
import { Store, useStore } from "./store.js";

export const EMBED_KEY = "embed";

const asksToEmbed = () =>
  new URLSearchParams(location.hash.replace(/^[^?]*/, "")).get(EMBED_KEY) === "1";

export const embedded = new Store(asksToEmbed());
export const projecting = new Store(false);

addEventListener("hashchange", () => {
  // A link that is followed inside a frame must not bring the whole page into it.
  const staysEmbedded = embedded.value && window.parent !== window;
  embedded.set(staysEmbedded || asksToEmbed());
});

/** @param {string} address a view's address, whole or from its `#` */
export const embedding = (address) =>
  `${address}${/#.*\?/.test(address) ? "&" : "?"}${EMBED_KEY}=1`;

export function usePresenting() {
  const isEmbedded = useStore(embedded);
  const isProjecting = useStore(projecting);
  return isEmbedded || isProjecting;
}
