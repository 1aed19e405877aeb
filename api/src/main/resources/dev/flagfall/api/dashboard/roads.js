const GOLDEN_RATIO = 0.618034;
const LEAST_SETBACK = 0.12;
const MOST_SETBACK = 0.88;

/** A network's nodes and links, in meters, and the zone of each link. */
export class Roads {
  /** For each node's place, the nodes that have a link into it. */
  #approaches = new Map();

  constructor({ x, y, from, to, zone, zones } = { x: [], y: [], from: [], to: [], zone: [], zones: [] }) {
    Object.assign(this, { x, y, from, to, zone, zones });
    const lengths = Float64Array.from(from, (a, link) => Math.hypot(x[a] - x[to[link]], y[a] - y[to[link]])).sort();
    this.typicalLink = lengths[lengths.length >> 1] ?? 0;
    this.totalLength = lengths.reduce((sum, length) => sum + length, 0);
    to.forEach((node, link) => {
      const key = placeKey(x[node], y[node]);
      this.#approaches.set(key, [...(this.#approaches.get(key) ?? []), from[link]]);
    });
  }

  /**
   * Where to draw a vehicle. On an even grid every step ends with all vehicles on nodes, where they would hide each
   * other. So one on a node is set back by its own share of a link, toward `cameFrom` if that is known.
   */
  spotFor(id, place, cameFrom) {
    const approaches = this.#approaches.get(placeKey(place.x, place.y));
    if (!approaches) {
      return place;
    }
    const gap = (node, to) => Math.hypot(this.x[node] - to.x, this.y[node] - to.y);
    const node = cameFrom
      ? approaches.reduce((a, b) => (gap(a, cameFrom) <= gap(b, cameFrom) ? a : b))
      : approaches[id % approaches.length];
    const setback = LEAST_SETBACK + (MOST_SETBACK - LEAST_SETBACK) * ((id * GOLDEN_RATIO) % 1);
    const share = setback * Math.min(1, this.typicalLink / (gap(node, place) || 1));
    return { x: place.x + share * (this.x[node] - place.x), y: place.y + share * (this.y[node] - place.y) };
  }
}

/** To the meter, as map frames are. */
function placeKey(x, y) {
  return Math.round(x) * 2 ** 26 + Math.round(y);
}
