#import "style.typ": *
#import "calculation.typ": *
#import "figures.typ": drawn

#let data = json("data.json")
#let ranked = data.ranking.map(place => data.checks.at(place))
#let failing = ranked.filter(it => not it.holds)
#let check-link(it) = link(check-label(it.place), text(fill: ink, id(it.id)))
#let page-of(it) = context link(check-label(it.place), str(locate(check-label(it.place)).page()))
#let bullets(lines) = if lines == () [Nothing is listed.] else { list(..lines) }
#let counted(n, noun) = [#n #noun#if n != 1 [s]]

#show: paper.with(
  title: data.name + ", calculation report",
  project: data.project,
  number: data.number,
  warning: if not data.verified { "NOT VERIFIED" },
)
#show heading.where(level: 3): it => block(above: 12pt, below: 7pt, sticky: true, {
  text(size: 11.5pt, id(it.body))
})

#let check-table(checks) = listing(
  ("Check", "Demand", "Capacity", "Utilisation", "", "Source", "Page"),
  checks.map(it => (
    check-link(it) + if it.unconfirmed { dagger },
    it.demand.text,
    it.capacity.text,
    if it.holds { it.utilisation } else { text(fill: bad, strong(it.utilisation)) },
    gauge(it.share, it.holds, width: 10mm),
    text(size: 8pt, it.source),
    page-of(it),
  )),
  columns: (auto, auto, auto, auto, auto, 1fr, auto),
  align: (left, right, right, right, left, left, right),
)

#let key-table(keys) = listing(
  ("Key", "Meaning", "Value", ""),
  keys.map(it => {
    let marked = if it.bold { strong } else { body => body }
    let value = marked(it.lines.join(linebreak())) + if it.unconfirmed { dagger }
    (id(it.key), it.meaning, value, marked(emph(it.mark)))
  }),
  columns: (auto, 1fr, if keys.any(it => it.lines.any(line => line.len() > 24)) { 50mm } else { auto }, 27mm),
)

#title-block("Calculation report", data.name, data.project, (data.number, data.date).filter(it => it != "").join(", "))

#if data.verified {
  verdict(true, "Verified")[
    All #counted(ranked.len(), "check") hold, on the basis in @basis#strong(data.caveat).
    #if data.life != "" [It is verified for a life of #strong(data.life).]
    #if ranked != () [
      #let (first, loaded) = (ranked.first(), ranked.find(it => not it.is_fit))
      The greatest utilisation is #first.utilisation, in #check-link(first)#if loaded not in (none, first) [,
        which is a matter of room; apart from those it is #loaded.utilisation, in #check-link(loaded)].
    ]
    @limits lists what is not checked#if data.unconfirmed != () [, and the unconfirmed figures
      behind #counted(ranked.filter(it => it.unconfirmed).len(), "check")].
  ]
} else {
  verdict(false, "NOT VERIFIED")[
    #failing.len() of #counted(ranked.len(), "check") #if failing.len() == 1 [fails] else [fail].
    Do not build or load this design.
    #if data.misfit != "" [It has no model: #data.misfit.]
  ]
  heading(numbering: none)[What fails]
  check-table(failing)
  let remedies = failing.map(it => it.remedy).filter(it => it != "").dedup()
  list(..remedies.map(remedy => [
    #failing.filter(it => it.remedy == remedy).map(check-link).join(", "): #remedy
  ]))
}

#if data.picture {
  figure(
    image("picture.png", width: 100%, height: if data.verified { 140mm } else { 75mm }, fit: "contain"),
    caption: [The model, #data.mass in all#if data.shortened [, drawn with most of its height left out]],
  )
} else if data.misfit == "" [There is no picture, since a part could not be modelled or the geometry kernel could not be loaded.]

#v(1fr)
#block(breakable: false, {
  table(
    columns: (auto, 2fr, 1fr, 2fr),
    rows: (auto, 10mm),
    align: horizon,
    stroke: hairline,
    [], aside[Name], aside[Date], aside[Signature],
    ..("Prepared", "Checked", "Approved").map(role => (role, [], [], [])).flatten(),
  )
  aside[Calculated by Hoistwright #data.version. It is no approval until a competent engineer signs it.]
})

