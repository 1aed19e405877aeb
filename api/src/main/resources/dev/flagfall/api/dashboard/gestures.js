import { byId } from "./dom.js";

const ZOOM_STEP = 1.6;
const PAN_STEP_PX = 60;
const WHEEL_PX_TO_DOUBLE = 300;
const WHEEL_LINE_PX = 33;

/** Moves the camera by mouse, touch, keyboard and the map's buttons. */
export function steerCamera(canvas, camera) {
  const zoomIn = () => camera.zoomBy(ZOOM_STEP);
  const zoomOut = () => camera.zoomBy(1 / ZOOM_STEP);
  const fit = () => camera.fit();
  const keys = {
    ArrowLeft: () => camera.pan(PAN_STEP_PX, 0),
    ArrowRight: () => camera.pan(-PAN_STEP_PX, 0),
    ArrowUp: () => camera.pan(0, PAN_STEP_PX),
    ArrowDown: () => camera.pan(0, -PAN_STEP_PX),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    0: fit,
  };

  byId("zoom-in").addEventListener("click", zoomIn);
  byId("zoom-out").addEventListener("click", zoomOut);
  byId("zoom-fit").addEventListener("click", fit);
  canvas.addEventListener("dblclick", (event) => camera.zoomBy(ZOOM_STEP, event.offsetX, event.offsetY));
  canvas.addEventListener("keydown", (event) => {
    if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  canvas.addEventListener("wheel", (event) => zoomByWheel(event, camera), { passive: false });
  followPointers(canvas, camera);
}

function zoomByWheel(event, camera) {
  // With nothing left to zoom out to, the wheel scrolls the page.
  if (event.deltaY < 0 || camera.zoom > 1) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
    camera.zoomBy(2 ** (-pixels / WHEEL_PX_TO_DOUBLE), event.offsetX, event.offsetY);
  }
}

/** One pointer drags, and two pinch. */
function followPointers(canvas, camera) {
  const pointers = new Map();
  const placeOf = (event) => ({ x: event.offsetX, y: event.offsetY });
  const apart = (a, b) => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, placeOf(event));
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) {
      return;
    }
    const to = placeOf(event);
    const other = [...pointers.values()].find((place) => place !== from);
    pointers.set(event.pointerId, to);
    camera.pan((to.x - from.x) / pointers.size, (to.y - from.y) / pointers.size);
    if (other) {
      camera.zoomBy(apart(to, other) / apart(from, other), (to.x + other.x) / 2, (to.y + other.y) / 2);
    }
  });
  for (const ending of ["pointerup", "pointercancel"]) {
    canvas.addEventListener(ending, (event) => pointers.delete(event.pointerId));
  }
}
