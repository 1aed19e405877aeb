import { element } from "./dom.js";
import { askForToken, token } from "./token.js";

const READ_TIMEOUT_MS = 15_000;

/** An answer of 400 or above. Any other failure means that the server was not reached. */
export class Refusal extends Error {
  constructor(status, body) {
    super(body.error ?? `The server answered with status ${status}.`);
    this.status = status;
    this.problems = body.problems ?? [];
  }
}

export function runPath(id, part = "") {
  return `/api/runs/${encodeURIComponent(id)}${part}`;
}

/** Fetches with the token, and asks for another until the server accepts one. */
export async function request(path, { headers, timeoutMs, signal, ...options } = {}) {
  for (;;) {
    const sent = token();
    const response = await fetch(path, {
      ...options,
      cache: "no-store",
      headers: sent ? { ...headers, Authorization: `Bearer ${sent}` } : headers,
      signal: timeoutMs ? AbortSignal.timeout(timeoutMs) : signal,
    });
    if (response.ok) {
      return response;
    }
    const body = await response.json().catch(() => ({}));
    if (response.status !== 401) {
      throw new Refusal(response.status, body);
    }
    if (sent === token()) {
      await askForToken();
    }
  }
}

export async function get(path) {
  const response = await request(path, { timeoutMs: READ_TIMEOUT_MS });
  return response.json();
}

/** Has no timeout, since a run on a large city can take minutes to start. */
export async function send(method, path, body) {
  const headers = body ? { "Content-Type": "application/json" } : {};
  const response = await request(path, { method, headers, body: JSON.stringify(body) });
  return response.json();
}

/** A plain link could not carry the token. */
export async function download(path, name) {
  const response = await request(path);
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A failure as lines for the user. */
export function explain(error) {
  if (!(error instanceof Refusal)) {
    return "The server could not be reached.";
  }
  return error.problems.length > 0 ? error.problems.map(explainProblem).join("\n") : error.message;
}

export function explainProblem({ key, message }) {
  return key && !message.includes(key) ? `${key}: ${message}` : message;
}

export function delay(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
