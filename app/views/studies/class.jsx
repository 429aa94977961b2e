import { useId } from "preact/hooks";
import { VERBATIM } from "../../components/fields.jsx";
import { Notes, Result, Status } from "../../components/status.jsx";
import { Table } from "../../components/table.jsx";
import { useReport } from "../../engine/use-report.js";
import { Figure } from "../../figure/figure.jsx";
import { Store, useStore } from "../../state/store.js";
import { t, translate } from "../../strings/index.js";

// A pasted chat may hold names, so it stays out of the address and of storage.
const pasted = new Store("");

/** The lines that a class handed in, and the tolerance that they give. */
export function Class() {
  const id = useId();
  const lines = useStore(pasted);
  const report = useReport("class_result", lines.trim() ? { lines } : null);
  return (
    <>
      <div class="field" data-main={report.result?.curves ? "control" : undefined}>
        <label for={id}>{t("ui.class.lines")}</label>
        <textarea
          {...{ id, ...VERBATIM }}
          name="lines"
          rows={3}
          value={lines}
          placeholder="SK1-…"
          onInput={(event) => pasted.set(event.currentTarget.value)}
        />
      </div>
      <Status of={report} />
      <Result of={report} class="columns">
        {({ students, sentence, faults, notes, curves, table }) => (
          <>
            <div class="stack">
              <div class="card" data-main={curves ? "beside" : undefined}>
                <p class="sentence">{translate(sentence)}</p>
                <p>{t("ui.class.counted", { students, faults: faults.length })}</p>
                <Notes notes={[...notes, ...faults]} />
              </div>
              {table && <Table of={table} class="wrapping" />}
            </div>
            {curves && <Figure main of={curves} fit={70} />}
          </>
        )}
      </Result>
      <p class="hint" data-main={report.result?.curves ? "note" : undefined}>
        {t("ui.class.caution")}
      </p>
    </>
  );
}
