/** Takes the plots' drawing commands in place of a canvas, and writes them as SVG. */
import type { Span } from "../../figures/notation.ts";
import type { Pen, TextPen } from "../plots/paint-lines.ts";

export const PRINT_SANS: string = "Helvetica, Arial, sans-serif";
const PRINT_SERIF = "'Times New Roman', Times, serif";

export function svgElement(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** Drawing programs do not read colours with an alpha, so it is given apart. */
function paint(role: "fill" | "stroke", colour: unknown): Record<string, string | number> {
  const [, opaque, alpha] = /^(#\w{6})(\w\w)$/.exec(String(colour)) ?? [];
  return opaque
    ? { [role]: opaque, [`${role}-opacity`]: (parseInt(alpha, 16) / 255).toFixed(2) }
    : { [role]: String(colour) };
}

const point = (x: number, y: number): string => `${+x.toFixed(2)} ${+y.toFixed(2)}`;

export class SvgPen implements TextPen {
  strokeStyle: Pen["strokeStyle"] = "#000000";
  fillStyle: Pen["fillStyle"] = "#000000";
  lineWidth: number = 1;
  lineCap: CanvasLineCap = "butt";
  lineJoin: CanvasLineJoin = "miter";
  textAlign: CanvasTextAlign = "left";
  textBaseline: CanvasTextBaseline = "middle";
  private dash: number[] = [];
  private path: string[] = [];
  private group: SVGElement;
  private readonly saved: SVGElement[] = [];
  private static clips: number = 0;

  constructor(root: SVGElement) {
    this.group = root;
  }

  beginPath(): void {
    this.path = [];
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y) && this.path.at(-1)?.slice(1) !== point(x, y))
      this.path.push(`M${point(x, y)}`);
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.path.push(`${this.path.length > 0 ? "L" : "M"}${point(x, y)}`);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path.push(`M${point(x, y)}h${width}v${height}h${-width}z`);
  }

  /** Plots draw only whole circles. */
  arc(x: number, y: number, radius: number): void {
    const half = (way: number): string => `a${radius} ${radius} 0 1 0 ${2 * way * radius} 0`;
    if (Number.isFinite(x + y)) this.path.push(`M${point(x - radius, y)}${half(1)}${half(-1)}`);
  }

  setLineDash(dash: Iterable<number>): void {
    this.dash = [...dash];
  }

  stroke(): void {
    this.draw({
      fill: "none",
      ...paint("stroke", this.strokeStyle),
      "stroke-width": this.lineWidth,
      "stroke-linecap": this.lineCap,
      "stroke-linejoin": this.lineJoin,
      ...(this.dash.length > 0 && { "stroke-dasharray": this.dash.join(" ") }),
    });
  }

  fill(): void {
    this.draw(paint("fill", this.fillStyle));
  }

  clip(): void {
    const id = `area${SvgPen.clips++}`;
    this.group.append(svgElement("clipPath", { id }, svgElement("path", { d: this.path.join("") })));
    this.enter({ "clip-path": `url(#${id})` });
  }

  translate(x: number, y: number): void {
    this.enter({ transform: `translate(${point(x, y)})` });
  }

  rotate(angle: number): void {
    this.enter({ transform: `rotate(${((angle * 180) / Math.PI).toFixed(1)})` });
  }

  /** Saves the clip and the transform. The painters set their styles before each use. */
  save(): void {
    this.saved.push(this.group);
  }

  restore(): void {
    this.group = this.saved.pop() ?? this.group;
  }

  image(href: string, width: number, height: number): void {
    const image = svgElement("image", { width, height, preserveAspectRatio: "none" });
    image.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", href);
    this.group.append(image);
  }

  /** Real text, which stays editable, in the fill colour. A `halo` is the colour of a rim around it. */
  text(spans: readonly Span[], x: number, y: number, size: number, halo?: string): void {
    const drop = { top: 0.85, middle: 0.35 }[this.textBaseline as string] ?? -0.2;
    const anchor = { center: "middle", right: "end" }[this.textAlign as string] ?? "start";
    const common = {
      x: +x.toFixed(2),
      y: +(y + drop * size).toFixed(2),
      "font-family": PRINT_SANS,
      "font-size": size,
      "text-anchor": anchor,
    };
    const offsetOf = (span?: Span): number =>
      span?.shift === "sub" ? 0.25 * size : span?.shift ? -0.4 * size : 0;
    const pieces = (): SVGElement[] =>
      spans.map((span, index) => {
        const font = span.math && {
          "font-family": PRINT_SERIF,
          "font-size": size * (span.shift ? 0.85 : 1.15),
          "font-style": span.italic ? "italic" : "normal",
        };
        return svgElement(
          "tspan",
          { dy: offsetOf(span) - offsetOf(spans[index - 1]), ...font },
          span.text.replace(/\p{Cc}/gu, " "),
        );
      });
    const rim = halo && {
      fill: "none",
      ...paint("stroke", halo),
      "stroke-width": 3,
      "stroke-linejoin": "round",
    };
    if (rim) this.group.append(svgElement("text", { ...common, ...rim }, ...pieces()));
    this.group.append(svgElement("text", { ...common, ...paint("fill", this.fillStyle) }, ...pieces()));
  }

  private draw(style: Record<string, string | number>): void {
    if (this.path.length > 0) this.group.append(svgElement("path", { d: this.path.join(""), ...style }));
  }

  private enter(attributes: Record<string, string>): void {
    this.group = this.group.appendChild(svgElement("g", attributes));
  }
}
