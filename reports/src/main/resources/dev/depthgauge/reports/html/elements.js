// What the other scripts share. Text reaches the page only as text nodes, never as markup.

/** An element with properties and children. A child that is empty, false or null is left out. */
function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(Boolean));
  return element;
}

function embedded(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

function distinct(values) {
  return [...new Set(values)];
}

/** A labelled drop-down list; each option is a value, or a value and its text. */
function chooser(name, options, onchange) {
  const select = el("select", { name, onchange }, options.map((option) => {
    const [value, text] = Array.isArray(option) ? option : [option, option];
    return el("option", { value }, text);
  }));
  return { select, label: el("label", {}, el("span", {}, name), select) };
}

const WHOLE_NUMBERS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });

/** Three significant digits, and every digit before the point up to a million. */
function brief(value) {
  const size = Math.abs(value);
  if (size >= 1000 && size < 1e6) return WHOLE_NUMBERS.format(value);
  const rounded = Number(value.toPrecision(3));
  const plain = size === 0 || (size >= 1e-4 && size < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace("+", "");
}

/** Only the ends themselves print as 0% and 100%. */
function percent(rate) {
  if (rate === 0 || rate === 1) return `${100 * rate}%`;
  if (rate < 0.0005) return "<0.1%";
  return rate >= 0.9995 ? ">99.9%" : `${(100 * rate).toFixed(1)}%`;
}
