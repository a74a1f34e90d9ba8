/** @import { Site } from "../model/site.js" */
/** @import { View } from "./dom.js" */
import { el, keyed, setText, still } from "./dom.js";

/**
 * The drivers in use, and the files that were rejected.
 *
 * @param {Site} site
 * @returns {View}
 */
export function driverList(site) {
  const summary = el("summary");
  const list = keyed(
    el("ul"),
    () => site.drivers.map((item) => ({ key: JSON.stringify(item), item })),
    ({ id, version, title, reason }) =>
      still(
        el(
          "li",
          { "data-driver": id },
          el("b", {}, id),
          ` ${version}`,
          el("span", { class: reason ? "complaint" : "hint" }, reason ?? title),
        ),
      ),
  );
  const update = () => {
    const rejected = site.drivers.filter(({ reason }) => reason).length;
    setText(
      summary,
      `Drivers: ${site.drivers.length - rejected}${rejected ? `, and ${rejected} rejected` : ""}`,
    );
    list.update();
  };
  return { element: el("details", { class: "drivers" }, summary, list.element), update };
}
