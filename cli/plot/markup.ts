const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** `text` as it stands in XML or HTML. Characters that XML cannot hold become U+FFFD. */
export function escapeText(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => entities[character])
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** A tenth of a pixel is finer than the eye. */
export const pixels = (value: number): string => String(Math.round(value * 10) / 10);

type Attributes = Record<string, string | number | undefined>;

/** An element. Its attributes are escaped; its children are markup already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === "number" ? pixels(value) : escapeText(value)}"`,
  );
  return `<${name}${written.join("")}>${children.join("")}</${name}>`;
}

const script = /([_^])\{([^{}]*)\}([^_^]*)/g;

/** A line of SVG text, in which `h_{22}` is a subscript and `10^{-3}` a superscript. */
export function label(text: string, attributes: Attributes): string {
  const content = escapeText(text).replace(script, (_, mark: string, small: string, rest) => {
    const dy = mark === "_" ? 3 : -5;
    return (
      element("tspan", { dy, "font-size": "76%" }, small.replace("-", "−")) +
      // A plain space would be dropped here, and the shift back needs a character to carry it.
      element("tspan", { dy: -dy }, rest.replace(/^ /, "\u00A0") || "\u200B")
    );
  });
  return element("text", attributes, content);
}

/** An estimate: an SVG is laid out without knowing the reader's font. */
export const labelWidth = (text: string, fontSize: number): number =>
  0.58 * fontSize * text.replace(/[_^{}]/g, "").length;
