// One window in a drawing. The unit follows it as it is dragged, or moved by keys.

/** @import { Control } from "../model/control.js" */
/** @import { Grip, Rect } from "../model/rect.js" */
/** @import { View } from "./dom.js" */
/** @import { Seat } from "./device-page.js" */
import { formatRect, parseRect, pulled } from "../model/rect.js";
import { el, setText } from "./dom.js";
import { shown } from "./look.js";

/** A finger that only chooses a window moves by less than this, in pixels of the screen. */
const SLOP = 5;
const KEY_STEP = 8;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {Seat} seat
 * @param {Control} control
 * @param {{ label: string, canvas: () => Rect | undefined, choose: () => void, isChosen: () => boolean }} role
 * @returns {View}
 */
export function windowFrame(seat, control, { label, canvas, choose, isChosen }) {
  const size = el("small");
  const element = el(
    "div",
    {
      class: "window",
      tabindex: 0,
      role: "application",
      "data-control": control.key,
      "aria-label": `Window ${label}. Arrow keys move it, and with Shift resize it.`,
    },
    el("span", {}, el("b", {}, label), size),
    ...["nw", "ne", "sw", "se"].map((grip) => el("i", { "data-grip": grip })),
  );
  const current = () => parseRect(shown(seat, control).value);
  const place = (/** @type {Rect} */ rect) => {
    if (formatRect(rect) !== shown(seat, control).value) {
      seat.outbox.set(seat.device, control, formatRect(rect));
    }
  };

  /** @type {{ start: PointerEvent, from: Rect, within: Rect, grip: Grip, moved: boolean } | undefined} */
  let drag;
  element.addEventListener("focus", choose);
  element.addEventListener("pointerdown", (start) => {
    const [from, within] = [current(), canvas()];
    if (from && within && start.button === 0 && !drag) {
      const grip = /** @type {Grip} */ (
        /** @type {HTMLElement} */ (start.target).dataset.grip ?? "move"
      );
      drag = { start, from, within, grip, moved: false };
      element.setPointerCapture(start.pointerId);
      choose();
    }
  });
  element.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (drag?.start.pointerId === pointerId && element.parentElement) {
      const [x, y] = [clientX - drag.start.clientX, clientY - drag.start.clientY];
      const scale = drag.within.width / element.parentElement.clientWidth;
      drag.moved ||= Math.hypot(x, y) > SLOP;
      if (drag.moved) {
        place(pulled(drag.from, drag.grip, { x: x * scale, y: y * scale }, drag.within));
      }
    }
  });
  element.addEventListener("lostpointercapture", () => (drag = undefined));
  element.addEventListener("keydown", (event) => {
    const [arrow, from, within] = [ARROWS[event.key], current(), canvas()];
    if (arrow && from && within) {
      event.preventDefault();
      place(
        pulled(
          from,
          event.shiftKey ? "se" : "move",
          { x: arrow[0] * KEY_STEP, y: arrow[1] * KEY_STEP },
          within,
        ),
      );
    }
  });

  const update = () => {
    const [rect, within] = [current(), canvas()];
    element.hidden = !rect || !within;
    element.dataset.look = shown(seat, control).look;
    element.classList.toggle("chosen", isChosen());
    if (rect && within) {
      setText(size, `${rect.width} × ${rect.height}`);
      Object.assign(element.style, {
        left: `${(100 * rect.x) / within.width}%`,
        top: `${(100 * rect.y) / within.height}%`,
        width: `${(100 * rect.width) / within.width}%`,
        height: `${(100 * rect.height) / within.height}%`,
      });
      // A small window lies over a large one, so that each can be reached.
      element.style.zIndex = String(
        Math.round(1000 * (1 - (rect.width * rect.height) / (within.width * within.height))) +
          (isChosen() ? 2 : 1),
      );
    }
  };
  return { element, update };
}
