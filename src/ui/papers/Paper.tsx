import { useMemo, type ReactElement } from "react";
import { papers } from "../../references/papers.ts";
import { bibtex, shortCitation, venueOf, type Reference } from "../../references/reference.ts";
import type { Account } from "../../reproductions/accounts/index.ts";
import { NOT_LOADED } from "../engine/declarations.ts";
import { Listing } from "../export/Listing.tsx";
import { switchTo } from "../keeping/autosave.ts";
import { Link } from "../pages/Link.tsx";
import { Page } from "../pages/Page.tsx";
import { Checks } from "./Checks.tsx";
import { Departures } from "./Departures.tsx";
import { paperNotebook } from "./notebooks.ts";
import { useChecks } from "./use-checks.ts";

/** "Gupta, M. M." becomes "M. M. Gupta". */
const spoken = (author: string): string => author.split(", ").reverse().join(" ").replaceAll(" ", "\u00a0");

function goToChecks(): void {
  const heading = document.getElementById("checks");
  heading?.scrollIntoView();
  heading?.focus();
}

export function Paper({ account }: { account: Account }): ReactElement {
  const { key, subject, contribution } = account;
  const reference: Reference = papers[key];
  const { authors, title, year, doi } = reference;
  const { loaded, failed } = useChecks(useMemo(() => [key], [key]));
  const checks = loaded[key];
  return (
    <Page className="papers" title={shortCitation(reference)} lead={subject}>
      <div className="paper-citation">
        <cite>{title}</cite>
        <p>{authors.map(spoken).join(", ")}</p>
        <p>
          {[venueOf(reference), year].filter(Boolean).join(", ")}{" "}
          {doi && (
            <a href={`https://doi.org/${doi}`} target="_blank" rel="noreferrer">
              doi:{doi}
            </a>
          )}
        </p>
        <details>
          <summary>BibTeX</summary>
          <Listing fileName={`${key}.bib`} text={bibtex(reference)} />
        </details>
      </div>
      <p className="prose">{contribution}</p>
      <div className="page-tools paper-actions">
        <button type="button" className="button primary" disabled={!checks} onClick={goToChecks}>
          Go to its checks
        </button>
        <button
          type="button"
          className="button"
          disabled={!checks}
          onClick={() => checks && switchTo(paperNotebook(account, checks))}
        >
          Open as a notebook
        </button>
        <Link className="button" href={`?page=gallery&paper=${key}`}>
          Its presets in the gallery
        </Link>
        <Link className="button" href="?page=papers">
          All papers
        </Link>
      </div>
      {checks ? (
        <>
          <Departures account={account} checks={checks} />
          <Checks account={account} checks={checks} />
          <p className="page-note paper-command">
            The same checks run in a terminal with <code>stencilscope reproduce {key} --full</code>.
          </p>
        </>
      ) : (
        <p className="page-note" role="status">
          {failed ? NOT_LOADED : "Loading the checks…"}
        </p>
      )}
    </Page>
  );
}
