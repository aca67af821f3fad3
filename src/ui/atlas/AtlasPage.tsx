import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { ReactElement } from "react";
import { create } from "zustand";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { integrators } from "../../time/catalogue.ts";
import { Select } from "../controls/Select.tsx";
import { switchTo } from "../keeping/autosave.ts";
import { Page } from "../pages/Page.tsx";
import { setParams, useParam } from "../pages/route.ts";
import { Notation } from "../text/Notation.tsx";
import { Row } from "./Row.tsx";
import { columns, comparisonOf, findSchemes, sortSchemes } from "./table.ts";
import { useSurveys } from "./use-surveys.ts";
import "./atlas.css";

const INTEGRATORS = integrators.map(({ id, name }) => ({ value: id, label: name }));

const MEANINGS = [
  [
    "Curve",
    "Re $k_{eq}h$ against $kh$, both from 0 to $π$, and cut off above. The exact derivative is the diagonal. The dashed curve is the damping, −Im $k_{eq}h$.",
  ],
  [
    "Critical $N_c$",
    "The largest Courant number up to which no wave grows with the chosen integrator. A closure can lower it.",
  ],
  [
    "Points",
    "The points per wavelength from which Re $k_{eq}/k$ stays within 1% or 0.1% of 1. Damping is not counted, which flatters an upwind scheme.",
  ],
  ["q-wave onset", "The $kh$ at which the group velocity first turns negative, as $N_c$ tends to 0."],
  [
    "Cost",
    "Multiply-adds for a derivative at one node: one for each term of the scheme's relations, on both sides, since a factored band takes one for each diagonal. A combined scheme's count includes the higher derivatives that it also gives. Fourier's is 5 log₂ $N$, for two transforms of $N$ = 256 nodes. It is a count, not a time.",
  ],
];

/** It outlives the page, so that Back from a comparison finds the same rows. */
const useChoice = create(() => ({ words: "", chosen: [] as string[] }));

function toggle(id: string): void {
  useChoice.setState(({ chosen }) => ({
    chosen: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
  }));
}

function Heading({ id, label, unit }: { id: string; label: string; unit: string }): ReactElement {
  const sort = useParam("sort");
  const direction = sort === id ? "ascending" : sort === `-${id}` ? "descending" : undefined;
  const Icon = direction ? { ascending: ArrowUp, descending: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <th scope="col" aria-sort={direction} className={id === "name" ? undefined : "figure"}>
      <button type="button" onClick={() => setParams({ sort: sort === id ? `-${id}` : direction ? "" : id })}>
        <Notation text={label} />
        <Icon size={13} aria-hidden="true" />
        <small>
          <Notation text={unit} />
        </small>
      </button>
    </th>
  );
}

export default function AtlasPage(): ReactElement {
  const { words, chosen } = useChoice();
  const [sort = "", named] = [useParam("sort"), useParam("integrator")];
  const { value: integrator, label } =
    INTEGRATORS.find(({ value }) => value === named) ?? INTEGRATORS.filter(({ value }) => value === "rk4")[0];
  const { surveys, busy, fault } = useSurveys(integrator);
  const entries = sortSchemes(findSchemes(words), surveys, sort);
  const compare = (): void =>
    switchTo(
      comparisonOf(
        chosen.flatMap((id) => findEntry(id) ?? []),
        integrator,
      ),
    );
  return (
    <Page
      wide
      className="atlas"
      title="Scheme atlas"
      lead="Every built-in first derivative on a periodic line, with its default parameters. Your browser works out each number from the coefficients. Tick any rows to compare them."
    >
      <div className="page-tools">
        <input
          type="search"
          aria-label="Filter the schemes"
          placeholder="Filter by name, family or source"
          value={words}
          onChange={(event) => useChoice.setState({ words: event.target.value })}
        />
        <label>
          Integrator{" "}
          <Select
            name="Integrator"
            value={integrator}
            items={INTEGRATORS}
            onChange={(id) => setParams({ integrator: id })}
          />
        </label>
      </div>
      {fault && <p role="alert">The table could not be computed: {fault} Reload the page.</p>}
      <p className="atlas-hint page-note">The table scrolls sideways.</p>
      <div className="atlas-frame">
        <table aria-label="Schemes" aria-busy={busy}>
          <thead>
            <tr>
              <Heading id="name" label="Scheme" unit="and family" />
              <th scope="col">
                <Notation text="$k_{eq}h$" />
                <small>
                  <Notation text="against $kh$" />
                </small>
              </th>
              {columns.map((column) => (
                <Heading key={column.key} id={column.key} label={column.label} unit={column.unit || label} />
              ))}
              <th scope="col" className="sources">
                Source
              </th>
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <Row
                key={entry.id}
                entry={entry}
                survey={surveys[entry.id]}
                chosen={chosen.includes(entry.id)}
                onChoose={toggle}
              />
            ))}
          </tbody>
        </table>
      </div>
      {entries.length === 0 && <p className="page-note">No scheme has all of those words. Try fewer.</p>}
      {chosen.length > 0 && (
        <div className="atlas-choice">
          <span>{chosen.map((id) => findEntry(id)?.name).join(", ")}</span>
          <button type="button" className="button" onClick={() => useChoice.setState({ chosen: [] })}>
            Clear
          </button>
          <button type="button" className="button primary" onClick={compare}>
            {chosen.length > 1 ? `Compare ${chosen.length} schemes` : "Open as a notebook"}
          </button>
        </div>
      )}
      <h2 className="page-heading">What the columns mean</h2>
      <dl className="atlas-meanings">
        {MEANINGS.map(([term, meaning]) => (
          <div key={term}>
            <dt>
              <Notation text={term} />
            </dt>
            <dd>
              <Notation text={meaning} />
            </dd>
          </div>
        ))}
      </dl>
    </Page>
  );
}
