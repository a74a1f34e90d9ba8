/** @import { Control } from "../model/control.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { el } from "./dom.js";
import { shown } from "./look.js";
import { typed } from "./typed.js";
import { labelOf } from "./words.js";

/**
 * A slider that the unit follows as it moves, and a box for an exact level.
 *
 * @param {Seat} seat
 * @param {Control} control
 * @returns {View}
 */
export function fader(seat, control) {
  const { min = 0, max = 0 } = control.field;
  const label = labelOf(control);
  const slider = el("input", { type: "range", min, max, "aria-label": label });
  const box = el("input", {
    type: "number",
    min,
    max,
    required: true,
    placeholder: "?",
    "aria-label": `${label}, exact`,
  });
  const element = el(
    "div",
    { class: "fader", "data-control": control.key },
    el("p", { class: "label", title: control.command.summary }, label),
    slider,
    box,
  );
  const set = (/** @type {number} */ level) => seat.outbox.set(seat.device, control, level);

  let held = false;
  slider.addEventListener("pointerdown", () => (held = true));
  for (const end of ["pointerup", "pointercancel", "blur"]) {
    slider.addEventListener(end, () => {
      held = false;
      seat.site.changed();
    });
  }
  slider.addEventListener("input", () => set(slider.valueAsNumber));
  slider.addEventListener("keydown", (event) => {
    // One key must not black out a wall, nor step from a level that nobody knows.
    const blind = shown(seat, control).value === undefined && /^(Arrow|Page)/.test(event.key);
    if (blind || event.key === "Home" || event.key === "End") {
      event.preventDefault();
    }
  });
  const typing = typed([box], seat, () => set(box.valueAsNumber));

  const update = () => {
    const { value, look } = shown(seat, control);
    element.dataset.look = look;
    if (!held) {
      slider.value = String(value ?? (min + max) / 2);
    }
    if (!typing()) {
      box.value = String(value ?? "");
    }
    slider.setAttribute("aria-valuetext", value === undefined ? look : `${value}, ${look}`);
    const share = value === undefined ? 0 : (slider.valueAsNumber - min) / (max - min);
    element.style.setProperty("--share", String(share));
  };
  return { element, update };
}
