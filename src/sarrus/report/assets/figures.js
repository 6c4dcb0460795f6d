// Figures on the page: choosing them, drawing them a few at a time, and saving them.

const PLOT_CONFIG = { displaylogo: false, responsive: true, modeBarButtons: [["zoom2d", "pan2d", "resetScale2d"]] };
const waiting = new Map(); // a plot's element to its chart, until it is drawn

function drawPlot(plot) {
  const chart = waiting.get(plot);
  waiting.delete(plot);
  const { data, layout } = plotlyFigure(chart);
  Plotly.newPlot(plot, data, layout, PLOT_CONFIG).then(() => makeScalable(plot));
  plot.on("plotly_afterplot", () => makeScalable(plot));
}

/** With a view box, the style sheet can shrink a plot to the width of the paper. */
function makeScalable(plot) {
  for (const svg of plot.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
  }
}

/** One plot a turn, so that the page answers the reader while the rest are drawn. */
function drawWaiting() {
  const [plot] = waiting.keys();
  if (!plot) return;
  drawPlot(plot);
  setTimeout(drawWaiting);
}

async function savePlot(plot, chart, format) {
  if (waiting.has(plot)) drawPlot(plot);
  const size = { width: 720, height: plot.clientHeight + 60, scale: format === "png" ? 3 : 1 };
  download(`${fileName(chart.title)}.${format}`, await Plotly.toImage(plot, { format, ...size }));
}

function figureElement(chart) {
  const tall = chart.kind === "heatMap" || chart.differences?.length;
  const plot = element("div", { className: tall ? "plot tall" : "plot" });
  const buttons = ["png", "svg"].map((format) =>
    element("button", { type: "button", onclick: () => savePlot(plot, chart, format) }, format.toUpperCase()),
  );
  waiting.set(plot, chart);
  const title = element("div", { className: "title" }, element("b", {}, chart.title), ...buttons);
  return element("figure", {}, title, plot, element("figcaption", { className: "caption" }, chart.caption));
}

function showChoice(topic) {
  for (const plot of topic.querySelectorAll(".plot")) if (!waiting.delete(plot)) Plotly.purge(plot);
  const charts = topic.querySelector(".chooser").value.split(" ").map((slot) => plotData.charts[slot]);
  topic.querySelector(".figures").replaceChildren(...charts.map(figureElement));
}

for (const topic of document.querySelectorAll(".topic")) {
  showChoice(topic);
  topic.querySelector(".chooser").addEventListener("change", () => {
    showChoice(topic);
    drawWaiting();
  });
}
setTimeout(drawWaiting);
addEventListener("beforeprint", () => [...waiting.keys()].forEach(drawPlot));
