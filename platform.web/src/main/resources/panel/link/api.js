// Calls to the API. Addresses are relative, so that a proxy may serve the panel under any path.

/** @import { Result, Values } from "../model/types.js" */
import { authorization } from "./token.js";

const LOST = {
  outcome: "error",
  message: "The server did not answer, so the unit may or may not have acted.",
};

let calls = new AbortController();

/** Gives up every call under way, so that none arrives when the network returns. */
export function abandonCalls() {
  calls.abort();
  calls = new AbortController();
}

/** @param {Result} result */
export function failed(result) {
  return !["ok", "sent", "superseded"].includes(result.outcome);
}

/**
 * @param {string[]} segments
 * @param {Values} [query]
 */
export function address(segments, query = {}) {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  const search = pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : "";
  return `api/${segments.map(encodeURIComponent).join("/")}${search}`;
}

/**
 * @template [Members={}]
 * @param {string} url
 * @returns {Promise<Result & Partial<Members>>} Never rejected.
 */
export function get(url) {
  return request(url, {})
    .then((response) => response.json())
    .catch(() => LOST);
}

/**
 * @param {string} url
 * @param {Values} body
 * @returns {Promise<Result>} Never rejected.
 */
export function post(url, body) {
  return request(url, { method: "POST", body: JSON.stringify(body) })
    .then((response) => response.json())
    .catch(() => LOST);
}

/**
 * @param {string} url
 * @returns {Promise<Blob | Result>} The file, or why there is none.
 */
export function download(url) {
  return request(url, {})
    .then((response) => (response.ok ? response.blob() : response.json()))
    .catch(() => LOST);
}

/**
 * @param {string} url
 * @param {RequestInit} options
 */
function request(url, options) {
  const headers = { ...authorization(), "Content-Type": "application/json" };
  return fetch(url, { ...options, headers, signal: calls.signal });
}
