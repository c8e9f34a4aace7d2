// The panels beside the view: their tabs and filters, and the one for the chosen part.

const KINDS = {
  assembly: "Assembly",
  weldment: "Weldment",
  made: "Made part",
  bought: "Bought item",
};

/** The rows are in the page already, so they are also its data. */
function readChecks() {
  return [...document.querySelectorAll("#checks .check")].map((row) => {
    const { id, band, paths } = row.dataset;
    return { id, band, paths: JSON.parse(paths), row };
  });
}

class Panels {
  constructor(page) {
    this.page = page;
    this.tabs = [...document.querySelectorAll("[data-tab]")];
    for (const tab of this.tabs) tab.onclick = () => this.open(tab.dataset.tab);
    for (const input of document.querySelectorAll("[data-filters]"))
      input.oninput = () => this.filter(input);
    for (const row of document.querySelectorAll("aside .check")) {
      this.linkParts(
        row,
        page.machine.checks.find((check) => check.id === row.dataset.id),
      );
    }
    this.lines = [...document.querySelectorAll("tr[data-number]")];
    for (const line of this.lines) {
      const name = line.querySelector("span");
      name.replaceWith(element("button", { class: "link" }, name.textContent));
      line.onclick = () =>
        page.choose(page.machine.where((its) => its.number === line.dataset.number));
    }
    document.querySelector("aside").addEventListener("click", ({ target }) => {
      if (!target.dataset.paths) return;
      page.choose(JSON.parse(target.dataset.paths).map((path) => page.machine.instances.get(path)));
    });
    this.describe([page.machine.root]);
    this.open("overview");
  }

  open(name) {
    for (const tab of this.tabs) {
      tab.setAttribute("aria-selected", tab.dataset.tab === name);
      byId(tab.dataset.tab).hidden = tab.dataset.tab !== name;
    }
  }

  filter(input) {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const row of input.parentElement.querySelectorAll(input.dataset.filters)) {
      row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    }
  }

  /** It has no listener of its own, so that a copy of it works too. */
  link(text, instances) {
    return element(
      "button",
      { class: "link", "data-paths": JSON.stringify(instances.map((its) => its.path)) },
      text,
    );
  }

  linkParts(row, check) {
    const sized = this.page.machine.where((instance) => instance.checks.includes(check));
    const links = [...new Set(sized.map((its) => its.number))].map((number) => {
      const alike = sized.filter((its) => its.number === number);
      return this.link(`${alike[0].name}, ${number}`, alike);
    });
    if (links.length)
      row.querySelector("dl").append(element("dt", {}, "Sizes"), element("dd", {}, ...links));
  }

  /** `chosen` are instances of one item. */
  describe(chosen) {
    const { page } = this;
    const [first] = chosen;
    for (const line of this.lines)
      line.classList.toggle("chosen", line.dataset.number === first.number);
    const trail = first.groups
      .reverse()
      .flatMap((group) => [this.link(group.name, [group]), " › "]);
    byId("part").replaceChildren(
      element("p", { class: "trail" }, ...trail),
      element("h3", {}, first.name),
      this.particulars(first),
      element(
        "div",
        { class: "buttons for-view" },
        button("Zoom to it", () => page.view.zoomTo(chosen)),
        button("Show it alone", () => page.showAlone(first)),
        button("Hide it", () =>
          page.show(
            chosen.flatMap((its) => its.parts),
            false,
          ),
        ),
      ),
      ...this.sheets(first),
      ...this.checks(chosen),
    );
    byId("part").scrollTop = 0;
  }

  particulars({ number, item }) {
    const rows = {
      [KINDS[item.kind]]: number,
      "Mass of one": kilograms(item.mass_kg),
      "In the machine": `${this.page.machine.where((its) => its.number === number).length}`,
      Material: item.material,
      "Raw size": item.stock,
      Specification: item.specification,
    };
    const stated = Object.entries(rows).filter(([, text]) => text);
    const row = ([label, text]) =>
      element("tr", {}, element("th", {}, label), element("td", {}, text));
    return element("table", { class: "stated" }, ...stated.map(row));
  }

  /** What has no sheet of its own is found on its group's. */
  sheets(instance) {
    const { sheets } = this.page;
    const drawn = [instance, ...instance.groups].find((its) => sheets.count(its));
    if (!drawn) return [];
    const count = sheets.count(drawn);
    const heading =
      drawn !== instance ? `Shown on ${drawn.number}` : count > 1 ? `${count} sheets` : "Sheet";
    return [
      element("h2", {}, heading),
      ...Array.from({ length: count }, (_, n) => sheets.thumbnail(drawn, n)),
    ];
  }

  checks(chosen) {
    const listed = new Set();
    const section = (heading, instances, kind) => {
      const names = (check) => instances.some((its) => its.checks.includes(check));
      const checks = this.page.machine.checks.filter((check) => names(check) && !listed.has(check));
      checks.forEach((check) => listed.add(check));
      const rows = checks.map(({ row }) => Object.assign(row.cloneNode(true), { hidden: false }));
      return rows.length
        ? [element("div", { class: kind }, element("h2", {}, heading), ...rows)]
        : [];
    };
    const own = section("Checks that sized it", chosen, "own");
    const none = [
      element("h2", {}, "Checks that sized it"),
      element("p", { class: "unnamed" }, "No check names this item itself."),
    ];
    const groups = [...new Set(chosen.flatMap((its) => its.groups))];
    const within = this.page.machine.where((its) =>
      its.groups.some((group) => chosen.includes(group)),
    );
    return [
      ...(own.length ? own : none),
      ...groups.flatMap((group) =>
        section(`Checks of its group: ${group.name}`, [group], "of-group"),
      ),
      ...section("Checks of the parts in it", within, "within"),
    ];
  }
}
