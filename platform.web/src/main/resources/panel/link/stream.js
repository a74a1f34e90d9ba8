// Follows the server's events, and reconnects. EventSource cannot send the token, so this uses fetch.

/** @import { Site } from "../model/site.js" */
import { abandonCalls, address } from "./api.js";
import { authorization } from "./token.js";

/** The server sends a heartbeat every 2 s. A pulled cable gives no error, only silence. */
const LONGEST_SILENCE_MS = 6000;
const RETRY_MS = 1000;

export class Stream {
  #site;
  #attempt = new AbortController();
  #retry = 0;

  /** @param {Site} site */
  constructor(site) {
    this.#site = site;
  }

  async restart() {
    clearTimeout(this.#retry);
    this.#attempt.abort();
    const attempt = (this.#attempt = new AbortController());
    const status = await this.#follow(attempt).catch(() => 0);
    if (attempt === this.#attempt) {
      abandonCalls();
      this.#site.setLink(status === 401 ? "locked" : status === 429 ? "full" : "lost");
      this.#retry = setTimeout(() => this.restart(), RETRY_MS);
    }
  }

  /**
   * @param {AbortController} attempt
   * @returns {Promise<number>} The status of the response, once it has ended.
   */
  async #follow(attempt) {
    const watch = () => setTimeout(() => attempt.abort(), LONGEST_SILENCE_MS);
    let silence = watch();
    try {
      const response = await fetch(address(["events"], { traffic: "on", polls: "on" }), {
        headers: authorization(),
        signal: attempt.signal,
      });
      if (response.ok && response.body) {
        for await (const line of lines(response.body)) {
          clearTimeout(silence);
          silence = watch();
          if (line.startsWith("data:")) {
            this.#site.apply(JSON.parse(line.slice("data:".length)));
          }
        }
      }
      return response.status;
    } finally {
      clearTimeout(silence);
      attempt.abort();
    }
  }
}

/** @param {ReadableStream<Uint8Array>} body */
async function* lines(body) {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const parts = (rest + decoder.decode(chunk.value, { stream: true })).split("\n");
    rest = parts.pop() ?? "";
    yield* parts;
  }
}
