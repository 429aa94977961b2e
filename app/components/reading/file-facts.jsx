import choices from "built/choices";
import { t, translate } from "../../strings/index.js";
import { Illuminant, Observer, Select } from "../fields.jsx";
import { blank, LAYOUT_OPTIONS } from "./options.js";

/** @param {string[]} keys @param {string} prefix @returns {[string, string][]} */
const named = (keys, prefix) => keys.map((key) => [key, t(`${prefix}.${key}`)]);
const ENCODINGS = "utf-8 utf-16 cp932 cp1252 gbk big5 cp949 cp1251 koi8-r".split(" ");

/** @type {Record<string, (props: import("../fields.jsx").Control & {name: string, blank: string}) => Children>} */
const CONTROLS = {
  file_illuminant: Illuminant,
  file_observer: Observer,
  quantity: (props) => <Select {...props} options={named(choices.quantities, "quantity")} />,
  scale: (props) => <Select {...props} options={named(choices.scales, "scale")} />,
  encoding: (props) => <Select {...props} options={ENCODINGS} />,
  delimiter: (props) => <Select {...props} options={named(choices.delimiters, "ui.delimiter")} />,
};

/** Where a fact came from. An assumption is marked. @param {{of: Core.Finding}} props */
export const Origin = ({ of: { origin, assumed } }) =>
  origin && <span class={assumed ? "tag warn" : "tag"}>{translate(origin)}</span>;

/**
 * The facts that apply to a file, each in the menu that changes it.
 * @param {{facts: [string, Core.Finding][], preview: Core.Preview | null,
 *   file: import("./options.js").FileOptions}} props
 */
export function FileFacts({ facts, preview, file }) {
  /** @type {Params} */
  const options = file.options;
  const delimiter = preview?.options.delimiter;
  if (facts.length === 0) return null;
  return (
    <div class="controls">
      {facts.map(([name, fact]) => {
        const Control = CONTROLS[name];
        const found =
          name === "delimiter" && delimiter
            ? t(`ui.delimiter.${delimiter}`)
            : translate(fact.value);
        const unset = fact.assumed && !found ? t("ui.read.choose") : t("ui.read.auto");
        // Another delimiter makes other columns.
        const cleared = name === "delimiter" ? blank(LAYOUT_OPTIONS) : {};
        return (
          <div key={name} class="file-fact">
            {Control && (
              <Control
                name={name}
                label={translate(fact.label)}
                value={options[name] ?? ""}
                blank={(!options[name] && found) || unset}
                onChange={(value) => file.change({ ...cleared, [name]: value })}
              />
            )}
            <Origin of={fact} />
          </div>
        );
      })}
    </div>
  );
}
