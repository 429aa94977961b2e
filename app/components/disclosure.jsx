import { useLayoutEffect, useRef } from "preact/hooks";

/** ``open`` opens it, but only the user closes it: it must not shut while being typed in. */
/** @param {{summary: string, open?: boolean, children: Children}} props */
export function Disclosure({ summary, open, children }) {
  const details = useRef(/** @type {HTMLDetailsElement | null} */ (null));
  useLayoutEffect(() => {
    if (open && details.current) details.current.open = true;
  }, [open]);
  return (
    <details ref={details}>
      <summary>{summary}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
