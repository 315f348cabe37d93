"use strict";
// The address holds the whole view, as #SECTION&show=...&sort=...&only=1&open=ID&open=..., so it can be shared and Back undoes a change.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
const sections = all("section");
const tables = all("table");
const firstOrder = new Map(tables.map(table => [table, [...table.tBodies[0].rows]]));
const plots = new Map(all("figure[data-plot]").map(figure => [figure, JSON.parse(figure.dataset.plot)]));

function view() {
  const settings = new URLSearchParams("id=" + location.hash.slice(1));
  const target = document.getElementById(settings.get("id"));
  const section = target?.closest("section") ?? sections[0] ?? document.body;
  settings.delete("id");
  if (target && target !== section) settings.append("open", target.id);
  const usual = plots.get(section.querySelector("figure[data-plot]"))?.curves.filter(curve => curve.shown) ?? [];
  const shown = new Set(settings.has("show") ? settings.getAll("show") : usual.map(curve => curve.name));
  const opened = settings.getAll("open").map(id => document.getElementById(id)).filter(part => part && section.contains(part));
  // A table above the sections, as the overview is, comes after a section's own.
  const sortable = [...all("table", section), ...tables.filter(table => sections.length && !table.closest("section"))];
  const [table, column, sign] = (settings.get("sort") || "none").split("_").map(Number);
  return { target, section, settings, shown, opened, sortable, sorted: sortable[table], column, sign: sign < 0 ? -1 : 1 };
}

// What the sender of a link was looking at: the part that was unfolded last, a sorted table, the chart, or the section.
function reveal() {
  const { target, section, settings, opened, sorted } = view();
  const chart = settings.has("show") || settings.has("only") ? section.querySelector("figure[data-plot]") : null;
  (opened.at(-1) ?? sorted ?? chart ?? target)?.scrollIntoView();
}

function unfold(part, open) {
  change(settings => {
    const kept = view().opened.filter(each => !part.contains(each));
    settings.delete("open");
    [...kept, ...(open ? [part] : [])].forEach(each => settings.append("open", each.id));
  });
}

function change(edit) {
  const now = view();
  edit(now.settings, now.shown);
  const settings = now.settings.toString();
  history.pushState(null, "", "#" + now.section.id + (settings && "&" + settings));
  render();
}

function tick(name, chosen) {
  change((settings, shown) => {
    shown[chosen ? "add" : "delete"](name);
    settings.delete("show");
    (shown.size ? [...shown] : [""]).forEach(each => settings.append("show", each));
  });
}

function sort(table, column, sign) {
  all("th", table).forEach((heading, index) => {
    heading.removeAttribute("aria-sort");
    if (index === column) heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  });
  const compare = (first, second) => {
    const [a, b] = [first, second].map(row => row.cells[column]);
    const [x, y] = [a, b].map(cell => Number(cell.dataset.order));
    // A missing number goes last, whichever way the rest run.
    if (x === Infinity || y === Infinity) return (x === Infinity) - (y === Infinity);
    return sign * (Number.isNaN(x - y) ? a.textContent.localeCompare(b.textContent, "en", { numeric: true }) : x - y);
  };
  const rows = [...firstOrder.get(table)];
  table.tBodies[0].append(...(rows[0]?.cells[column] ? rows.sort(compare) : rows));
}

function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return element;
}

function roundNumbers(low, high) {
  const powers = (from, to, digits) =>
    Array.from({ length: Math.ceil(to) - Math.floor(from) + 1 }, (_, i) => digits.map(digit => digit * 10 ** (Math.floor(from) + i))).flat();
  const [from, to] = [low, high].map(Math.log10);
  const step = powers(Math.log10(high - low) - 1, to, [1, 2, 5]).find(size => (high - low) / size <= 7);
  const even = Array.from({ length: 9 }, (_, i) => step * (Math.floor(low / step) + i));
  const numbers = high / low < 4 ? even : powers(from, to, high / low < 200 ? [1, 2, 5] : [1]);
  return numbers.map(number => Number(number.toPrecision(6))).filter(number => number >= low * 0.9999 && number <= high * 1.0001);
}

