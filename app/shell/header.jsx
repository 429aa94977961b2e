import { useState } from "preact/hooks";
import { Dialog } from "../components/dialog.jsx";
import { linkBack } from "../state/address.js";
import { language } from "../state/settings.js";
import { VIEW_NAMES, VIEWS } from "../state/views.js";
import { t } from "../strings/index.js";
import { changeLanguage } from "./languages.js";
import { Menu } from "./menu.jsx";
import { FullScreenButton } from "./presenting.jsx";
import { Share } from "./share.jsx";

const TAB_GROUPS = ["front", "more"];

/** @param {{view: ViewName}} props */
export function Header({ view }) {
  const [open, setOpen] = useState("");
  const close = () => setOpen("");
  const other = language.value === "ja" ? "en" : "ja";
  return (
    <header>
      <p class="brand">
        <span lang="ja">色差</span> Shikisa
      </p>
      <nav aria-label={t("ui.nav.views")}>
        {TAB_GROUPS.map((group) => (
          <div key={group} class={group}>
            {VIEW_NAMES.filter((name) => VIEWS[name].tabs === group).map((name) => (
              <a key={name} href={linkBack(name)} aria-current={name === view ? "page" : undefined}>
                {t(`ui.view.${name}`)}
              </a>
            ))}
          </div>
        ))}
      </nav>
      <div class="tools">
        <button type="button" lang={other} onClick={() => changeLanguage(other)}>
          {other === "ja" ? "日本語" : "English"}
        </button>
        <FullScreenButton />
        <button type="button" onClick={() => setOpen("share")}>
          {t("ui.share.title")}
        </button>
        <button type="button" onClick={() => setOpen("menu")}>
          {t("ui.menu.title")}
        </button>
      </div>
      {open && (
        <Dialog title={t(`ui.${open}.title`)} onClose={close}>
          {open === "share" ? <Share /> : <Menu onLeave={close} />}
        </Dialog>
      )}
    </header>
  );
}
