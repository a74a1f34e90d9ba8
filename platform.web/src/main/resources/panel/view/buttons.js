/** @import { Control } from "../model/control.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { readings } from "../model/control.js";
import { buttonsOf } from "../model/desk.js";
import { button, el, setText } from "./dom.js";
import { lookOfWish } from "./look.js";
import { age, labelOf } from "./words.js";

/**
 * A row of buttons, one for each value. The live one stays lit until the unit reports another.
 *
 * @param {Seat} seat
 * @param {Control} control
 * @returns {View}
 */
export function bank({ device, outbox }, control) {
  const keys = buttonsOf(control.field).map((value) => {
    const text = String(value);
    const element = button(text, () => outbox.set(device, control, value), { "data-value": text });
    return { text, element, tag: element.appendChild(el("small")) };
  });
  const label = labelOf(control);
  const note = el("span", { class: "note" });

  const element = el(
    "div",
    {
      class: "bank",
      role: "group",
      "aria-label": label,
      "data-control": control.key,
      "data-sets": control.command.name,
      "data-layout": layout(keys.map(({ text }) => text)),
    },
    el("p", { class: "label", title: control.command.summary }, label, note),
    el("div", {}, ...keys.map((key) => key.element)),
  );
  const update = () => {
    const wish = outbox.wish(device, control);
    const all = readings(device, control);
    for (const key of keys) {
      const live = all.filter(({ value }) => String(value) === key.text);
      const wished = wish && String(wish.value) === key.text;
      key.element.dataset.look = wished
        ? lookOfWish(wish)
        : live.length > 0
          ? device.trust(live[0])
          : "";
      key.element.setAttribute("aria-pressed", String(live.some((known) => !known.forgotten)));
      setText(key.tag, live.map(({ tag }) => tag).join(" "));
    }
    const stray = all.find(({ value }) => !keys.some(({ text }) => text === String(value)));
    const stale = all.find((known) => device.trust(known) === "stale");
    setText(
      note,
      all.length === 0
        ? "not known"
        : [stray && `is ${stray.value}`, stale && age(stale.time)].filter(Boolean).join(", "),
    );
  };
  return { element, update };
}

/** @param {string[]} labels */
function layout(labels) {
  if (labels.length <= 4) {
    return labels.length <= 2 ? "pair" : "line";
  }
  return labels.some((label) => label.length <= 1) ? "numbers" : "words";
}
