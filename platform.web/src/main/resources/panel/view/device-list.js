/** @import { Device } from "../model/device.js" */
/** @import { Site } from "../model/site.js" */
/** @import { View } from "./dom.js" */
import { button, el, keyed, setText } from "./dom.js";

/**
 * Every device with its state, and why if it is in trouble.
 *
 * @param {Site} site
 * @returns {View}
 */
export function deviceList(site) {
  const list = keyed(
    el("nav", { class: "devices", "aria-label": "Devices" }),
    () =>
      [...site.devices.values()]
        .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
        .map((item) => ({ key: item, item })),
    (device) => entry(site, device),
  );
  const none = el(
    "p",
    { class: "hint" },
    "There are no devices yet. At the console, type: add NAME DRIVER PORT",
  );
  const update = () => {
    none.hidden = site.devices.size > 0 || site.link !== "up";
    list.update();
  };
  return { element: el("section", {}, el("h2", {}, "Devices"), list.element, none), update };
}

/**
 * A device's state in a word. With the server lost, nothing is known of it.
 *
 * @param {Device} device
 * @returns {View}
 */
export function stateBadge(device) {
  const element = el("span", { class: "state" });
  const update = () => {
    element.dataset.state = device.watched ? device.report.state : "unknown";
    setText(element, element.dataset.state.replace("-", " "));
  };
  return { element, update };
}

/**
 * @param {Site} site
 * @param {Device} device
 * @returns {View}
 */
function entry(site, device) {
  const state = stateBadge(device);
  const about = el("span", { class: "about" });

  const element = button("", () => site.select(device.name), { "data-device": device.name });
  element.append(el("bdi", { class: "name" }, device.name), state.element, about);
  const update = () => {
    const { report } = device;
    element.setAttribute("aria-current", String(site.selected() === device));
    // One line in every state, so that trouble with one device does not move the others.
    const detail = ["online", "unknown"].includes(report.state) ? report.driver : report.reason;
    setText(about, (report.simulated ? "simulated · " : "") + detail);
    element.title = `${device.name}: ${report.reason}`;
    state.update();
  };
  return { element, update };
}
