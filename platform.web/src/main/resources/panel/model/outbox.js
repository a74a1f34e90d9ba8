// The operator's commands. Each device has one on its way at a time, so they arrive in the order in
// which they were given, and a silent unit cannot use up the browser's few connections.

/** @import { Control } from "./control.js" */
/** @import { Device } from "./device.js" */
/** @import { Site } from "./site.js" */
/** @import { Result, Value, Values } from "./types.js" */
import { address, failed, post } from "../link/api.js";
import { readings } from "./control.js";

/**
 * @typedef {object} Order
 * @property {string} command
 * @property {Values} values
 * @property {Control} [control]
 * @property {(result: Result) => void} done
 */

/**
 * @typedef {object} Wish The value that a control was last asked to take.
 * @property {Value} value
 * @property {"pending" | "failed" | "sent"} look
 * @property {number} [answered] When its command ended.
 */

/** How long a confirmed command stays pending while the platform has not reported its value. */
const SETTLING_MS = 3000;

export class Outbox {
  #site;
  /** The first order of each is on its way. @type {WeakMap<Device, Order[]>} */
  #queues = new WeakMap();
  /** @type {Map<string, Wish & { device: Device, control: Control }>} */
  #wishes = new Map();

  /** @param {Site} site */
  constructor(site) {
    this.#site = site;
    site.onChange(() => this.#settle());
  }

  /** @param {Device} device */
  isBusy(device) {
    return Boolean(this.#queues.get(device)?.length);
  }

  /**
   * @param {Device} device
   * @param {Control} control
   * @returns {Wish | undefined}
   */
  wish(device, control) {
    return this.#wishes.get(`${device.serial} ${control.key}`);
  }

  dismissFailures() {
    this.#wishes = new Map([...this.#wishes].filter(([, { look }]) => look !== "failed"));
  }

  /**
   * @param {Device} device
   * @param {Control} control
   * @param {Value} value
   */
  async set(device, control, value) {
    /** @type {Wish & { device: Device, control: Control }} */
    const wish = { device, control, value, look: "pending" };
    this.#wishes.set(`${device.serial} ${control.key}`, wish);
    const values = { ...control.place, [control.field.name]: value };
    const result = await this.send(device, control.command.name, values, control);
    if (failed(result)) {
      wish.look = "failed";
    } else if (result.outcome === "sent") {
      wish.look = "sent";
    }
    wish.answered = Date.now();
    this.#site.changed();
  }

  /**
   * @param {Device} device
   * @param {string} command
   * @param {Values} values
   * @param {Control} [control]
   * @returns {Promise<Result>}
   */
  send(device, command, values, control) {
    return new Promise((done) => {
      const queue = this.#queues.get(device) ?? [];
      this.#queues.set(device, queue);
      if (control && isAdjustment(control)) {
        supersede(queue, control);
      }
      if (queue.push({ command, values, control, done }) === 1) {
        this.#drain(device, queue);
      }
      this.#site.changed();
    });
  }

  /**
   * @param {Device} device
   * @param {Order[]} queue
   */
  async #drain(device, queue) {
    /** @type {Result | undefined} */
    let obstacle;
    for (let order = queue[0]; order; order = queue[0]) {
      const result = obstacle ?? (await this.#post(device, order));
      if (["timeout", "offline", "error"].includes(result.outcome)) {
        // What was asked for seconds ago must not reach the wall when the unit comes back.
        obstacle = {
          outcome: "offline",
          message: `Not sent, because the command before it failed. ${result.message}`,
        };
      }
      queue.shift();
      const given = Object.entries(order.values).map(([name, value]) => `${name}=${value}`);
      this.#site.tell(`${device.name}: ${[order.command, ...given].join(" ")}`, result);
      order.done(result);
    }
  }

  /**
   * @param {Device} device
   * @param {Order} order
   * @returns {Promise<Result>}
   */
  async #post(device, { command, values }) {
    if (this.#site.link !== "up") {
      return { outcome: "offline", message: "Not sent: the server cannot be reached." };
    } else if (this.#site.devices.get(device.name) !== device) {
      return { outcome: "offline", message: "Not sent: the device was changed or removed." };
    }
    return post(address(["devices", device.name, "commands", command]), values);
  }

  /** A wish ends when the platform reports its value, so only the unit's word lights a control. */
  #settle() {
    for (const [key, { device, control, value, look, answered = Infinity }] of this.#wishes) {
      const vouched = readings(device, control).filter((known) => !known.forgotten);
      const granted = vouched.filter((known) => String(known.value) === String(value));
      const over = {
        pending: granted.length > 0 || Date.now() - answered > SETTLING_MS,
        sent: vouched.some(({ time }) => time > answered),
        // A unit whose answer was lost may have acted all the same.
        failed: granted.some(({ time }) => time > answered),
      };
      if (answered <= Date.now() && over[look]) {
        this.#wishes.delete(key);
      }
    }
  }
}

/** @param {Control} control */
function isAdjustment({ field }) {
  return field.type === "level" || field.type === "rect";
}

/**
 * Drops a waiting move of the same fader or window, unless a later command may depend on it.
 *
 * @param {Order[]} queue
 * @param {Control} newer
 */
function supersede(queue, newer) {
  for (let i = queue.length - 1; i > 0; i--) {
    const control = queue[i]?.control;
    if (!control || !isAdjustment(control)) {
      return;
    } else if (control.key === newer.key) {
      queue.splice(i, 1)[0]?.done({ outcome: "superseded" });
      return;
    }
  }
}
