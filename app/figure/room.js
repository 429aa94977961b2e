import { useLayoutEffect, useState } from "preact/hooks";

const LEAST_HEIGHT = 230;
const GAP_BELOW = 10;
const TYPE_SHARE = 0.85;

/**
 * The box's width, and with ``fit`` the height that is left for it on the first screen.
 * @param {import("preact").RefObject<HTMLElement | null>} box
 * @param {boolean | number} fit true, or the pixels to keep free below it
 * @param {boolean} [fills] the box has a height of its own, and a size of ``type`` to suit it
 */
export function useRoom(box, fit, fills = false) {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(Number.POSITIVE_INFINITY);
  const [type, setType] = useState(0);
  useLayoutEffect(() => {
    function measure() {
      setWidth(Math.floor(box.current?.clientWidth ?? 0));
      if (!box.current) return;
      setType(fills ? TYPE_SHARE * Number.parseFloat(getComputedStyle(box.current).fontSize) : 0);
      if (fills) return setHeight(Math.max(box.current.clientHeight, LEAST_HEIGHT / 2));
      if (!fit) return setHeight(Number.POSITIVE_INFINITY);
      const top = box.current.getBoundingClientRect().top + scrollY;
      // Not innerHeight, which changes as a phone's address bar slides away.
      const left = document.documentElement.clientHeight - top - GAP_BELOW;
      const wanted = Math.floor(left - (fit === true ? 0 : fit));
      // A figure that starts on a later screen gains nothing by shrinking.
      setHeight(
        left < LEAST_HEIGHT / 2 ? Number.POSITIVE_INFINITY : Math.max(wanted, LEAST_HEIGHT),
      );
    }
    const later = () => requestAnimationFrame(measure);
    const observer = new ResizeObserver(later);
    if (box.current) observer.observe(box.current);
    if (fit) observer.observe(document.body);
    addEventListener("resize", later);
    measure();
    return () => {
      observer.disconnect();
      removeEventListener("resize", later);
    };
  }, [fit, fills]);
  return { width, height, type };
}
