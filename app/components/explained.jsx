import { useState } from "preact/hooks";
import { Dialog } from "./dialog.jsx";

/** A term that explains itself when tapped. */
/** @param {{label: string, title: string, children: Children}} props */
export function Explained({ label, title, children }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="quiet term" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
