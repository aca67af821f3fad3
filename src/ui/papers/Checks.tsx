/** A paper's checks, by the origin of their references and then by topic. */
import { useState, type ReactElement, type ReactNode } from "react";
import { create } from "zustand";
import type { Account } from "../../reproductions/accounts/index.ts";
import type { Origin } from "../../reproductions/check.ts";
import type { PaperCheck } from "../../reproductions/index.ts";
import { holdsWords } from "../cells/problem-search.ts";
import { Select } from "../controls/Select.tsx";
import { counted, foldsOf, SHORT_TABLE } from "./arrange.ts";
import { CheckTable } from "./CheckTable.tsx";
import { useRecomputed, type Results } from "./recompute.ts";
import { RunBar } from "./RunBar.tsx";
import { Subscripted } from "./Subscripted.tsx";
import { Tally } from "./Tally.tsx";

const ORIGINS: { origin: Origin; heading: string; column: string; meaning: string }[] = [
  {
    origin: "printed in the paper",
    heading: "Against the paper",
    column: "Published",
    meaning: "Numbers and claims that the paper prints. The tolerances are ours.",
  },
  {
    origin: "exact",
    heading: "Against exact results",
    column: "Exact",
    meaning: "Exact solutions, identities and formal orders.",
  },
  {
    origin: "independent calculation",
    heading: "Against independent calculations",
    column: "Independent",
    meaning:
      "These are not the paper's numbers. They come from a separate program, or from the source that the check names.",
  },
];

const FILTERS: { value: string; label: string; keeps(check: PaperCheck, results: Results): boolean }[] = [
  { value: "", label: "All checks", keeps: () => true },
  { value: "differs", label: "Known differences", keeps: ({ differs }) => differs !== undefined },
  { value: "reduced", label: "Reduced cases", keeps: ({ reduced }) => reduced !== undefined },
  { value: "noted", label: "With a note", keeps: ({ note }) => note !== undefined },
  { value: "fails", label: "Failed here", keeps: (check, results) => results.get(check)?.status === "fails" },
];

/** It outlives the page, so that Back from a check's notebook finds the same folds open. */
const useOpenFolds = create<Record<string, boolean | undefined>>(() => ({}));

interface FoldProps {
  id: string;
  startsOpen: boolean;
  summary: ReactNode;
  children: ReactNode;
}

function Fold({ id, startsOpen, summary, children }: FoldProps): ReactElement {
  const open = useOpenFolds((folds) => folds[id] ?? startsOpen);
  return (
    <details
      className="check-fold"
      open={open}
      onToggle={(event) => useOpenFolds.setState({ [id]: event.currentTarget.open })}
    >
      <summary>{summary}</summary>
      {open && children}
    </details>
  );
}

export function Checks({
  account,
  checks,
}: {
  account: Account;
  checks: readonly PaperCheck[];
}): ReactElement {
  const [words, setWords] = useState("");
  const [filter, setFilter] = useState(FILTERS[0]);
  const results = useRecomputed((state) => state.results);
  const found = checks.filter((check) => filter.keeps(check, results) && holdsWords(check.what, words));
  const leading = ORIGINS.find(({ origin }) => found.some(({ expected }) => expected.origin === origin));
  return (
    <section>
      <h2 className="page-heading" id="checks" tabIndex={-1}>
        Checks
      </h2>
      <RunBar checks={checks} />
      <div className="page-tools">
        <input
          type="search"
          aria-label="Search the checks"
          placeholder={`Search ${counted(checks.length, "check")}`}
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
        <Select
          name="Show"
          value={filter.value}
          items={FILTERS}
          onChange={(chosen) => setFilter(FILTERS.find(({ value }) => value === chosen) ?? FILTERS[0])}
        />
        <span className="page-note">Choose a check to open it as a notebook.</span>
      </div>
      {found.length === 0 && <p className="check-none page-note">No check fits.</p>}
      {ORIGINS.map(({ origin, heading, column, meaning }) => {
        const members = found.filter(({ expected }) => expected.origin === origin);
        if (members.length === 0) return null;
        const folds = foldsOf(members);
        const [largest] = folds.reduce((one, other) => (other[1].length > one[1].length ? other : one));
        const isFlat = found.length < checks.length || (folds.length === 1 && members.length <= SHORT_TABLE);
        return (
          <section key={origin} className="check-origin">
            <h3>{heading}</h3>
            <p className="page-note">{meaning}</p>
            {isFlat ? (
              <CheckTable account={account} checks={members} origin={column} />
            ) : (
              folds.map(([topic, within]) => (
                <Fold
                  key={topic}
                  id={`${account.key}/${origin}/${topic}`}
                  startsOpen={topic === largest && origin === leading?.origin}
                  summary={
                    <>
                      <span>
                        <Subscripted text={topic} /> <small>{counted(within.length, "check")}</small>
                      </span>
                      <Tally checks={within} />
                    </>
                  }
                >
                  <CheckTable account={account} checks={within} origin={column} />
                </Fold>
              ))
            )}
          </section>
        );
      })}
    </section>
  );
}
