/** @import { DeviceReport, Frame, Value, Values } from "./types.js" */

/**
 * @typedef {object} Known
 * @property {Value} value
 * @property {number} time When the unit said so.
 * @property {number} [forgotten] When the platform stopped vouching for it.
 */

/** After this long, somebody may well have changed a value at the unit itself. */
const FRESH_MS = 60_000;
const MOST_FRAMES = 200;

let serials = 0;

/** A device, with the last that was known of each value. */
export class Device {
  /** Tells apart devices that have had the same name. */
  serial = ++serials;
  /** @type {Map<string, Known>} */
  known = new Map();
  /** Apart, so that polls do not push an operator's frames out. @type {Record<"polls" | "others", Frame[]>} */
  traffic = { polls: [], others: [] };
  /** Whether the page is hearing of changes. */
  watched = true;

  /** @param {DeviceReport} report */
  constructor(report) {
    this.report = report;
    this.name = report.name;
  }

  /** @param {DeviceReport} report */
  isSameUnit(report) {
    const { driver, port, settings } = this.report;
    const moved = settings.address !== undefined && settings.address !== report.settings.address;
    return driver === report.driver && port === report.port && !moved;
  }

  /** @param {DeviceReport} report */
  adopt(report) {
    this.report = report;
    this.watched = true;
    this.learn(report.values, [...this.known.keys()], report.ages);
  }

  /**
   * @param {Values} values
   * @param {string[]} forgotten
   * @param {Record<string, number>} [ages]
   */
  learn(values, forgotten, ages = {}) {
    const now = Date.now();
    for (const name of forgotten) {
      const known = this.known.get(name);
      if (known) {
        known.forgotten ??= now;
      }
    }
    for (const [name, value] of Object.entries(values)) {
      this.known.set(name, { value, time: now - (ages[name] ?? 0) });
    }
  }

  /** @param {Frame} frame */
  record(frame) {
    const frames = frame.polling ? this.traffic.polls : this.traffic.others;
    frames.push(frame);
    frames.splice(0, frames.length - MOST_FRAMES);
  }

  /**
   * @param {Known | undefined} known
   * @returns {"confirmed" | "stale" | "unknown"}
   */
  trust(known) {
    if (!known) {
      return "unknown";
    }
    const inTouch = this.watched && this.report.state === "online";
    return inTouch && !known.forgotten && Date.now() - known.time < FRESH_MS
      ? "confirmed"
      : "stale";
  }
}
