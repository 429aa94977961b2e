import { useContext } from "preact/hooks";
import { ask } from "../engine/engine.js";
import { ShownResult } from "../engine/shown-result.js";
import { useTask } from "../engine/use-task.js";
import { saveAs } from "../state/uploads.js";
import { t, translate } from "../strings/index.js";
import { Status } from "./status.jsx";

const NUMERIC = /^[\s\d.,+\-–→%()[\]≠/∠°]*$/;

/** A wide table scrolls within itself, by keyboard too. */
/** @param {{label: string, class?: string, children: Children}} props */
export const Scroller = ({ label, class: kind = "", children }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus
  <section class={`scroller ${kind}`} aria-label={t("ui.table.named", { label })} tabIndex={0}>
    {children}
  </section>
);

/** Saves a table as CSV, in the page's language. @param {{of: TableData}} props */
export function SaveTable({ of: { title, header, rows } }) {
  const task = useTask();
  const { stale } = useContext(ShownResult);
  const save = () =>
    task.run(async (asking) => {
      const table = JSON.stringify([header, ...rows].map((cells) => cells.map(translate)));
      const words = translate(title).match(/[\p{L}\p{N}]+/gu) ?? ["table"];
      saveAs(`${words.join("-").slice(0, 60)}.csv`, await ask("table_file", { table }, asking));
    });
  return (
    <>
      <div class="downloads">
        <button
          type="button"
          class="quiet"
          aria-label={t("ui.table.download", { label: title })}
          disabled={stale}
          onClick={save}
        >
          CSV
        </button>
      </div>
      <Status of={task} />
    </>
  );
}

/**
 * A table with a button that saves it, unless it is ``savedElsewhere``, in a fuller form.
 * @param {{of: TableData, class?: string, bare?: boolean, savedElsewhere?: boolean,
 *   children?: Children,
 *   main?: "figure" | "beside",
 *   cell?: (text: string, row: number, column: number) => Children,
 *   row?: (row: number) => Record<string, string | undefined>}} props
 */
export function Table(props) {
  const { of: table, class: kind = "", bare, savedElsewhere, main, cell, row, children } = props;
  const [title, rows] = [translate(table.title), table.rows.map((cells) => cells.map(translate))];
  const align = table.header.map((_, column) =>
    column && rows.every((cells) => NUMERIC.test(cells[column] ?? "")) ? "number" : undefined,
  );
  const body = (
    <Scroller label={title} class={bare ? "short" : ""}>
      <table>
        <thead>
          <tr>
            {table.header.map((heading, column) => (
              <th key={column} scope="col" class={align[column]}>
                {translate(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, index) => (
            <tr key={index} {...row?.(index)}>
              {cells.map((text, column) => {
                const Cell = column ? "td" : "th";
                return (
                  <Cell key={column} scope={column ? undefined : "row"} class={align[column]}>
                    {cell?.(text, index, column) ?? text}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
  const save = !savedElsewhere && <SaveTable of={table} />;
  if (bare)
    return (
      <>
        {body}
        {save}
      </>
    );
  return (
    <div class={`card ${kind}`} data-main={main}>
      <h2>{title}</h2>
      {body}
      {table.note && <p class="hint">{translate(table.note)}</p>}
      {children}
      {save}
    </div>
  );
}
