// The two ways of showing only a view's main figure and control: in a frame, and on a projector.
import { Store, useStore } from "./store.js";

export const EMBED_KEY = "embed";

const asksToEmbed = () =>
  new URLSearchParams(location.hash.replace(/^[^?]*/, "")).get(EMBED_KEY) === "1";

export const embedded = new Store(asksToEmbed());
export const projecting = new Store(false);
// A lesson's step may speak of any part of its view, so there only the header and footer go.
export const inLesson = new Store(false);

// Set before anything is drawn, since a figure measures the room that the styles give it.
function tellStyles() {
  const { dataset } = document.documentElement;
  const isPresenting = embedded.value || projecting.value;
  document.documentElement.classList.toggle("presenting-lesson", isPresenting && inLesson.value);
  if (inLesson.value) delete dataset.presenting;
  else if (embedded.value) dataset.presenting = "frame";
  else if (projecting.value) dataset.presenting = "projector";
  else delete dataset.presenting;
}
embedded.subscribe(tellStyles);
projecting.subscribe(tellStyles);
inLesson.subscribe(tellStyles);
tellStyles();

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
  const isInLesson = useStore(inLesson);
  return (isEmbedded || isProjecting) && !isInLesson;
}
