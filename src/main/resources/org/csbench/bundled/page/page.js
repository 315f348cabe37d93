"use strict";
// The address holds the whole view, as #SECTION&show=...&sort=...&only=1&open=ID, so it can be shared and Back undoes a change.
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
  const [id, ...rest] = location.hash.slice(1).split("&");
  const target = document.getElementById(decodeURIComponent(id));
  const section = target?.closest("section") ?? sections[0] ?? document.body;
  const settings = new URLSearchParams(rest.join("&"));
  if (target && target !== section) settings.set("open", target.id);
  const usual = plots.get(section.querySelector("figure[data-plot]"))?.curves.filter(curve => curve.shown) ?? [];
  const shown = new Set(settings.has("show") ? settings.getAll("show") : usual.map(curve => curve.name));
  return { section, settings, shown };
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

// Both axes are logarithmic and fit the ticked curves, whose names stand in a margin where they can hide nothing.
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
  let above = -Infinity;
  curves.forEach((curve, index) => {
    const path = curve.points.map(([x, y]) => [across(x), up(y)]);
    const end = path.at(-1);
    above = Math.min(Math.max(end[1], above + font + 2), bottom - (font + 2) * (curves.length - 1 - index));
    line(path, curve.colour, { "stroke-width": 2, "stroke-dasharray": curve.dashes.map(dash => 1.6 * dash).join(" "), "data-curve": curve.name });
    svg.append(shape("circle", { cx: end[0], cy: end[1], r: 2.5, fill: curve.colour }));
    line([end, [right + 12, above]], curve.colour, { "stroke-width": 0.6 });
    const squeezed = 0.56 * font * curve.label.length > margin - 16 ? { textLength: margin - 18, lengthAdjust: "spacingAndGlyphs" } : {};
    text(right + 15, above + 4, "start", curve.label, squeezed);
  });
  figure.replaceChildren(svg);
}

function render() {
  const { section, settings, shown } = view();
  sections.forEach(each => (each.hidden = each !== section));
  all("nav a").forEach(link => link.toggleAttribute("aria-current", link.hash === "#" + section.id));
  const [table, column, sign] = (settings.get("sort") ?? "").split("_").map(Number);
  all("table", section).forEach((each, index) => sort(each, index === table ? column : -1, sign));
  for (const row of all("[data-row]", section)) {
    row.querySelector("input").checked = shown.has(row.dataset.row);
    row.hidden = settings.has("only") && !shown.has(row.dataset.row);
  }
  all(".tools input", section).forEach(box => (box.checked = settings.has("only")));
  all("figure[data-plot]", section).forEach(figure => draw(figure, shown));
  for (let part = document.getElementById(settings.get("open")); part; part = part.parentElement) {
    if (part.tagName === "DETAILS") part.open = true;
  }
}

function save(name, type, text) {
  make("a", { download: name, href: URL.createObjectURL(new Blob([text], { type })) }).click();
}

// The rows that are on view, in their order, and then the table's warnings. No cell may run as a formula.
function csv(table) {
  const field = text => '"' + text.trim().replace(/^[=+\-@]/, "'$&").replaceAll('"', '""') + '"';
  const warnings = all(".warning", table.closest(".table")).map(warning => [warning]);
  const rows = [...table.rows].filter(row => !row.hidden).map(row => [...row.cells]);
  return [...rows, ...warnings].map(cells => cells.map(cell => field(cell.textContent)).join(",") + "\n").join("");
}

for (const heading of all("th")) {
  const table = heading.closest("table");
  const key = () => all("table", view().section).indexOf(table) + "_" + heading.cellIndex;
  const onclick = () => change(settings => settings.set("sort", key() + (settings.get("sort") === key() + "_1" ? "_-1" : "_1")));
  heading.append(make("button", { onclick }, ...heading.childNodes));
}

for (const row of all("[data-row]")) {
  const cell = all("td.text", row).pop();
  const box = make("input", { type: "checkbox", onchange: () => tick(row.dataset.row, box.checked) });
  cell.append(make("label", {}, box, ...cell.childNodes));
}

for (const figure of plots.keys()) {
  const section = figure.closest("section") ?? document.body;
  const name = section.id || "ranking";
  const button = (words, onclick) => make("button", { onclick }, words);
  const only = make("input", { type: "checkbox", onchange: () => change(settings => (only.checked ? settings.set("only", 1) : settings.delete("only"))) });
  const reset = () => {
    all("details", section).forEach(details => (details.open = false));
    change(settings => [...settings.keys()].forEach(key => settings.delete(key)));
  };
  figure.after(
    make("div", { className: "tools" },
      button("Reset", reset),
      button("Download CSV", () => save(name + ".csv", "text/csv", "\ufeff" + csv(section.querySelector("[data-row]").closest("table")))),
      button("Download chart", () => save(name + ".svg", "image/svg+xml", new XMLSerializer().serializeToString(figure.firstChild))),
      make("label", {}, only, "List the ticked methods alone")),
    make("p", { className: "muted" }, "Tick a method in a table to chart it. The page's address is a link to this view."));
}

for (const link of all("[data-row] a")) {
  link.onclick = event => {
    event.preventDefault();
    change(settings => settings.set("open", link.hash.slice(1)));
    document.getElementById(link.hash.slice(1))?.scrollIntoView();
  };
}

addEventListener("popstate", render);
addEventListener("hashchange", () => {
  render();
  if (location.hash === "#" + view().section.id) document.querySelector("nav")?.scrollIntoView();
});
render();
