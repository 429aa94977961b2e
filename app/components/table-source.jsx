// Where a user's table comes from, and how it is to be read.
import choices from "built/choices";
import { useState } from "preact/hooks";
import { Store, useStore } from "../state/store.js";
import { uploadOf } from "../state/uploads.js";
import { t } from "../strings/index.js";
import { Disclosure } from "./disclosure.jsx";
import { bind, Illuminant, Observer, Select, TextField, VERBATIM } from "./fields.jsx";
import { FileButton, useFileReader } from "./file-button.jsx";

export const READ_OPTIONS = /** @type {const} */ ([
  "encoding",
  "delimiter",
  "sheet",
  "columns",
  "space",
  "name_column",
  "mode_column",
  "quantity",
  "scale",
  "file_illuminant",
  "file_observer",
]);
const ENCODINGS = [
  "utf-8",
  "utf-16",
  "cp932",
  "cp1252",
  "gbk",
  "big5",
  "cp949",
  "cp1251",
  "koi8-r",
];

/** A store for the user's table, which is kept when they visit another view. */
export const newSource = () =>
  new Store({ upload: /** @type {Upload | null} */ (null), pasted: "" });

/**
 * @param {{source: ReturnType<typeof newSource>, hint: string, onNew?: () => void,
 *   children?: Children}} props
 */
export function TableSource({ source, hint, onNew, children }) {
  const { upload, pasted } = useStore(source);
  const [isOver, setOver] = useState(false);
  /** @param {Upload | null} next */
  const take = (next) => {
    source.set({ upload: next, pasted: "" });
    if (upload) onNew?.();
  };
  const { read, problem } = useFileReader(take);
  const hasFile = upload && !pasted;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a short cut for the button
    <div
      class={isOver ? "drop over" : "drop"}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        read(event.dataTransfer?.files[0]);
      }}
    >
      <div class="row">
        <FileButton label={t("ui.file.choose")} class={upload ? "" : "primary"} onUpload={take} />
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
            onInput={({ currentTarget: { value } }) =>
              source.set({ upload: value.trim() ? uploadOf("pasted", value) : null, pasted: value })
            }
          />
          <p class="hint">{hint}</p>
        </>
      )}
    </div>
  );
}

/** @param {{view: ViewProps<Record<(typeof READ_OPTIONS)[number], string>>, open?: boolean, children?: Children}} props */
export function ReadOptions({ view, open, children }) {
  const auto = t("ui.read.auto");
  /** @param {(typeof READ_OPTIONS)[number]} key */
  const option = (key) => ({ ...bind(view, key), label: t(`ui.read.${key}`) });
  /** @param {string[]} keys @param {string} prefix @returns {[string, string][]} */
  const named = (keys, prefix) => keys.map((key) => [key, t(`${prefix}.${key}`)]);
  return (
    <Disclosure summary={t("ui.read.title")} open={open}>
      <div class="controls">
        {children}
        <TextField {...option("columns")} placeholder={auto} />
        <Select {...option("space")} blank={auto} options={named(choices.fileSpaces, "source")} />
        <TextField {...option("name_column")} placeholder={auto} />
        <Select
          {...option("quantity")}
          blank={auto}
          options={named(choices.quantities, "quantity")}
        />
        <Select {...option("scale")} blank={auto} options={named(choices.scales, "scale")} />
        <Illuminant {...option("file_illuminant")} blank={auto} />
        <Observer {...option("file_observer")} blank={auto} />
        <Select {...option("encoding")} blank={auto} options={ENCODINGS} />
        <Select
          {...option("delimiter")}
          blank={auto}
          options={named(choices.delimiters, "ui.delimiter")}
        />
        <TextField {...option("sheet")} placeholder={auto} />
      </div>
    </Disclosure>
  );
}
