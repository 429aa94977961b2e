import { t, translate } from "../strings/index.js";

const NUMERIC = /^[\s\d.,+\-–→%()[\]≠/∠°]*$/;

/** A wide table scrolls within itself, by keyboard too. */
/** @param {{label: string, class?: string, children: Children}} props */
export const Scroller = ({ label, class: kind = "", children }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus
  <section class={`scroller ${kind}`} aria-label={t("ui.table.named", { label })} tabIndex={0}>
    {children}
  </section>
);

/**
 * @param {{of: TableData, class?: string, bare?: boolean, children?: Children,
 *   main?: "figure" | "beside",
 *   cell?: (text: string, row: number, column: number) => Children,
 *   row?: (row: number) => Record<string, string | undefined>}} props
 */
export function Table({ of: table, class: kind = "", bare, main, cell, row, children }) {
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
  if (bare) return body;
  return (
    <div class={`card ${kind}`} data-main={main}>
      <h2>{title}</h2>
      {body}
      {table.note && <p class="hint">{translate(table.note)}</p>}
      {children}
    </div>
  );
}
