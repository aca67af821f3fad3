/** Methods that a problem's own params choose, run side by side as schemes are. */
import { groupOption, toggleOption, type Choice, type Described, type Option } from "../input/options.ts";

/** Stands for a scheme or an integrator that is left to the method. */
export const OWN_LABEL: string = "The method's own";

export interface Race<P = Record<string, unknown>> {
  /** The choice that tells the methods apart. The param `rivals` says which other values of it run too. */
  param: string;
  /** What a track is called, in plain text. `scheme` is the label of its scheme, if the problem has one. */
  labelOf(params: P, scheme: string): string;
}

export type Rivals<T extends string | number> = Partial<Record<T, boolean>>;

/** A switch for each of `choices`, all off but those of `on`. */
export function switchesOption<T extends string | number>(
  spec: Described,
  choices: readonly Choice<T>[],
  on: readonly T[] = [],
): Option<Rivals<T>> {
  const { help, common } = spec;
  const switches = choices.map(({ value, label }) => [
    value,
    {
      ...toggleOption({ label, help, common, default: on.includes(value) }),
      control: { type: "toggle", among: spec.label },
    },
  ]);
  return groupOption(spec, Object.fromEntries(switches)) as Option<Rivals<T>>;
}

export function switchedOn<T extends string>(switches: Rivals<T>): T[] {
  return (Object.keys(switches) as T[]).filter((name) => switches[name]);
}

export function labelAmong<T extends string>(choices: readonly Choice<T>[], chosen: T): string {
  return choices.find(({ value }) => value === chosen)?.label ?? chosen;
}

/** A track before it starts. */
export interface Entrant {
  key: string;
  label: string;
  params: Record<string, unknown>;
}

/** The entrants under the names that the race gives them, and then the rivals of the first. */
export function withRivals<E extends Entrant>(race: Race | undefined, entrants: E[]): E[] {
  if (!race) return entrants;
  const [first] = entrants;
  const rivals = switchedOn(first.params.rivals as Rivals<string>)
    .filter((key) => key !== first.params[race.param])
    .map((key) => ({ ...first, key, params: { ...first.params, [race.param]: key } }));
  return [...entrants, ...rivals].map((entrant) => ({
    ...entrant,
    label: race.labelOf(entrant.params, entrant.label),
  }));
}
