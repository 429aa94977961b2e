// The data that Judge and Fit both work on: a published set, or the user's file.
import choices from "built/choices";
import { bind, Select } from "../../components/fields.jsx";
import {
  newSource,
  READ_OPTIONS,
  ReadOptions,
  TableSource,
} from "../../components/table-source.jsx";
import { pick } from "../../engine/use-report.js";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";

const source = newSource();

/** ``asked`` is null while a file is awaited. @param {View<"studies">} view */
export function useVisualData(view) {
  const isOwn = view.params.data === "file";
  const stored = useStore(source).upload;
  const upload = isOwn ? stored : null;
  return {
    upload,
    asked: isOwn && !upload ? null : pick(view.params, "data", ...(isOwn ? READ_OPTIONS : [])),
    select: (
      <Select
        {...bind(view, "data")}
        label={t("ui.studies.data")}
        options={[...choices.datasets, "file"].map((key) => [key, t(`data.${key}`)])}
      />
    ),
    file: isOwn && (
      <>
        <TableSource source={source} hint={t("ui.studies.pairs_hint")} />
        <ReadOptions view={view} />
      </>
    ),
  };
}
