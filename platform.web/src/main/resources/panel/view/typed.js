/** @import { Seat } from "./device-page.js" */

/**
 * Makes boxes send on Enter alone. Escape, or leaving them, drops what was typed: the 1 of a
 * half-typed 100 must not reach a wall.
 *
 * @param {HTMLInputElement[]} boxes
 * @param {Seat} seat
 * @param {() => void} send
 * @returns {() => boolean} Whether they hold typing that should be left alone.
 */
export function typed(boxes, { site }, send) {
  let typing = false;
  const stop = () => {
    typing = false;
    site.changed();
  };
  for (const box of boxes) {
    box.enterKeyHint = "send";
    box.addEventListener("input", () => (typing = true));
    box.addEventListener(
      "blur",
      ({ relatedTarget }) => boxes.some((other) => other === relatedTarget) || stop(),
    );
    box.addEventListener("keydown", ({ key }) => {
      if (key === "Enter" && boxes.every((each) => each.reportValidity())) {
        send();
        stop();
      } else if (key === "Escape") {
        stop();
      }
    });
  }
  return () => typing;
}
