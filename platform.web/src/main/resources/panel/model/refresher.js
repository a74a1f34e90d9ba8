// Reads the values that are on show and that polling does not cover, such as windows.

/** @import { Control } from "./control.js" */
/** @import { Device } from "./device.js" */
/** @import { Family, Result } from "./types.js" */
import { address, failed, get } from "../link/api.js";
import { readFor, readings } from "./control.js";

const REREAD_MS = 30_000;
/** A run of commands makes the platform forget values again and again. This waits for its end. */
const QUIET_MS = 300;

export class Refresher {
  #device;
  #family;
  /** When each read was last asked for. @type {Map<string, number>} */
  #asked = new Map();
  #reading = false;

  /**
   * @param {Device} device
   * @param {Family} family
   */
  constructor(device, family) {
    this.#device = device;
    this.#family = family;
  }

  /**
   * Starts one read, if one is due. A device whose polling is off is asked nothing.
   *
   * @param {Control[]} shown
   */
  async catchUp(shown) {
    const { watched, report } = this.#device;
    if (this.#reading || !watched || report.state !== "online" || report.settings.poll === "off") {
      return;
    }
    for (const control of shown) {
      const due = this.#dueSince(control);
      const url = due < Date.now() ? this.#address(control) : undefined;
      const asked = this.#asked.get(url ?? "") ?? -Infinity;
      if (url && (asked < due || asked < Date.now() - REREAD_MS)) {
        this.#asked.set(url, Date.now());
        this.#reading = true;
        await get(url);
        this.#reading = false;
        return;
      }
    }
  }

  /**
   * Reads the everyday state, and all that is on show.
   *
   * @param {Control[]} shown
   * @returns {Promise<Result>} The first failure, if there is one.
   */
  async readAll(shown) {
    let result = await get(address(["devices", this.#device.name, "reads"]));
    for (const url of new Set(shown.flatMap((control) => this.#address(control) ?? []))) {
      result = failed(result) ? result : await get(url);
    }
    return result;
  }

  /** @param {Control} control */
  #dueSince(control) {
    const all = readings(this.#device, control);
    const times = all.map(({ time, forgotten }) =>
      forgotten ? forgotten + QUIET_MS : time + REREAD_MS,
    );
    return times.length > 0 ? Math.min(...times) : 0;
  }

  /** @param {Control} control */
  #address(control) {
    const read = readFor(this.#family, control);
    return read && address(["devices", this.#device.name, "reads", read.name], read.place);
  }
}
