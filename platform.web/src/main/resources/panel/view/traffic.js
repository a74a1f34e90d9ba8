/** @import { Frame } from "../model/types.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { el, keyed, still } from "./dom.js";
import { clock } from "./words.js";

/**
 * The frames to and from a unit since the page was opened, decoded, with the newest first.
 *
 * @param {Seat} seat
 * @returns {View}
 */
export function traffic({ site, device }) {
  const polls = el("input", { type: "checkbox", name: "polls" });
  const pause = el("input", { type: "checkbox", name: "pause" });
  const frames = () =>
    [...device.traffic.others, ...(polls.checked ? device.traffic.polls : [])]
      .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
      .reverse();
  const rows = keyed(el("ol"), () => frames().map((item) => ({ key: item, item })), row);
  const none = el("p", { class: "hint" }, "Frames appear here as they cross the line.");
  const element = el(
    "div",
    { class: "traffic" },
    el(
      "div",
      { class: "bar" },
      el("label", {}, polls, "Show polling"),
      el("label", {}, pause, "Pause"),
    ),
    none,
    rows.element,
  );
  element.addEventListener("change", () => site.changed());
  const update = () => {
    if (!pause.checked) {
      rows.update();
    }
    none.hidden = rows.element.childElementCount > 0;
  };
  return { element, update };
}

/** @param {Frame} frame */
function row({ time, direction, frame, meaning }) {
  const when = new Date(time);
  return still(
    el(
      "li",
      { "data-direction": direction },
      el("time", {}, `${clock(when)}.${String(when.getMilliseconds()).padStart(3, "0")}`),
      el("b", {}, direction === "out" ? "→ out" : "← in"),
      el("span", {}, meaning),
      el("code", {}, frame),
    ),
  );
}
