// The data that Judge and Fit both work on: a published set, or the user's file.
import choices from "built/choices";
import { bind, Select } from "../../components/fields.jsx";
import { useReadOptions } from "../../components/reading/options.js";
import { newSource, TableSource } from "../../components/table-source.jsx";
import { useStore } from "../../state/store.js";
import { t } from "../../strings/index.js";
import { StudyReading } from "./study-reading.jsx";

const source = newSource();

/** ``asked`` is null while a file is awaited. @param {View<"studies">} view */
export function useVisualData(view) {
  const isOwn = view.params.data === "file";
  const stored = useStore(source).upload;
  const upload = isOwn ? stored : null;
  const file = useReadOptions(view, upload);
  return {
    upload,
    asked: isOwn && !upload ? null : { data: view.params.data, ...(isOwn && file.options) },
    select: (
      <Select
        {...bind(view, "data")}
        label={t("ui.studies.data")}
        options={[...choices.datasets, "file"].map((key) => [key, t(`data.${key}`)])}
      />
    ),
    /** @param {Problem | undefined} error */
    file: (error) =>
      isOwn && (
        <>
          <TableSource source={source} hint={t("ui.studies.pairs_hint")} />
          {upload && <StudyReading upload={upload} file={file} error={error} />}
        </>
      ),
  };
}
