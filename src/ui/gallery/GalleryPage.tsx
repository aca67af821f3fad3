import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { Select } from "../controls/Select.tsx";
import { Page } from "../pages/Page.tsx";
import { setParams, useParam, useRoute } from "../pages/route.ts";
import { Card } from "./Card.tsx";
import { findExhibits, paperChoices, slugOf } from "./filter.ts";
import { exhibits, type Exhibit } from "./presets.ts";
import "./gallery.css";

/** Browsers limit how often an address may change. */
const TYPING_REST_MS = 250;

const FAMILIES = [...new Set(exhibits.map(({ family }) => family))];
const PAPERS = [{ value: "", label: "Any paper" }, ...paperChoices];

function Families({ found, chosen }: { found: Exhibit[]; chosen?: string }): ReactElement {
  const row = useRef<HTMLDivElement>(null);
  // On a phone the row scrolls, and the chosen family may lie past its edge.
  useEffect(() => {
    const pressed = row.current?.querySelector('[aria-pressed="true"]')?.getBoundingClientRect();
    if (pressed) row.current?.scrollBy(pressed.left + pressed.width / 2 - innerWidth / 2, 0);
  }, [chosen]);
  return (
    <div className="gallery-families" ref={row} role="group" aria-label="Family">
      {[undefined, ...FAMILIES].map((family) => (
        <button
          key={family ?? ""}
          type="button"
          aria-pressed={family === chosen}
          onClick={() => setParams({ family: family && slugOf(family) })}
        >
          {family ?? "All"} <small>{found.filter((one) => !family || one.family === family).length}</small>
        </button>
      ))}
    </div>
  );
}

function Section({ family, found }: { family: string; found: Exhibit[] }): ReactElement | null {
  const members = found.filter((one) => one.family === family);
  if (members.length === 0) return null;
  return (
    <section>
      <h2 className="page-heading">{family}</h2>
      <ul className="cards">
        {members.map((exhibit) => (
          <Card key={exhibit.id} exhibit={exhibit} />
        ))}
      </ul>
    </section>
  );
}

function Gallery(): ReactElement {
  const [words, setWords] = useState(useParam("search") ?? "");
  const [slug, paper = ""] = [useParam("family"), useParam("paper")];
  useEffect(() => {
    const timer = setTimeout(() => setParams({ search: words }), TYPING_REST_MS);
    return (): void => clearTimeout(timer);
  }, [words]);
  const family = FAMILIES.find((name) => slugOf(name) === slug);
  const sought = useDeferredValue(words);
  const found = useMemo(() => findExhibits(sought, paper), [sought, paper]);
  const count = found.filter((one) => !family || one.family === family).length;
  const clear = (): void => {
    setWords("");
    setParams({ search: undefined, family: undefined, paper: undefined });
  };
  return (
    <>
      <div className="page-tools" role="search">
        <input
          type="search"
          aria-label="Search the gallery"
          placeholder="Search: shock, q-wave, cavity…"
          value={words}
          onChange={(event) => setWords(event.target.value)}
          onBlur={() => setParams({ search: words })}
        />
        <Select name="Paper" value={paper} items={PAPERS} onChange={(key) => setParams({ paper: key })} />
        <span className="page-note" role="status">
          {count < exhibits.length && `${count} of ${exhibits.length}`}
        </span>
      </div>
      <Families found={found} chosen={family} />
      {(family ? [family] : FAMILIES).map((name) => (
        <Section key={name} family={name} found={found} />
      ))}
      {count === 0 && (
        <div className="gallery-empty">
          <p>No case fits all of that.</p>
          <button type="button" className="button" onClick={clear}>
            Show all cases
          </button>
        </div>
      )}
    </>
  );
}

export default function GalleryPage(): ReactElement {
  const moves = useRoute((route) => route.moves);
  return (
    <Page
      title="Gallery"
      lead={`${exhibits.length} cases, from one wave on a line to turbulence in a box. Each opens as a notebook that runs in your browser, for you to change and share.`}
      wide
    >
      <Gallery key={moves} />
    </Page>
  );
}
