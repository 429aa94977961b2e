import { useLayoutEffect } from "preact/hooks";

const GAP_PX = 8;
const USER_EVENTS = ["pointerdown", "wheel", "keydown"];

/** Scroll no further than is needed to show these elements, clear of the bar. */
/** @param {HTMLElement} stage @param {string} selector */
function reveal(stage, selector) {
  const boxes = [...stage.querySelectorAll(selector)]
    .map((element) => element.getBoundingClientRect())
    .filter((box) => box.height > 0);
  const bar = stage.previousElementSibling?.getBoundingClientRect();
  if (!boxes.length || !bar) return;
  const isBeside = bar.right <= stage.getBoundingClientRect().left;
  const top = Math.min(...boxes.map((box) => box.top)) - (isBeside ? 0 : bar.height);
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  const overhang = bottom + GAP_PX - document.documentElement.clientHeight;
  scrollTo(0, scrollY + Math.min(overhang, top - GAP_PX));
}

/**
 * Keeps what a step speaks of in sight while its view is drawn, until the user takes over.
 * @param {import("preact").RefObject<HTMLElement | null>} stage @param {string} selector
 */
export function useInSight(stage, selector) {
  useLayoutEffect(() => {
    scrollTo(0, 0);
    const element = stage.current;
    if (!element || !selector) return;
    const observer = new ResizeObserver(() => reveal(element, selector));
    observer.observe(element);
    const stop = () => observer.disconnect();
    for (const type of USER_EVENTS) addEventListener(type, stop, true);
    return () => {
      stop();
      for (const type of USER_EVENTS) removeEventListener(type, stop, true);
    };
  }, [selector]);
}
