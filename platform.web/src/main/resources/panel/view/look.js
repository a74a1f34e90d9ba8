// Which value a fader or a window shows, and how sure it looks.

/** @import { Control } from "../model/control.js" */
/** @import { Wish } from "../model/outbox.js" */
/** @import { Value } from "../model/types.js" */
/** @import { Seat } from "./device-page.js" */
import { reading } from "../model/control.js";

/**
 * What was sent with no echo may or may not hold, like a stale value.
 *
 * @param {Wish} wish
 */
export function lookOfWish({ look }) {
  return look === "sent" ? "stale" : look;
}

/**
 * After a failure, it goes back to what the unit last had.
 *
 * @param {Seat} seat
 * @param {Control} control
 * @returns {{ value: Value | undefined, look: string }}
 */
export function shown({ device, outbox }, control) {
  const wish = outbox.wish(device, control);
  const known = reading(device, control);
  return {
    value: wish && wish.look !== "failed" ? wish.value : known?.value,
    look: wish ? lookOfWish(wish) : device.trust(known),
  };
}