// Both axes are logarithmic and fit the ticked curves, each of which is named at its own end.
function draw(figure, shown) {
  const plot = plots.get(figure);
  const curves = plot.curves
    .filter(curve => shown.has(curve.name))
    .map(curve => ({ ...curve, points: plot.x.map((x, i) => [x, Number(curve.y[i])]).filter(([, y]) => y > 0) }))
    .filter(curve => curve.points.length);
  const width = Math.min(720, Math.max(330, document.body.clientWidth));
  const font = width < 500 ? 10 : 12;
  const margin = Math.min(0.4 * width, 20 + 0.56 * font * Math.max(0, ...curves.map(curve => curve.label.length)));
  const [left, right, top, bottom] = [48, width - margin, 10, Math.max(width < 500 ? 230 : 300, 20 + (font + 2) * curves.length)];
  const heights = [1, ...curves.flatMap(curve => curve.points.map(([, y]) => y))];
  const [low, high] = [Math.min(...heights) / 1.02, Math.max(...heights) * 1.02];
  const [first, last] = plot.x.length > 1 ? [plot.x[0], plot.x.at(-1)] : [plot.x[0] / 2, plot.x[0] * 2];
  const across = x => left + ((right - left) * Math.log(x / first)) / Math.log(last / first);
  const up = y => bottom - ((bottom - top) * Math.log(y / low)) / Math.log(high / low);
  const svg = shape("svg", { width, height: bottom + 42, viewBox: `0 0 ${width} ${bottom + 42}`, "font-family": "sans-serif", "font-size": font });
  const text = (x, y, anchor, words, more = {}) => svg.append(shape("text", { x, y, "text-anchor": anchor, ...more }, words));
  const line = (path, stroke, more = {}) => svg.append(shape("path", { d: "M" + path.join("L"), fill: "none", stroke, ...more }));
  svg.append(shape("rect", { width: "100%", height: "100%", fill: "#fff" }));
  for (const y of roundNumbers(low, high)) {
    line([[left, up(y)], [right, up(y)]], "#e4e4e4");
    text(left - 4, up(y) + 4, "end", y, { class: "y" });
  }
  for (const x of plot.x.length > 5 ? roundNumbers(first, last).filter(x => last / first < 20 || /^10*$/.test(x)) : plot.x) {
    line([[across(x), top], [across(x), bottom]], "#e4e4e4");
    text(across(x), bottom + 15, "middle", x >= 1e4 ? x.toExponential().replace("+", "") : x);
  }
  text((left + right) / 2, bottom + 34, "middle", plot.xTitle);
  text(-(top + bottom) / 2, 12, "middle", plot.yTitle, { transform: "rotate(-90)" });
  curves.sort((a, b) => b.points.at(-1)[1] - a.points.at(-1)[1]);
  const whole = curves.filter(curve => curve.points.at(-1)[0] === plot.x.at(-1));
  const lastHeights = new Map();
  for (const curve of curves) {
    const path = curve.points.map(([x, y]) => [across(x), up(y)]);
    const [x, y] = path.at(-1);
    const room = whole.includes(curve) ? bottom - (font + 2) * (whole.length - 1 - whole.indexOf(curve)) : bottom;
    const level = Math.min(Math.max(whole.includes(curve) ? y : y - 6, (lastHeights.get(x) ?? 0) + font + 2), room);
    lastHeights.set(x, level);
    line(path, curve.colour, { "stroke-width": 2, "stroke-dasharray": curve.dashes.map(dash => 1.6 * dash).join(" "), "data-curve": curve.name });
    svg.append(shape("circle", { cx: x, cy: y, r: 2.5, fill: curve.colour }));
    line([[x, y], [x + 12, level]], curve.colour, { "stroke-width": 0.6 });
    const squeezed = 0.56 * font * curve.label.length > width - x - 16 ? { textLength: width - x - 18, lengthAdjust: "spacingAndGlyphs" } : {};
    text(x + 15, level + 4, "start", curve.label, { stroke: "#fff", "stroke-width": 3, "paint-order": "stroke", ...squeezed });
  }
  const covers = (a, b) => b.points.every(([, y], i) => Math.abs(y / a.points[i]?.[1] - 1) < 0.002);
  const twins = curves.flatMap((a, i) => curves.slice(0, i).filter(b => covers(a, b) || covers(b, a)).map(b => `${b.label} and ${a.label} coincide.`));
  figure.replaceChildren(svg, make("figcaption", { className: "muted" }, twins.slice(0, 5).join(" ")));
}

