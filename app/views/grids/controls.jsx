// What the parts of Grids share.
import { useState } from "preact/hooks";
import { bind, Choice, counting } from "../../components/fields.jsx";
import { SendTo } from "../../components/send-to.jsx";
import { t } from "../../strings/index.js";

// The height of one line of a legend, which stays in sight below its figure.
export const LEGEND_PX = 30;

/** @param {View<"grids">} view */
export const Value = (view) => (
  <Choice {...bind(view, "value")} label={t("label.value")} options={counting(1, 9)} />
);

export function usePickedChip() {
  const [picked, onPick] = useState("");
  const bar = (
    <div class="row picked">
      {picked ? <b>{picked}</b> : <span class="hint">{t("ui.grids.pick")}</span>}
      {picked && <SendTo colour={picked} atlas />}
    </div>
  );
  return { picking: { picked, onPick }, bar };
}

/** The morph as a percentage. Anything else is the whole way. @param {string} typed */
export const percentOf = (typed) =>
  Number(typed) >= 0 && Number(typed) <= 100 ? Number(typed) : 100;
