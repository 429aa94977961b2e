// The address holds the state: #/view?name=value
import { EMBED_KEY, embedded, embedding } from "./presenting.js";
import { Store } from "./store.js";
import { addressOf, defaultsOf, VIEW_NAMES } from "./views.js";

/** @typedef {{view: ViewName, given: Params, unknown: string[]}} Place */

// Safari throws if the address is rewritten over 100 times in 30 seconds.
const REWRITE_EVERY_MS = 350;

/** @param {string} hash @returns {Place} */
function parse(hash) {
  const [, name = "", query = ""] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  const found = VIEW_NAMES.find((each) => addressOf(each) === name);
  const view = found ?? "compare";
  /** @type {Place} */
  const place = { view, given: {}, unknown: found || !name ? [] : [name] };
  for (const [key, value] of new URLSearchParams(query)) {
    if (Object.hasOwn(defaultsOf(view), key)) place.given[key] = value;
    else if (key !== EMBED_KEY) place.unknown.push(key);
  }
  return place;
}

/** @param {ViewName} view @param {Params} given */
export function link(view, given) {
  const query = String(new URLSearchParams(given)).replace(/%2F|%28|%29|%3A/g, decodeURIComponent);
  return `#/${addressOf(view)}${query && "?"}${query}`;
}

export const place = new Store(parse(location.hash));

/** @type {Partial<Record<ViewName, Params>>} */
const visited = { [place.value.view]: place.value.given };
place.subscribe(() => {
  visited[place.value.view] = place.value.given;
});

/** A view as the user left it. @param {ViewName} view @param {Params} [changes] */
export const linkBack = (view, changes) => link(view, { ...visited[view], ...changes });

export const fullAddress = () => new URL(linkBack(place.value.view), location.href).href;

let timer = 0;
let isBehind = false;
let known = location.hash;

function rewrite() {
  isBehind = false;
  // The user has just gone elsewhere, and the event that says so is still to come.
  if (location.hash !== known) return;
  try {
    const address = linkBack(place.value.view);
    history.replaceState(null, "", embedded.value ? embedding(address) : address);
    known = location.hash;
  } catch {
    isBehind = true;
  }
  timer = setTimeout(() => {
    timer = 0;
    if (isBehind) rewrite();
  }, REWRITE_EVERY_MS);
}

/** @param {Params} given */
export function replaceParams(given) {
  place.set({ view: place.value.view, given, unknown: [] });
  if (timer) isBehind = true;
  else rewrite();
}

/** A blank parameter stays out of the address, unless its default is not blank. */
/** @param {Partial<Params>} changes */
export function setParams(changes) {
  const defaults = defaultsOf(place.value.view);
  const given = Object.entries({ ...place.value.given, ...changes });
  const kept = given.filter(([key, value]) => value || defaults[key]);
  replaceParams(/** @type {Params} */ (Object.fromEntries(kept)));
}

/** Before a link is followed or the page reloaded, so that nothing typed is left out. */
export function settleAddress() {
  if (!isBehind) return;
  clearTimeout(timer);
  timer = 0;
  rewrite();
}

addEventListener("click", settleAddress, true);
addEventListener("hashchange", () => {
  known = location.hash;
  const next = parse(known);
  isBehind = false;
  if (next.view !== place.value.view) scrollTo(0, 0);
  place.set(next);
});
