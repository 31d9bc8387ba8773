import { html, type Html } from "cgi-helper";

const WHEEL = 52;

/** A picture that works both inside a page and as a file of its own. */
export function odometer(count: number): Html {
  const digits = Array.from(String(count).padStart(6, "0"));
  const width = digits.length * WHEEL + 12;
  const wheels = digits.map((digit, place) => {
    const x = 8 + place * WHEEL;
    const isLast = place === digits.length - 1;
    return html`<rect x="${x}" y="8" width="48" height="72" rx="5" fill="${isLast ? "#b0261c" : "#30353c"}"/>
<text x="${x + 24}" y="62" fill="#fff">${digit}</text>
<rect x="${x}" y="8" width="48" height="72" rx="5" fill="url(#curve)"/>`;
  });
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="88" viewBox="0 0 ${width} 88" role="img"
 aria-label="${count}" font-family="Menlo, Consolas, monospace" font-size="50" font-weight="bold" text-anchor="middle">
<linearGradient id="curve" x2="0" y2="1"><stop stop-opacity=".7"/><stop offset=".3" stop-opacity="0"/>
<stop offset=".7" stop-opacity="0"/><stop offset="1" stop-opacity=".7"/></linearGradient>
<rect x="1" y="1" width="${width - 2}" height="86" rx="10" fill="#0d0f12" stroke="#8a9099" stroke-width="2"/>
${wheels}</svg>`;
}
