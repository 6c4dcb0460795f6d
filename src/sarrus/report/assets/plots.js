// From a figure's data (plots/data.py) to plotly.js's traces and layout.

const plotData = JSON.parse(byId("plot-data").textContent);

/** plotly.js reads a subset of HTML in every label. */
const asText = (words) => words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function axis(label, more = {}) {
  return {
    title: { text: asText(label), standoff: 8 },
    automargin: true,
    exponentformat: "e",
    hoverformat: ".5~g",
    gridcolor: plotData.grid,
    zerolinecolor: "#c5ccd5",
    linecolor: "#9aa4b0",
    showline: true,
    ...more,
  };
}

function layoutOf(figure, more) {
  return {
    font: { family: FONT, size: 12, color: plotData.ink },
    margin: { l: 64, r: 12, t: 30, b: 44 },
    showlegend: true,
    legend: { orientation: "h", x: 0, y: 1.01, yanchor: "bottom" },
    hovermode: "closest",
    hoverlabel: { namelength: -1 },
    xaxis: axis(figure.xLabel),
    ...more,
  };
}

function legendEntry(name, more) {
  return { x: [null], y: [null], name: asText(name), hoverinfo: "skip", ...more };
}

function curvePlot(figure) {
  const style = (index, markers) => {
    const [color, dash, width, opacity] = figure.lines[index];
    const marker = dash === "solid" ? { color, size: 7 } : { color, size: 7, symbol: "x-thin-open" };
    const pattern = { dash: "6px,4px", dot: "1.5px,3px" }[dash] ?? dash;
    return { mode: markers ? "markers" : "lines", line: { color, dash: pattern, width }, marker, opacity };
  };
  const trace = ([name, source, line, markers, x, y]) => ({
    x,
    y,
    name: asText(`${name}, ${source}`),
    legendgroup: `-${name}`,
    showlegend: false,
    ...style(line, markers),
  });
  const legend = figure.legend.map(([name, line]) => {
    const own = figure.curves.filter((curve) => curve[0] === name || curve[1] === name);
    const markers = own.length > 0 && own.every((curve) => curve[3]);
    return legendEntry(name, { legendgroup: `-${name}`, ...style(line, markers) });
  });
  const strip = figure.differences.map(trace).map((difference) => {
    const dash = new Set(figure.differences.map((curve) => curve[1])).size > 1 ? difference.line.dash : "solid";
    return { ...difference, yaxis: "y2", line: { ...difference.line, dash, width: 1.2 } };
  });
  const axes = strip.length
    ? {
      xaxis: axis(figure.xLabel, { anchor: "y2" }),
      yaxis: axis(figure.yLabel, { domain: [0.34, 1] }),
      yaxis2: axis(figure.differenceLabel, { domain: [0, 0.27], nticks: 4 }),
    }
    : { yaxis: axis(figure.yLabel) };
  return { data: [...figure.curves.map(trace), ...strip, ...legend], layout: layoutOf(figure, axes) };
}

function heatMap(figure) {
  const { x, y } = figure;
  const columns = x.length - 1;
  const grid = (flat) =>
    Array.from({ length: y.length - 1 }, (_, row) =>
      Array.from(flat.subarray(row * columns, (row + 1) * columns), (value) => (Number.isNaN(value) ? null : value)),
    );
  const cells = { type: "heatmap", x: [...x], y: [...y], hoverongaps: false };
  const colorbar = { title: { text: asText(figure.valueLabel), side: "right" }, thickness: 14, outlinewidth: 0, exponentformat: "e" };
  const data = [{ ...cells, z: grid(figure.values), zhoverformat: ".5~g", hoverinfo: "x+y+z", colorscale: "Viridis", colorbar }];
  for (const { name, colour, runs } of figure.marks) {
    const mask = new Float32Array(figure.values.length).fill(NaN);
    for (const [start, end] of runs) mask.fill(1, start, end);
    const colorscale = [[0, colour], [1, colour]];
    data.push({ ...cells, z: grid(mask), name: asText(name), hoverinfo: "x+y+name", colorscale, showscale: false });
    data.push(legendEntry(name, { mode: "markers", marker: { symbol: "square", size: 12, color: colour } }));
  }
  const [edgeX, edgeY] = figure.boundary;
  if (edgeX.length) {
    data.push({ x: edgeX, y: edgeY, name: "boundary", mode: "lines", hoverinfo: "skip", line: { color: plotData.ink, width: 1.3 } });
  }
  const frame = (edges) => ({ showgrid: false, zeroline: false, mirror: true, range: [edges[0], edges.at(-1)] });
  return { data, layout: layoutOf(figure, { xaxis: axis(figure.xLabel, frame(x)), yaxis: axis(figure.yLabel, frame(y)) }) };
}

function histogram(figure) {
  const { counts, edges } = figure;
  const [colour, ...others] = plotData.colours;
  const x = counts.map((_, bin) => (edges[bin] + edges[bin + 1]) / 2);
  const bars = { type: "bar", x, y: counts, width: edges[1] - edges[0], hoverinfo: "x+y", showlegend: false };
  const lines = figure.lines.map(([name, value], index) => ({
    x: [value, value],
    y: [0, 1.05 * Math.max(...counts, 1)],
    name: asText(name),
    mode: "lines",
    line: { color: others[index % others.length], dash: "6px,4px" },
  }));
  const marker = { color: colour, opacity: 0.6, line: { color: "white", width: 0.5 } };
  return { data: [{ ...bars, marker }, ...lines], layout: layoutOf(figure, { yaxis: axis("Samples (count)") }) };
}

const plotlyFigure = (figure) => ({ plot: curvePlot, heatMap, histogram })[figure.kind](unpacked(figure));
