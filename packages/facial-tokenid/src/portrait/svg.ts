export type Point = readonly [x: number, y: number];

// Opacities and scales are small numbers, and need a decimal more than places do.
function rounded(value: number): number {
  const steps = Math.abs(value) < 2 ? 100 : 10;
  return Math.round(value * steps) / steps;
}

/** A template tag that keeps numbers short. */
export function svg(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  const text = (value: string | number) => (typeof value === 'number' ? rounded(value) : value);
  return String.raw({ raw: parts }, ...values.map(text));
}

const fade = (opacity: number) => (opacity < 1 ? svg` opacity="${opacity}"` : '');

export const fill = (path: string, colour: string, opacity = 1) =>
  `<path d="${path}" fill="${colour}"${fade(opacity)}/>`;

export const line = (path: string, colour: string, width: number, opacity = 1) =>
  svg`<path d="${path}" stroke="${colour}" stroke-width="${width}"${fade(opacity)}/>`;

/** A filled shape whose edge keeps it clear of a backdrop that is near its tone. */
export const edged = (path: string, colour: string, edge: string) =>
  `<path d="${path}" fill="${colour}" stroke="${edge}" stroke-width=".7"/>`;

export const oval = ([x, y]: Point, [rx, ry]: Point, colour: string, opacity = 1) =>
  svg`<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${colour}"${fade(opacity)}/>`;

export const dot = (centre: Point, radius: number, colour: string, opacity = 1) =>
  oval(centre, [radius, radius], colour, opacity);

/** Round specks of one size, as a single path. */
export const specks = (points: readonly Point[], colour: string, width: number, opacity = 1) =>
  line(points.map(([x, y]) => svg`M${x} ${y}h.01`).join(''), colour, width, opacity);

export const transformed = (transform: string, ...shapes: string[]) =>
  `<g transform="${transform}">${shapes.join('')}</g>`;

export const moved = ([x, y]: Point, ...shapes: string[]) =>
  transformed(svg`translate(${x} ${y})`, ...shapes);

/** The shapes, and their mirror image across the middle of the face. */
export const mirrored = (...shapes: string[]) =>
  shapes.join('') + transformed('scale(-1 1)', ...shapes);

export const clipPath = (id: string, path: string) =>
  `<clipPath id="${id}"><path d="${path}"/></clipPath>`;

export const clipped = (id: string, ...shapes: string[]) =>
  `<g clip-path="url(#${id})">${shapes.join('')}</g>`;

/** A closed curve through the points, with no corners. */
export function smoothLoop(points: readonly Point[]): string {
  const at = (index: number) => points.at(index % points.length) ?? ([0, 0] as const);
  const distance = (a: Point, b: Point) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
  const handle = (behind: Point, from: Point, to: Point) => {
    const reach = (0.35 * distance(from, to)) / distance(behind, to);
    return svg`${from[0] + (to[0] - behind[0]) * reach} ${from[1] + (to[1] - behind[1]) * reach}`;
  };
  const curves = points.map((from, index) => {
    const to = at(index + 1);
    return svg`C${handle(at(index - 1), from, to)} ${handle(at(index + 2), to, from)} ${to[0]} ${to[1]}`;
  });
  return svg`M${at(0)[0]} ${at(0)[1]}${curves.join('')}Z`;
}
