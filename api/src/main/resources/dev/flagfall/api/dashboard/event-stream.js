import { request } from "./api.js";

// The server sends a heartbeat at least every 10 s.
const SILENCE_MS = 25_000;

/** Yields the {id, data} of server-sent events. EventSource cannot send a token, so this uses fetch. */
export async function* serverEvents(path, lastId, connection) {
  const watch = () => setTimeout(() => connection.abort(new Error("The stream went silent.")), SILENCE_MS);
  let watchdog = watch();
  try {
    const headers = lastId ? { "Last-Event-ID": lastId } : {};
    const response = await request(path, { headers, signal: connection.signal });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = watch();
      const blocks = (unfinished + chunk.value).split(/\r?\n\r?\n/);
      unfinished = blocks.pop();
      yield* blocks.map(parse).filter((event) => event.data);
    }
  } finally {
    clearTimeout(watchdog);
  }
}

function parse(block) {
  const lines = block.split(/\r?\n/);
  const field = (prefix) => lines.filter((line) => line.startsWith(prefix)).map((line) => line.slice(prefix.length));
  return { id: field("id:").at(-1)?.trim(), data: field("data:").join("\n").trim() };
}