function render() {
  const { section, settings, shown, opened, sortable, sorted, column, sign } = view();
  sections.forEach(each => (each.hidden = each !== section));
  all("nav a").forEach(link => link.toggleAttribute("aria-current", link.hash === "#" + section.id));
  sortable.forEach(each => sort(each, each === sorted ? column : -1, sign));
  for (const row of all("[data-row]", section)) {
    row.querySelector("input").checked = shown.has(row.dataset.row);
    row.hidden = settings.has("only") && !shown.has(row.dataset.row);
  }
  all(".tools input", section).forEach(box => (box.checked = settings.has("only")));
  all("figure[data-plot]", section).forEach(figure => draw(figure, shown));
  all("details", section).forEach(details => (details.open = opened.some(part => details.contains(part))));
  all("td[id]", section).forEach(cell => cell.parentElement.classList.toggle("best", opened.includes(cell)));
}

function save(name, type, text) {
  make("a", { download: name, href: URL.createObjectURL(new Blob([text], { type })) }).click();
}

// The rows that are on view, in their order, with plain numbers and the names that commands take. No cell may run as a formula.
function csv(table) {
  const field = text => '"' + text.trim().replace(/^[=+\-@]/, "'$&").replaceAll('"', '""') + '"';
  const value = cell => (cell.dataset.order ? cell.dataset.order.replace("Infinity", "") : field(cell.textContent === "–" ? "" : cell.textContent));
  const headings = all("th", table).map(heading => heading.textContent);
  const error = row => row.cells[headings.indexOf("score")].querySelector("small")?.textContent.replace("± ", "") ?? "";
  const warnings = field(all(".warning", table.closest(".table")).map(warning => warning.textContent).join(" "));
  const rows = [...table.tBodies[0].rows].filter(row => !row.hidden).map(row => [field(row.dataset.row), ...[...row.cells].map(value), error(row), warnings]);
  const header = ["name", ...headings.map(text => (text === "step" ? "seconds a step" : text)), "score_se", "warnings"];
  return [header.map(field), ...rows].map(cells => cells.join(",") + "\n").join("");
}

for (const heading of all("th")) {
  const table = heading.closest("table");
  const key = () => view().sortable.indexOf(table) + "_" + heading.cellIndex;
  const onclick = () => change(settings => settings.set("sort", key() + (settings.get("sort") === key() + "_1" ? "_-1" : "_1")));
  heading.append(make("button", { onclick }, ...heading.childNodes));
}

for (const row of all("[data-row]")) {
  const cell = row.querySelector(".name");
  const box = make("input", { type: "checkbox", onchange: () => tick(row.dataset.row, box.checked) });
  cell.append(make("label", {}, box, ...cell.childNodes));
}

for (const figure of plots.keys()) {
  const section = figure.closest("section") ?? document.body;
  const name = section.id || "ranking";
  const button = (words, onclick) => make("button", { onclick }, words);
  const only = make("input", { type: "checkbox", onchange: () => change(settings => (only.checked ? settings.set("only", 1) : settings.delete("only"))) });
  const reset = () => change(settings => [...settings.keys()].forEach(key => settings.delete(key)));
  figure.after(
    make("div", { className: "tools" },
      button("Reset", reset),
      button("Download CSV", () => save(name + ".csv", "text/csv", "\ufeff" + csv(section.querySelector("[data-row]").closest("table")))),
      button("Download chart", () => save(name + ".svg", "image/svg+xml", new XMLSerializer().serializeToString(figure.firstChild))),
      make("label", {}, only, "List the ticked methods alone")),
    make("p", { className: "muted" }, "Tick a method in a table to chart it. The page's address is a link to this view."));
}

for (const summary of all("summary")) {
  summary.onclick = event => {
    event.preventDefault();
    unfold(summary.nextElementSibling, !summary.parentElement.open);
  };
}

for (const link of all("td a")) {
  const part = document.getElementById(link.hash.slice(1));
  if (!part?.closest("details")) continue;
  link.onclick = event => {
    event.preventDefault();
    unfold(part, true);
    reveal();
  };
}

addEventListener("popstate", render);
addEventListener("hashchange", () => {
  render();
  reveal();
});
render();
reveal();
