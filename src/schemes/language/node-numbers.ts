/** Turns node numbers, as in f'_1 + 2 f'_2 or f_{N-1}, into offsets from the row's own node. */
import { InputError, type Place, quote, textAt } from "../../input/errors.ts";
import { derivativeName } from "../scheme.ts";
import { AmbiguityError, reading, replacement, type Finding } from "./finding.ts";
import type { WrittenSample } from "./sample-reader.ts";
import type { Position } from "./syntax.ts";

/** The relation with offsets from the node `own` in place of its node numbers. */
function rewritten(place: Place, samples: readonly WrittenSample[], own: number): string {
  let text = textAt(place);
  for (const { role, derivative, offset, place: at } of samples.toReversed()) {
    const value = `${role === "input" ? "f" : derivativeName(derivative)}[${offset - own}]`;
    text = text.slice(0, at.start - place.start) + value + text.slice(at.end - place.start);
  }
  return text;
}

function requireOneStyle(samples: readonly WrittenSample[]): void {
  const letters = samples.filter(({ letter }) => letter !== null);
  const other = letters.find(({ letter }) => letter !== letters[0].letter);
  if (other) {
    throw new InputError(
      `The function is called ${letters[0].letter} earlier in this relation. Use one letter throughout.`,
      other.place,
    );
  }
  const odd = samples.find(({ anchor }) => anchor !== samples[0].anchor);
  if (!odd) return;
  throw new InputError(
    `${quote(textAt(odd.place))} and ${quote(textAt(samples[0].place))} count nodes in different ways. Write both as offsets, as in f[1] or f_{i+1}.`,
    odd.place,
  );
}

/** Changes the offsets of `samples`, which make up the relation at `place`. */
export function settleNodes(samples: WrittenSample[], position: Position | null, place: Place): Finding[] {
  requireOneStyle(samples);
  const { anchor } = samples[0];
  if (anchor === "own") return [];
  const numbers = samples.map(({ offset }) => offset);
  const lowest = Math.min(...numbers);
  if (anchor === "number" && (lowest < 0 || position?.end === "right")) {
    return [reading("The numbers are read as offsets from the row's own node.", place)];
  }
  const [end, wall] = anchor === "last" ? ["right", 0] : ["left", lowest < 1 ? 0 : 1];
  if (position?.end === end) {
    const own = wall + (end === "left" ? position.distance : -position.distance);
    for (const sample of samples) sample.offset -= own;
    return [
      reading(
        `The subscripts are read as node numbers, with ${end === "left" ? wall : "N"} at the end.`,
        place,
      ),
    ];
  }
  if (position) throw new InputError('Node N is at the right end. Start the row with "right".', place);
  const nodes = [...new Set(samples.filter(({ role }) => role === "output").map(({ offset }) => offset))];
  const rows = nodes
    .filter((own) => Number.isInteger(own))
    .slice(0, 4)
    .map((own) => {
      const prefix = `${end} ${Math.abs(own - wall)}:`;
      return replacement(
        place,
        `${prefix} ${rewritten(place, samples, own)}`,
        `Make it the closure row "${prefix}"`,
      );
    });
  const error = new AmbiguityError("These nodes are numbered, so which node is the row for?", place, [
    `"${end} 0:" or "${end} 1:" before a closure row`,
    "offsets such as f_{i+1} in the interior",
  ]);
  error.fixes.splice(
    0,
    Infinity,
    ...rows,
    replacement(place, rewritten(place, samples, 0), "Read the numbers as offsets"),
  );
  throw error;
}
