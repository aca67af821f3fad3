/** A line for each face that has been given a condition, and a menu to add another. */
import type { ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import {
  FACE_NAMES,
  KINDS,
  settingsOf,
  type Kind,
  type Setting,
} from "../../problems/compressible/open/kinds.ts";
import { faceKindOption, faceSettings } from "../../problems/compressible/open/option.ts";
import { Notation } from "../text/Notation.tsx";
import { OptionControl } from "./OptionControl.tsx";
import { Select } from "./Select.tsx";
import { TextField } from "./TextField.tsx";
import { showValue } from "./typed-values.ts";
import "../styles/faces.css";

const OWN = "";
const GROUPS = { outlet: "Outlets", inlet: "Inlets", wall: "Walls" };
const CONDITIONS = [
  { value: OWN, label: "The case's own" },
  { value: "periodic", label: "Periodic" },
  ...Object.entries(KINDS).map(([value, { label, role }]) => ({ value, label, group: GROUPS[role] })),
];

const titled = (face: string): string => face[0].toUpperCase() + face.slice(1);

function without(object: JsonObject, isDropped: (name: string) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([name]) => !isDropped(name)));
}

function settingsFor(kind: Json | undefined, hold?: Json): readonly Setting[] {
  if (typeof kind !== "string" || !Object.hasOwn(KINDS, kind)) return [];
  return settingsOf(kind as Kind, hold === "imposed" ? hold : undefined);
}

interface FaceProps {
  face: string;
  choice: JsonObject;
  onChange(choice: JsonObject | undefined): void;
}

function Face({ face, choice, onChange }: FaceProps): ReactElement {
  const set = (name: string, value: Json): void =>
    onChange(
      value === null || value === "" ? without(choice, (key) => key === name) : { ...choice, [name]: value },
    );
  const pick = (kind: string): void => {
    const kept = without(choice, (name) => !settingsFor(kind).some((setting) => setting === name));
    onChange(kind === OWN ? undefined : { kind, ...kept });
  };
  return (
    <span className="face" role="group" aria-label={`${titled(face)} face`}>
      <span className="field">
        <span className="field-label face-name">{titled(face)}</span>
        <Select
          name={faceKindOption.label}
          value={showValue(choice.kind ?? "")}
          items={CONDITIONS}
          onChange={pick}
        />
      </span>
      {settingsFor(choice.kind, choice.hold).map((name) => {
        const option = faceSettings[name];
        const value = choice[name] ?? (option.default as Json);
        const isWall = name === "temperature" && showValue(choice.kind).endsWith("wall");
        return (
          <span className="field" key={name} title={option.help}>
            <span className="field-label">
              <Notation text={option.label} />
            </span>
            {option.control.type === "expression" ? (
              <TextField
                aria-label={plainText(option.label)}
                className="face-target"
                value={showValue(value)}
                placeholder={isWall ? "adiabatic" : name === "transverse" ? "0" : "initial"}
                onCommit={(typed) => set(name, typed.trim())}
              />
            ) : (
              <OptionControl option={option} value={value} onChange={(next) => set(name, next)} />
            )}
          </span>
        );
      })}
    </span>
  );
}

interface Props {
  name: string;
  value: Json;
  onChange(value: Json): void;
}

export default function FacesField({ name, value, onChange }: Props): ReactElement {
  const faces = isObject(value) ? value : {};
  const free = FACE_NAMES.filter((face) => own(faces, face) === undefined);
  return (
    <span className="faces" role="group" aria-label={name}>
      {Object.entries(faces).map(([face, choice]) => (
        <Face
          key={face}
          face={face || "?"}
          choice={isObject(choice) ? choice : { kind: choice }}
          onChange={(next) =>
            onChange(next ? { ...faces, [face]: next } : without(faces, (key) => key === face))
          }
        />
      ))}
      {free.length > 0 && (
        <Select
          name="Change a face"
          value=""
          placeholder={free.length === FACE_NAMES.length ? "The case's own" : "Another face…"}
          items={free.map((face) => ({ value: face, label: `${titled(face)} face` }))}
          onChange={(face) => onChange({ ...faces, [face]: { kind: faceKindOption.default } })}
        />
      )}
    </span>
  );
}
