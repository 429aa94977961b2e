import { useEffect, useState } from "preact/hooks";
import { encode } from "uqr";
import { Disclosure } from "../components/disclosure.jsx";
import { fullAddress, place } from "../state/address.js";
import { embedding } from "../state/presenting.js";
import { VIEWS } from "../state/views.js";
import { t } from "../strings/index.js";

/** @param {{address: string}} props */
function QrCode({ address }) {
  let rows;
  try {
    rows = encode(address, { ecc: "L", border: 4 }).data;
  } catch {
    return <p>{t("ui.share.too_long")}</p>;
  }
  const squares = rows.flatMap((row, y) => row.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : "")));
  const box = `0 0 ${rows.length} ${rows.length}`;
  return (
    <svg class="qr" viewBox={box} role="img" aria-label={t("ui.share.qr")}>
      <path d={squares.join("")} />
    </svg>
  );
}

const IS_LOCAL = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/.test(location.hostname);

/** Where other devices can open this site: undefined while asking, and null if nowhere. */
function useOrigin() {
  const [origin, setOrigin] = useState(
    /** @type {string | null | undefined} */ (IS_LOCAL ? undefined : location.origin),
  );
  useEffect(() => {
    if (!IS_LOCAL) return;
    fetch("classroom.json", { cache: "no-store" })
      .then((response) => response.json())
      .then(
        (told) => setOrigin(told.origin),
        () => setOrigin(null),
      );
  }, []);
  return origin;
}

/** @param {string} text */
const inAttribute = (text) =>
  text.replaceAll("&", "&amp;").replace(/["'<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** @param {string} address */
function frameCode(address) {
  const source = inAttribute(embedding(address));
  const title = inAttribute(document.title);
  return `<iframe src="${source}" title="${title}" width="800" height="450" style="max-width: 100%; border: 0"></iframe>`;
}

/** @param {{text: string, label: string, action: string, hint?: Children, isLong?: boolean}} props */
function Copyable({ text, label, action, hint, isLong }) {
  const Box = isLong ? "textarea" : "input";
  const [outcome, setOutcome] = useState("");
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(t("ui.share.copied"));
    } catch {
      setOutcome(t("ui.share.copy_by_hand"));
    }
  }
  return (
    <>
      <div class="joined">
        <Box
          readOnly
          value={text}
          aria-label={label}
          onFocus={(/** @type {{currentTarget: {select: () => void}}} */ event) =>
            event.currentTarget.select()
          }
        />
        <button type="button" class="primary" onClick={copy}>
          {action}
        </button>
      </div>
      <p class="hint" role="status">
        {outcome || hint}
      </p>
    </>
  );
}

export function Share() {
  const origin = useOrigin();
  const address = fullAddress().replace(location.origin, origin ?? location.origin);
  return (
    <>
      <QrCode address={address} />
      {origin === null && <p class="hint">{t("ui.share.local")}</p>}
      <Copyable
        text={address}
        label={t("ui.share.link")}
        action={t("ui.share.copy")}
        hint={VIEWS[place.value.view].readsFiles && t("ui.share.no_files")}
      />
      <Disclosure summary={t("ui.share.embed")}>
        <Copyable
          isLong
          text={frameCode(address)}
          label={t("ui.share.code")}
          action={t("ui.share.copy_code")}
        />
      </Disclosure>
    </>
  );
}
