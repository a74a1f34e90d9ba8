/** @import { Site } from "../model/site.js" */
/** @import { View } from "./dom.js" */
import { button, el } from "./dom.js";

/** Kept from one device to the next. */
let chosen = "";

/**
 * Shows one of several views, and updates only that one.
 *
 * @param {Site} site
 * @param {Record<string, View>} views
 * @returns {View}
 */
export function tabs(site, views) {
  const choose = (/** @type {string} */ name) => {
    chosen = name;
    site.changed();
  };
  const all = Object.entries(views).map(([name, view]) => ({
    name,
    view,
    tab: button(name, () => choose(name), { role: "tab", "data-tab": name }),
    panel: el("div", { role: "tabpanel", "aria-label": name }, view.element),
  }));
  const strip = el("div", { role: "tablist" }, ...all.map(({ tab }) => tab));
  strip.addEventListener("keydown", ({ key, target }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const next = step && all.at((all.findIndex(({ tab }) => tab === target) + step) % all.length);
    if (next) {
      next.tab.focus();
      choose(next.name);
    }
  });
  const update = () => {
    const current = all.find(({ name }) => name === chosen) ?? all[0];
    for (const each of all) {
      each.panel.hidden = each !== current;
      each.tab.tabIndex = each === current ? 0 : -1;
      each.tab.setAttribute("aria-selected", String(each === current));
    }
    current?.view.update();
  };
  return { element: el("div", { class: "tabs" }, strip, ...all.map(({ panel }) => panel)), update };
}
