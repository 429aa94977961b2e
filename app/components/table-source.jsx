// Where a user's table comes from: a file, or pasted text.
import { useState } from "preact/hooks";
import { Store, useStore } from "../state/store.js";
import { uploadOf } from "../state/uploads.js";
import { t } from "../strings/index.js";
import { VERBATIM } from "./fields.jsx";
import { FileChooser, useFileReader } from "./file-button.jsx";

/** A store for the user's table, which is kept when they visit another view. */
export const newSource = () =>
  new Store({ upload: /** @type {Upload | null} */ (null), pasted: "" });

/**
 * @param {{source: ReturnType<typeof newSource>, hint: string, onNew?: () => void,
 *   several?: boolean, children?: Children}} props
 */
export function TableSource({ source, hint, onNew, several, children }) {
  const { upload, pasted } = useStore(source);
  const [isOver, setOver] = useState(false);
  /** @param {Upload | null} next */
  const take = (next) => {
    source.set({ upload: next, pasted: "" });
    if (upload) onNew?.();
  };
  /** Typing below the first line edits the same table. @param {string} text @param {string} how */
  function type(text, how) {
    const isEdit = how !== "insertFromPaste" && text.split("\n", 1)[0] === pasted.split("\n", 1)[0];
    const origin = isEdit ? upload?.origin : undefined;
    source.set({ upload: text.trim() ? uploadOf("pasted", text, origin) : null, pasted: text });
  }
  const { read, problem } = useFileReader(take, several);
  const hasFile = upload && !pasted;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a short cut for the button
    <div
      class={isOver ? "drop over" : "drop"}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        read([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <div class="row">
        <FileChooser
          label={t("ui.file.choose")}
          class={upload ? "" : "primary"}
          multiple={several}
          onFiles={read}
        />
        {hasFile ? <b class="file-name">{upload.name}</b> : <span>{t("ui.file.drop")}</span>}
        {upload && (
          <button type="button" onClick={() => take(null)}>
            {t("ui.action.clear")}
          </button>
        )}
        {children}
      </div>
      {problem}
      {!hasFile && (
        <>
          <textarea
            {...VERBATIM}
            rows={3}
            wrap="off"
            value={pasted}
            aria-label={t("ui.file.paste")}
            placeholder={t("ui.file.paste")}
            onInput={(event) => type(event.currentTarget.value, event.inputType)}
          />
          <p class="hint">{hint}</p>
        </>
      )}
    </div>
  );
}
