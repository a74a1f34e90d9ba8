// A scale drawing of a surface, with the numbers of the window that is chosen.

/** @import { Control } from "../model/control.js" */
/** @import { Rect } from "../model/rect.js" */
/** @import { Surface } from "../model/surface.js" */
/** @import { Family } from "../model/types.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { readFor } from "../model/control.js";
import { formatRect, parseRect } from "../model/rect.js";
import { canvasOf } from "../model/surface.js";
import { button, el, group, setText } from "./dom.js";
import { shown } from "./look.js";
import { typed } from "./typed.js";
import { windowFrame } from "./window.js";

/**
 * @param {Seat} seat
 * @param {Family} family
 * @param {Surface} surface
 * @param {Control[]} windows
 * @returns {View}
 */
export function drawing(seat, family, surface, windows) {
  const neighbours = [
    ...new Set(windows.flatMap((window) => readFor(family, window)?.returns ?? window.key)),
  ];
  const canvas = () => canvasOf(seat.device, surface, neighbours);
  const labels = surface.windows.map(({ label }) => label);
  let chosen = 0;
  const choose = (/** @type {number} */ index) => {
    chosen = index;
    seat.site.changed();
  };
  const frames = group(
    el("div", { class: "canvas" }),
    windows.map((control, i) =>
      windowFrame(seat, control, {
        label: labels[i] ?? "",
        canvas,
        choose: () => choose(i),
        isChosen: () => chosen === i,
      }),
    ),
  );
  const size = el("p", { class: "size" });
  const chips =
    windows.length > 1
      ? labels.map((label, i) =>
          button(label, () => choose(i), { "aria-label": `Choose window ${label}` }),
        )
      : [];
  const numbers = numberBoxes(seat, () => windows[chosen]);
  const element = el(
    "div",
    {},
    el("div", { class: "stage" }, frames.element, size),
    el("div", { class: "numbers" }, ...chips, numbers.element),
  );
  const update = () => {
    const { width, height } = canvas() ?? { width: 0, height: 0 };
    frames.element.style.setProperty("--aspect", String(width / height || 16 / 9));
    setText(size, width ? `${width} × ${height}` : "The size of the output is not known.");
    chips.forEach((chip, i) => chip.setAttribute("aria-pressed", String(i === chosen)));
    frames.update();
    numbers.update();
  };
  return { element, update };
}

/**
 * @param {Seat} seat
 * @param {() => Control | undefined} chosen
 * @returns {View}
 */
function numberBoxes(seat, chosen) {
  const box = (/** @type {string} */ name) =>
    el("input", {
      type: "number",
      name,
      min: 0,
      required: true,
      placeholder: "?",
      "aria-label": name,
    });
  const boxes = { x: box("x"), y: box("y"), width: box("width"), height: box("height") };
  const sides = /** @type {(keyof Rect)[]} */ (Object.keys(boxes));
  const typing = typed(Object.values(boxes), seat, () => {
    const control = chosen();
    const rect = /** @type {Rect} */ (
      Object.fromEntries(sides.map((side) => [side, boxes[side].valueAsNumber]))
    );
    if (control) {
      seat.outbox.set(seat.device, control, formatRect(rect));
    }
  });
  const update = () => {
    const control = chosen();
    const rect = control && parseRect(shown(seat, control).value);
    if (!typing()) {
      sides.forEach((side) => (boxes[side].value = String(rect?.[side] ?? "")));
    }
  };
  return {
    element: el(
      "div",
      {},
      ...sides.map((side) => el("label", {}, side.charAt(0).toUpperCase(), boxes[side])),
    ),
    update,
  };
}
