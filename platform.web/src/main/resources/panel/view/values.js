/** @import { Device } from "../model/device.js" */
/** @import { View } from "./dom.js" */
import { el, keyed, setText } from "./dom.js";
import { age } from "./words.js";

/**
 * All that is known of a unit, with its age.
 *
 * @param {Device} device
 * @returns {View}
 */
export function values(device) {
  const rows = keyed(
    el("tbody"),
    () => [...device.known.keys()].sort().map((name) => ({ key: name, item: name })),
    (name) => row(device, name),
  );
  const head = el("tr", {}, ...["Name", "Value", "Heard"].map((text) => el("th", {}, text)));
  return {
    element: el("table", { class: "values" }, el("thead", {}, head), rows.element),
    update: rows.update,
  };
}

/**
 * @param {Device} device
 * @param {string} name
 * @returns {View}
 */
function row(device, name) {
  const value = el("td");
  const heard = el("td");
  const element = el("tr", {}, el("td", {}, name), value, heard);
  const update = () => {
    const known = device.known.get(name);
    if (known) {
      element.dataset.trust = device.trust(known);
      setText(value, String(known.value));
      setText(heard, age(known.time) + (element.dataset.trust === "stale" ? ", stale" : ""));
    }
  };
  return { element, update };
}
