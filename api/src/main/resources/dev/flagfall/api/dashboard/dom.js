export function byId(id) {
  return document.getElementById(id);
}

/** Children that are strings become text nodes. Nothing on the page is ever parsed as HTML. */
export function element(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Leaves out a child that is null or false. */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children.filter((child) => child !== null && child !== false));
  return node;
}

/** Leaves equal text alone, which keeps a selection and keeps screen readers from repeating it. */
export function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

/** Hides the node when there is nothing to say. */
export function setMessage(node, text) {
  node.hidden = !text;
  setText(node, text ?? "");
}

/** Takes [value, label] pairs. An unchanged list is left alone, so that an open menu stays open. */
export function setOptions(select, options, selected) {
  const signature = JSON.stringify([options, selected]);
  if (select.dataset.signature !== signature) {
    select.dataset.signature = signature;
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
    select.value = selected;
  }
}

export function announce(text) {
  byId("announcer").textContent = text;
}
