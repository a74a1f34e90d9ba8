/** @import { DeviceReport, Driver, Family, Result, ServerEvent } from "./types.js" */
import { address, failed, get } from "../link/api.js";
import { Device } from "./device.js";

/** @typedef {"connecting" | "up" | "lost" | "locked" | "full"} Link */
/** @typedef {{ subject: string, result: Result, time: Date }} Notice */

const SELECTED = "wallctl device";

/** All that the page knows. Events change it, and views read it. */
export class Site {
  /** @type {Link} */
  link = "connecting";
  /** @type {Map<string, Device>} */
  devices = new Map();
  /** @type {Driver[]} */
  drivers = [];
  /** The last thing that went well. @type {Notice | undefined} */
  success;
  /** What has failed, until the operator dismisses it; the newest is first. @type {Notice[]} */
  failures = [];

  /** @type {Map<string, Family & { serial: number, text: string }>} */
  #families = new Map();
  #serials = 0;
  #describing = Promise.resolve();
  /** @type {(() => void)[]} */
  #listeners = [];

  /** @param {() => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  changed() {
    this.#listeners.forEach((listener) => listener());
  }

  /** @param {Link} link */
  setLink(link) {
    this.link = link;
    this.devices.forEach((device) => (device.watched = link === "up"));
    this.changed();
  }

  /** The device that is shown. If it goes, no other takes its place under the operator's finger. */
  selected() {
    return this.devices.get(sessionStorage.getItem(SELECTED) ?? "");
  }

  /** @param {string} name */
  select(name) {
    sessionStorage.setItem(SELECTED, name);
    this.changed();
  }

  /** @param {Device} device */
  familyOf(device) {
    return this.#families.get(device.report.driver.toLowerCase());
  }

  /**
   * @param {string} subject
   * @param {Result} result
   */
  tell(subject, result) {
    const notice = { subject, result, time: new Date() };
    if (failed(result)) {
      this.success = undefined;
      this.failures = [notice, ...this.failures].slice(0, 99);
    } else {
      this.success = notice;
    }
    this.changed();
  }

  /** @param {ServerEvent} event */
  apply(event) {
    switch (event.event) {
      case "drivers":
        this.drivers = event.drivers;
        this.#describeDrivers();
        break;
      case "devices":
        this.devices = new Map(event.devices.map((report) => [report.name, this.#device(report)]));
        this.link = "up";
        break;
      case "state":
        this.devices.set(event.name, this.#device(event));
        break;
      case "removed":
        this.devices.delete(event.device);
        break;
      case "values":
        this.devices.get(event.device)?.learn(event.values, event.forgotten);
        break;
      case "traffic":
        this.devices.get(event.device)?.record(event);
        break;
    }
    const [first] = this.devices.values();
    if (first && sessionStorage.getItem(SELECTED) === null) {
      const online = [...this.devices.values()].find((device) => device.report.state === "online");
      this.select((online ?? first).name);
    }
    this.changed();
  }

  /** @param {DeviceReport} report */
  #device(report) {
    const was = this.devices.get(report.name);
    const device = was?.isSameUnit(report) ? was : new Device(report);
    device.adopt(report);
    return device;
  }

  /** Fetches the declarations, one round at a time. A driver can change and keep its version. */
  #describeDrivers() {
    this.#describing = this.#describing.then(async () => {
      const ids = this.drivers.filter(({ state }) => state === "active").map(({ id }) => id);
      this.#families = new Map([...this.#families].filter(([id]) => ids.includes(id)));
      await Promise.all(ids.map((id) => this.#describe(id)));
      this.changed();
    });
  }

  /** @param {string} id */
  async #describe(id) {
    /** @type {Result & Partial<Family>} */
    const answer = await get(address(["drivers", id]));
    const { title = id, commands, reads = [] } = answer;
    const text = JSON.stringify(answer);
    if (commands && text !== this.#families.get(id)?.text) {
      this.#families.set(id, { title, commands, reads, text, serial: ++this.#serials });
    } else if (!commands && this.link === "up") {
      setTimeout(() => this.#describeDrivers(), 2000);
    }
  }
}
