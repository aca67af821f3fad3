/** The page's one polite voice. What comes together is said together, once the reader's hand has rested. */
import { whenStill } from "./still.ts";

/** One slider may change every cell. */
const MOST_AT_ONCE = 2;
/** The words are then taken away, so that nobody meets them again at the foot of the page. */
const LINGER_MS = 4000;

const region = document.body.appendChild(document.createElement("div"));
region.className = "announcer unseen";
region.setAttribute("aria-live", "polite");

let news: string[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function speak(): void {
  // News that came just as the voice was due has been said with the rest, and must not be wiped out.
  if (news.length === 0) return;
  const more = news.length - MOST_AT_ONCE;
  const rest = more > 0 ? ` ${more} more ${more === 1 ? "cell has" : "cells have"} changed.` : "";
  region.textContent = news.slice(0, MOST_AT_ONCE).join(" ") + rest;
  news = [];
  clearTimeout(timer);
  timer = setTimeout(() => region.replaceChildren(), LINGER_MS);
}

/** What is `foremost` is said before other news. */
export function announce(text: string, foremost: boolean = true): void {
  news = foremost ? [text, ...news] : [...news, text];
  whenStill(region, speak);
}
