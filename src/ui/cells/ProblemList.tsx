/** Every problem with its presets, by family. The focus stays in the search field while the arrows move through them. */
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import type { Preset, Problem } from "../../problems/problem.ts";
import { families } from "../engine/all-declarations.ts";
import { casesOf, search, type Case } from "./problem-search.ts";
import "./problem-list.css";

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

export interface Props {
  problem?: Problem;
  preset?: Preset;
  refines: boolean;
  onChoose(problem: Problem, preset?: Preset): void;
}

const distinct = <T,>(items: T[]): T[] => [...new Set(items)];

export function ProblemList({ problem, preset, refines, onChoose }: Props): ReactElement {
  const id = useId();
  const [cases] = useState(() => casesOf(families, refines));
  const current = cases.find((one) => one.problem === problem && one.preset === preset);
  const [query, setQuery] = useState("");
  const [pointed, setPointed] = useState(current ?? cases.find((one) => one.problem === problem));
  const found = search(cases, query);
  const active = pointed && found.includes(pointed) ? pointed : found.at(0);
  const idOf = (one: Case): string => `${id}-${cases.indexOf(one)}`;
  const list = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    // On a phone the keyboard would cover the list.
    if (!matchMedia("(pointer: coarse)").matches) input.current?.focus({ preventScroll: true });
    const row = list.current?.querySelector<HTMLElement>("[data-active=true]");
    if (row) list.current?.scrollTo(0, row.offsetTop - 120);
  }, []);

  const point = (one: Case | undefined): void => {
    setPointed(one);
    if (one) document.getElementById(idOf(one))?.scrollIntoView({ block: "nearest" });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!active || event.nativeEvent.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) point(found[Math.min(Math.max(found.indexOf(active) + step, 0), found.length - 1)]);
    else onChoose(active.problem, active.preset);
  };
  const rowOf = (one: Case): ReactElement => (
    <div
      key={idOf(one)}
      id={idOf(one)}
      role="option"
      aria-selected={one === current}
      data-active={one === active}
      onPointerMove={() => setPointed(one)}
      onClick={() => onChoose(one.problem, one.preset)}
    >
      {one.preset?.name ?? "Default case"}
    </div>
  );
  const groupsOf = (within: Case[]): ReactElement[] =>
    distinct(within.map((one) => one.problem)).map((shown) => (
      <div key={shown.id} role="group" aria-label={shown.name}>
        <div className="problem-name" aria-hidden="true">
          {shown.name}
        </div>
        {within.filter((one) => one.problem === shown).map(rowOf)}
      </div>
    ));

  return (
    <>
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label="Search problems"
        aria-expanded="true"
        aria-controls={id}
        aria-activedescendant={active && idOf(active)}
        placeholder="Search by equation, case or author"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setQuery(target.value);
          setPointed(undefined);
          list.current?.scrollTo(0, 0);
        }}
      />
      <div ref={list} id={id} role="listbox" aria-label="Problems" tabIndex={-1}>
        {distinct(found.map((one) => one.family)).map((family) => (
          <div key={family} role="presentation">
            <div className="problem-family">{family}</div>
            {groupsOf(found.filter((one) => one.family === family))}
          </div>
        ))}
      </div>
      {found.length === 0 && <p role="status">No problem matches. Try fewer words.</p>}
    </>
  );
}
