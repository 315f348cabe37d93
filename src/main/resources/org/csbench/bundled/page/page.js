"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const table = heading.closest("table");
  all("th", table).forEach(other => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const compare = (first, second) => {
    const [a, b] = [first, second].map(row => row.cells[heading.cellIndex]);
    const [x, y] = [a, b].map(cell => Number(cell.dataset.order));
    // A missing number goes last, whichever way the rest run.
    if (x === Infinity || y === Infinity) return (x === Infinity) - (y === Infinity);
    return sign * (Number.isNaN(x - y) ? a.textContent.localeCompare(b.textContent) : x - y);
  };
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort(compare));
}

function choose(name, chosen) {
  for (const part of all("[data-curve], [data-row]")) {
    if ((part.dataset.curve ?? part.dataset.row) === name) {
      part.toggleAttribute("data-off", !chosen);
      all("input", part).forEach(box => (box.checked = chosen));
    }
  }
}

function checkbox(checked, changed) {
  const box = Object.assign(document.createElement("input"), { type: "checkbox", checked });
  box.addEventListener("change", () => changed(box.checked));
  return box;
}

for (const heading of all("th")) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading));
  heading.append(button);
}

const shown = new Set(all("figcaption [data-curve]:not([data-off])").map(key => key.dataset.curve));
for (const row of all("[data-row]")) {
  const name = row.dataset.row;
  const box = checkbox(shown.has(name), chosen => choose(name, chosen));
  box.setAttribute("aria-label", "Choose " + name);
  row.toggleAttribute("data-off", !box.checked);
  all("td.text", row).pop().prepend(box);
}

for (const figure of all("figure")) {
  const label = document.createElement("label");
  const only = checkbox(false, on => document.body.classList.toggle("only", on));
  label.append("Tick a method below to chart it. ", only, " List the ticked ones alone");
  figure.after(label);
}

for (const link of all("td a")) {
  link.addEventListener("click", () => {
    for (let part = document.getElementById(link.hash.slice(1)); part; part = part.parentElement) {
      if (part.tagName === "DETAILS") part.open = true;
    }
  });
}