#pagebreak()
#heading(numbering: none, outlined: false, bookmarked: true)[Contents]
#{
  set text(size: 9pt)
  set outline.entry(fill: repeat(gap: 3pt, text(fill: faint)[.]))
  show outline.entry: set block(above: 4.5pt)
  show outline.entry.where(level: 1): set text(weight: "bold")
  let lines = data.elements.len() + 18
  let contents = outline(title: none, indent: 0pt)
  if lines < 40 { contents } else if lines > 170 { columns(3, contents) } else {
    block(height: (lines / 3 + 2) * 10.6pt, columns(3, contents))
  }
}

= Duty and basis

== Duty
A value marked _default_ was not stated in the design.
#key-table(data.duty)

#if data.fixed != () [
  == Pinned sizes
  These are verified like any other, and never changed.
  #key-table(data.fixed)
]

#if data.held != none [
  == Held from release #data.held.release
  #if data.held.items == () [The whole machine stays as it was released.] else [
    These items stay as they were released: #data.held.items.join(", ").
  ]
  #if data.held.keys != () { par(aside[Held: #data.held.keys.map(id).join(", ").]) }
  #list(..data.held.remarks)
]

#if data.tables != () [
  == Own tables
  #listing(
    ("Table", "File", "Use", "Rows", "SHA-256"),
    data.tables.map(it => (
      id(it.table), (it.file, ..it.notes.map(aside)).join(linebreak()), it.mode, str(it.rows),
      id(it.sha256.slice(0, calc.min(16, it.sha256.len()))),
    )),
    columns: (auto, 1fr, auto, auto, auto),
  )
]

== Design basis <basis>
#bullets(data.basis)

#if data.factors != () [
  == Factors
  #block(sticky: true)[
    Each has its default unless it is marked.
    #if data.factors.any(it => it.unconfirmed) [One with #dagger could not be confirmed.]
  ]
  #key-table(data.factors)
]

= Checks by utilisation
Utilisation is demand over capacity, and a check holds up to 1. One marked #dagger rests on an
unconfirmed figure (@unconfirmed).
#check-table(ranked)

= Calculation

== How to read it
Each value is derived once, under the first check that needs it. Results are rounded to four
significant digits, unless they are exact in six; the numbers put in have as many as it takes to get
that result again. Each keeps its own unit, so convert them to SI on a calculator. Beneath an equation,
each symbol has the number of the equation that gave it, or its id and one of these origins:

#block(breakable: false, listing(
  ("Origin", "Meaning"),
  (
    ([_duty_, _factor_, _pinned_], [Listed under that key in the first section]),
    ([_selected_], [A size that the calculation chose. Its element says why]),
    ([_table_], [From the table row of the steel, section or part that its id starts with. A steel's strength is that for the part's thickness]),
    ([_layout_], [Measured on the layout that the model is built from]),
    ([_given_], [Any other figure that no formula gives: from a table, the layout or the method]),
  ),
  columns: (auto, 1fr),
))

A symbol with no origin is a plain number, such as a count, a fixed ratio of the method, a term that
is absent, or $g$. Candidates for a size are tried in the element's own order, mostly smallest or
lightest first.

A source names the method, and no clause. A _handbook method_ is that of the thesis which the manual
names for this machine. _Hoistwright's own rule_ has no outside source: judge it for yourself.

#for element in data.elements {
  heading(level: 2, element.name)
  element.selections.map(selection).join()
  element.figures.map(drawn).join()
  element.checks.map(place => check(data.checks.at(place))).join()
}

#let further = data.further
#if further.values().any(it => it != ()) [
  == Further values
  No equation above cites these as its input. They belong to a case that does not govern, or serve the
  layout and the orders; some reach a check from there, as a _given_ or _layout_ figure.
  #further.selections.map(selection).join()
  #further.figures.map(drawn).join()
  #further.steps.map(step).join()
  #if further.given != () {
    listing(
      ("Given or measured", "Value") * 2,
      further.given.map(((name, value)) => (id(name), value)) + if calc.odd(further.given.len()) { ([], []) },
      columns: (3fr, 2fr) * 2,
    )
  }
]

= Limits of this report <limits>

== Not checked
#bullets(data.not_checked)

== Not supplied
#bullets(data.not_supplied)

== Unconfirmed figures <unconfirmed>
#if data.unconfirmed == () [No figure of this calculation is marked as unconfirmed.] else [
  #block(sticky: true)[These could not be confirmed against their source. Confirm them before you sign.]
  #listing(
    ("Figure", "Checks that rest on it"),
    data.unconfirmed.map(it => (
      it.what,
      if it.checks == () [Not traced to single checks] else { it.checks.map(place => check-link(data.checks.at(place))).join(", ") },
    )),
    columns: (1fr, 2fr),
  )
]
