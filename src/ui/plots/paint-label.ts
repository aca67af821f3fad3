/** Labels on a canvas. Setting a canvas' font costs more than painting a map, so each label is drawn once and kept. */
import { parseNotation, type Span } from "../../figures/notation.ts";
import { plotFonts } from "../hooks.ts";
import { SANS } from "./axes.ts";
import type { Surface } from "./paint-lines.ts";
import type { Palette } from "./palette.ts";

const HEIGHT = 18;
const PADDING = 2;
/** Device pixels per CSS pixel: enough to stay sharp when turned along a contour. */
const SHARPNESS = 2;
const MOST_SPRITES = 600;

const sprites = new Map<string, OffscreenCanvas>();
void plotFonts.then(() => sprites.clear());

function fontOf({ math, italic, shift }: Span, weight: number): string {
  if (!math) return `${weight} 10.5px ${SANS}`;
  return `${italic ? "italic " : ""}${shift ? 9 : 12}px ${italic ? "KaTeX_Math" : "KaTeX_Main"}, serif`;
}

function drawSprite(text: string, weight: number, palette: Palette): OffscreenCanvas {
  const sprite = new OffscreenCanvas(1, HEIGHT * SHARPNESS);
  const context = sprite.getContext("2d");
  if (!context) return sprite;
  let width = PADDING;
  const pieces = parseNotation(text.slice(0, 120)).map((span) => {
    const font = (context.font = fontOf(span, weight));
    const left = width;
    width += context.measureText(span.text).width;
    return { text: span.text, font, left, drop: span.shift === "sub" ? 2 : span.shift ? -4 : 0 };
  });
  sprite.width = Math.ceil(width + PADDING) * SHARPNESS;
  context.scale(SHARPNESS, SHARPNESS);
  Object.assign(context, {
    lineJoin: "round",
    lineWidth: 3,
    strokeStyle: `${palette.paper}cc`,
    fillStyle: palette.ink,
  });
  for (const pass of ["strokeText", "fillText"] as const) {
    for (const piece of pieces) {
      context.font = piece.font;
      context[pass](piece.text, piece.left, 13 + piece.drop);
    }
  }
  return sprite;
}

/** Notation with a halo of the paper's colour, legible on anything. It follows the context's text alignment. */
export function paintLabel(
  { context, palette }: Surface,
  text: string,
  x: number,
  y: number,
  weight: number = 500,
): void {
  if (text === "") return;
  if ("text" in context) {
    context.fillStyle = palette.ink;
    return context.text(parseNotation(text), x, y, 10, `${palette.paper}cc`);
  }
  const key = `${palette.ink} ${weight} ${text}`;
  if (sprites.size > MOST_SPRITES) sprites.clear();
  const sprite = sprites.get(key) ?? drawSprite(text, weight, palette);
  sprites.set(key, sprite);
  const width = sprite.width / SHARPNESS;
  const { textAlign, textBaseline } = context;
  const left = x - (textAlign === "center" ? width / 2 : textAlign === "right" ? width - PADDING : PADDING);
  const top = y - (textBaseline === "middle" ? HEIGHT / 2 : textBaseline === "top" ? 3 : HEIGHT - 3);
  context.drawImage(sprite, Math.round(left), Math.round(top), width, HEIGHT);
}
