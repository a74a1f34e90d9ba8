// The token, which the browser keeps so that a tablet is signed in once.

const KEY = "wallctl token";

/** @returns {Record<string, string>} */
export function authorization() {
  return { Authorization: `Bearer ${localStorage.getItem(KEY) ?? ""}` };
}

/** @param {string} token */
export function keepToken(token) {
  // A header cannot hold other characters, and no token has them.
  localStorage.setItem(KEY, token.replace(/[^!-~]/g, ""));
}

/** Moves a token out of the address, where anyone in the room could read it. Says if there was one. */
export function adoptToken() {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token) {
    keepToken(token);
    history.replaceState(null, "", location.pathname);
  }
  return Boolean(token);
}
