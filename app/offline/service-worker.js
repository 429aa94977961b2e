// Serves one whole version of the shell from the device. A new one takes over only when complete.
import manifest from "built/runtime";
import shell from "built/shell";
import { keepFiles, openCache } from "./files.js";
import { wantedFiles } from "./wanted.js";

const scope = /** @type {ServiceScope} */ (/** @type {unknown} */ (self));
const site = scope.registration.scope;
const unhashed = ["index.html", ...shell.fixed];

/** A file whose name never changes is kept under its version. @param {string} path */
const keyOf = (path) =>
  new URL(unhashed.includes(path) ? `${path}?v=${shell.version}` : path, site).href;

async function install() {
  const cache = await openCache(site);
  const held = (await cache.keys()).map((request) => request.url);
  await keepFiles(wantedFiles(held), site);
  await Promise.all(
    [...unhashed, ...shell.hashed].map(async (path) => {
      const response = await fetch(keyOf(path), { cache: "no-cache" });
      const body = await response.blob();
      const isStale = path === "index.html" && !(await body.text()).includes(shell.version);
      if (!response.ok || isStale) throw new Error(`${path} is not of this version`);
      // A new Response, since a redirected one may not answer a navigation.
      await cache.put(keyOf(path), new Response(body, { headers: { "Content-Type": body.type } }));
    }),
  );
}

async function activate() {
  const cache = await openCache(site);
  const runtime = Object.values(manifest.files).map((file) => file.url);
  const current = new Set([...unhashed, ...shell.hashed, ...runtime].map(keyOf));
  for (const request of await cache.keys()) {
    if (!current.has(request.url)) await cache.delete(request);
  }
  await scope.clients.claim();
}

/** @param {string} path @param {Request} request */
async function respond(path, request) {
  const kept = await openCache(site)
    .then((cache) => cache.match(keyOf(path)))
    .catch(() => undefined);
  return kept ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("message", (event) => event.waitUntil(scope.skipWaiting()));
scope.addEventListener("fetch", (event) => {
  const { url } = event.request;
  const path = url.slice(site.length).replace(/[?#].*/, "") || "index.html";
  if (url.startsWith(site) && [...unhashed, ...shell.hashed].includes(path)) {
    event.respondWith(respond(path, event.request));
  }
});
