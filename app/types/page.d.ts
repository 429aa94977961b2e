// The page's own shared types.

// Core, Reports, RequestKeys, OptionName and Words are generated from Python: see tsconfig.json.
type Message = Core.Text;
type TableData = Core.Table;
type AxisData = Core.Axis;
type SeriesData = Core.Series;
type FigureData = Core.Figure;
type SwatchData = Core.Swatch;
type ColourData = Core.Colour;
type BatchRow = Reports["batch"]["rows"][number];

/** An error from the core, or of the kind "page": one that a second try may get past. */
type Problem = Omit<Core.Problem, "kind"> & {
  kind: Core.Problem["kind"] | "page";
  reading?: Core.Reading;
};

/** An error as one field shows it. */
type FieldProblem = { reason: Words; suggestion: string | null };

type Params = Record<string, string>;
/** The parameters P, provided that request N takes every key that P is known to have. */
type ParamsFor<N extends keyof Reports, P> = P &
  (string extends keyof P ? unknown : Record<Exclude<keyof P, RequestKeys[N]>, never>);

type Children = import("preact").ComponentChildren;

/** A user's file, read into memory. The id lets the worker keep its copy between requests. */
interface Upload {
  id: number;
  /** The id of the text that this is an edit of, or else its own. */
  origin: number;
  name: string;
  blob: Blob;
  /** Set where several files stand end to end in the blob. A fault is why one has no bytes. */
  parts?: { name: string; size: number; fault?: string }[];
}

/** A view's parameters, which are its part of the address, and the way to change some. */
interface ViewProps<P = Params> {
  params: P;
  set: (changes: Partial<P>) => void;
}
type Views = typeof import("../views.json");
type ViewName = keyof Views;
type Defaults = { [N in ViewName]: Views[N]["defaults"] };
type View<N extends ViewName> = ViewProps<
  Defaults[N] &
    (Views[N] extends { formulaOptions: boolean } ? Record<OptionName, string> : unknown)
>;

/** An option, as py/shikisa/difference/options.py declares it. */
type FormulaOption = { name: OptionName; label: Words } & (
  | { kind: "number"; default: number | null }
  | { kind: "choice"; default: string; choices: Record<string, Words> }
  | { kind: "switch" }
);

/** The stage names a string under ui.stage. */
interface Progress {
  stage: string;
  fraction: number | null;
}

interface RuntimeFile {
  url: string;
  size: number;
  sha256: string;
}

// The parts of a service worker's scope that are used; its own library clashes with the DOM's.
interface WaitingEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface ServiceScope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: "install" | "activate" | "message",
    listener: (event: WaitingEvent) => void,
  ): void;
  addEventListener(
    type: "fetch",
    listener: (event: { request: Request; respondWith(reply: Promise<Response>): void }) => void,
  ): void;
}

/** Started by early.js, until the engine takes it. */
declare var earlyWorker: Worker | undefined;
