// Axes in the manner of physics journals. ECharts' logarithmic axes have ticks at whole decades
// only, so plots are linear in the logarithms, and the frame and its ticks are a custom series.
"use strict";

const FONT = "Helvetica, Arial, sans-serif";

/** The text and style of a formula in an ECharts label. */
function richText(text, fontSize) {
  const rich = {};
  const parts = runsOf(text).map((run) => {
    const name = run.level + (run.italic ? "Italic" : "");
    const small = run.level !== "base";
    rich[name] = {
      fontFamily: FONT,
      fontSize: Math.round(small ? 0.75 * fontSize : fontSize),
      fontStyle: run.italic ? "italic" : "normal",
      padding:
        run.level === "sup" ? [0, 0, 0.7 * fontSize, 1] : small ? [0.6 * fontSize, 0, 0, 0] : 0,
      verticalAlign: "middle",
      fill: INK,
      color: INK,
    };
    // A brace in a user's label would end the run.
    const safe = run.text.replaceAll("{", "(").replaceAll("}", ")");
    return `{${name}|${safe.replaceAll(" ", "\u00a0")}}`;
  });
  return { text: parts.join(""), rich };
}

const label = (text, fontSize, x, y, align, verticalAlign, rotation = 0) => ({
  type: "text",
  x,
  y,
  rotation,
  silent: true,
  style: { ...richText(text, fontSize), align, verticalAlign },
});

const toAxis = (axis, value) => (axis.log ? Math.log10(value) : value);

function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.max(0, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, i) => (first + i) * step);
}

function linearTicks(low, high, most) {
  const unit = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = unit * [1, 2, 5, 10].find((factor) => (high - low) / (unit * factor) <= most);
  const places = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ordinary = Math.max(-low, high) >= 1e-3 && Math.max(-low, high) < 1e6 && places <= 20;
  const text = (value) => (ordinary ? withMinus(value.toFixed(places)) : number(value, 10));
  return [
    ...multiples(low, high, step).map((value) => ({ value, text: text(value) })),
    ...multiples(low, high, step / (step === 2 * unit ? 4 : 5)).map((value) => ({ value })),
  ];
}

function logarithmicTicks(low, high, most) {
  if (high - low < 0.9) return linearTicks(10 ** low, 10 ** high, most);
  const stride = Math.ceil((high - low) / (most + 1));
  const labelled = high - low < 2.2 ? [1, 2, 5] : [1];
  const short = low > -3.5 && high < 4;
  const ticks = multiples(low - 1, high, stride).flatMap((power) =>
    (stride > 1 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9]).map((digit) => {
      const value = digit * 10 ** power;
      const powerText = `${digit === 1 ? "" : `${digit}×`}10^{${withMinus(String(power))}}`;
      return { value, text: labelled.includes(digit) && (short ? number(value) : powerText) };
    }),
  );
  return ticks.filter(({ value }) => Math.log10(value) >= low && Math.log10(value) <= high);
}

/** The ticks of the part of an axis that is in view, each with its pixel. */
function ticksInView(axis, pixelOf, from, to, most) {
  const [origin, scale] = [
    pixelOf(axis.min),
    (pixelOf(axis.max) - pixelOf(axis.min)) / (axis.max - axis.min),
  ];
  const [low, high] = [from, to].map((pixel) => axis.min + (pixel - origin) / scale);
  if (!(high - low > 1e-12 * Math.abs(high))) return [];
  const ticks = (axis.log ? logarithmicTicks : linearTicks)(
    low,
    high,
    axis.whole && !axis.log ? Math.min(most, 1.5 * (high - low)) : most,
  );
  return ticks
    .filter((tick) => tick.text || !axis.whole || axis.log)
    .map((tick) => ({
      ...tick,
      pixel: Math.round(pixelOf(toAxis(axis, tick.value))) + 0.5,
    }));
}

/** The frame of one panel. An x axis without a label gets no numbers either. */
function drawFrame(xAxis, yAxis, box, coord) {
  const [left, top] = [Math.round(box.x) + 0.5, Math.round(box.y) + 0.5];
  const [right, bottom] = [left + Math.round(box.width), top + Math.round(box.height)];
  const xTicks = ticksInView(
    xAxis,
    (x) => coord([x, yAxis.min])[0],
    box.x,
    box.x + box.width,
    box.width / 48,
  );
  const yTicks = ticksInView(
    yAxis,
    (y) => coord([xAxis.min, y])[1],
    box.y + box.height,
    box.y,
    Math.max(3, box.height / 38),
  );
  const length = (tick) => (tick.text ? 6 : 3);
  const pathData = [
    `M${left} ${top}H${right}V${bottom}H${left}Z`,
    ...xTicks.map((t) => `M${t.pixel} ${top}v${length(t)}M${t.pixel} ${bottom}v${-length(t)}`),
    ...yTicks.map((t) => `M${left} ${t.pixel}h${length(t)}M${right} ${t.pixel}h${-length(t)}`),
  ].join("");
  const widest = Math.max(4, ...yTicks.map((tick) => plain(tick.text || "").length));
  return [
    {
      type: "path",
      shape: { pathData },
      silent: true,
      style: { stroke: INK, fill: "none", lineWidth: 1 },
    },
    ...xTicks
      .filter((t) => t.text && xAxis.label)
      .map((t) => label(t.text, 12, t.pixel, bottom + 13, "center", "middle")),
    ...yTicks
      .filter((t) => t.text)
      .map((t) => label(t.text, 12, left - 6, t.pixel, "right", "middle")),
    label(xAxis.label, 15, (left + right) / 2, bottom + 35, "center", "middle"),
    label(
      yAxis.label,
      Math.round(Math.max(10, Math.min(15, (2.1 * box.height) / plain(yAxis.label).length))),
      Math.max(10, left - 20 - 7 * widest),
      (top + bottom) / 2,
      "center",
      "middle",
      Math.PI / 2,
    ),
  ];
}

/** An axis with limits that leave a margin around these values. */
function fitAxis(axis, values) {
  const shown = (axis.range ?? values).map((value) => toAxis(axis, value)).filter(Number.isFinite);
  const low = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 0);
  const high = shown.reduce((a, b) => Math.max(a, b), low);
  const margin =
    high - low > 1e-9 * Math.abs(high) ? 0.05 * (high - low) : 0.1 * Math.abs(high) || 1;
  return { ...axis, min: low - margin, max: high + margin };
}
