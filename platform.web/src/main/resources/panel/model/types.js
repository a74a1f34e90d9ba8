// The JSON of the API, as far as the panel uses it.

/** @typedef {string | number} Value */
/** @typedef {Record<string, Value>} Values */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {"number" | "level" | "choice" | "rect" | "size" | "color" | "text"} type
 * @property {string} accepts
 * @property {boolean} optional
 * @property {boolean} selector
 * @property {number} [min]
 * @property {number} [max]
 * @property {string[]} [choices]
 * @property {string[]} [examples]
 * @property {string} [help]
 * @property {Value} [default]
 */

/**
 * @typedef {object} Operation A command or a read.
 * @property {string} name
 * @property {string} summary
 * @property {Field[]} parameters
 * @property {Field[]} [values] What a read returns.
 * @property {boolean} setting
 * @property {boolean} destructive
 * @property {boolean} unverified
 * @property {string[]} notes
 */

/** @typedef {{ title: string, commands: Operation[], reads: Operation[] }} Family */
/** @typedef {{ id: string, version: string, title: string, state: string, reason?: string }} Driver */
/** @typedef {{ name: string, summary?: string, problem?: string }} Scene */

/**
 * @typedef {object} DeviceReport
 * @property {string} name
 * @property {string} driver
 * @property {string} port
 * @property {string} state
 * @property {string} reason
 * @property {boolean} simulated
 * @property {Values} settings
 * @property {Values} values
 * @property {Record<string, number>} ages
 */

/**
 * @typedef {object} Result
 * @property {string} outcome
 * @property {string} [message]
 * @property {string} [device]
 * @property {Values} [values]
 * @property {Result[]} [results]
 */

/**
 * @typedef {object} Frame
 * @property {string} time
 * @property {string} device
 * @property {"in" | "out"} direction
 * @property {boolean} polling
 * @property {string} frame
 * @property {string} meaning
 */

/**
 * @typedef {{ event: "heartbeat" }
 *   | { event: "drivers", drivers: Driver[] }
 *   | { event: "devices", devices: DeviceReport[] }
 *   | ({ event: "state" } & DeviceReport)
 *   | { event: "removed", device: string }
 *   | { event: "values", device: string, values: Values, forgotten: string[] }
 *   | ({ event: "traffic" } & Frame)} ServerEvent
 */

export {};
