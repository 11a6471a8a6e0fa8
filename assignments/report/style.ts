/** Of a drawing, in its own units. The page scales it to fit. */
export const FIGURE_WIDTH = 720;

/** Of both reports, on a screen and on A4. */
export const STYLE = `
@page { size: A4; margin: 18mm 16mm; }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.45 system-ui, sans-serif; color: #1c2130; }
@media print { body { margin: 0; padding: 0; font-size: 10pt; } .program + .program { break-before: page; } }
h1 { margin: 0 0 .3em; font-size: 1.8em; line-height: 1.2; }
h2 { margin-top: 1.6em; padding-bottom: .2em; border-bottom: 2px solid #1c2130; }
h1, h2, h3, h4 { break-after: avoid; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35em .5em; border-bottom: 1px solid #d9dde5; text-align: left; vertical-align: top; }
thead th, figcaption, .muted { color: #596174; font-size: .9em; font-weight: normal; }
tr, figure, svg { break-inside: avoid; }
td { white-space: pre-line; }
a { color: #2f55d4; }
img, svg { display: block; width: 100%; }
svg text { font-size: 12px; }
figure { margin: 0; }
.screens { display: grid; grid-template-columns: 1fr 1fr; gap: 1em; }
.passed { color: #14733c; }
.failed { color: #bb2531; font-weight: bold; }
.not-judged { color: #596174; }
.status { white-space: nowrap; }
body:has(.class) { max-width: 78rem; }
.class td, .class th { vertical-align: middle; white-space: nowrap; }
.class thead th, .class tbody th { white-space: normal; }
.class img { width: 5em; }
.class .mark { text-align: center; }
.listing { margin: 0; padding-left: 3em; font: .85em/1.35 ui-monospace, Consolas, monospace; }
.listing li { white-space: pre-wrap; overflow-wrap: anywhere; }
.listing li::marker { color: #6b7386; }
.marked { background: #fdf3dc; }
summary { margin: .6em 0; cursor: pointer; }
`;
