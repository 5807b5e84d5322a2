// Draws each explorer from the table stored beside it; see fxbook.display.show_explorer.
(function () {
  "use strict";

  // Plotly reads tags and entities in labels, and a label may come from a reader's file.
  const plain = (text) =>
    String(text).replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const valueAt = (column, row) =>
    column.values ? column.values[row] : column.levels[column.codes[row]];
  const distinct = (values) => [...new Set(values)];

  function paddedRange(column, withZero) {
    const values = (column.values || column.levels).filter((value) => value !== null);
    const low = values.reduce((a, b) => Math.min(a, b), withZero ? 0 : Infinity);
    const high = values.reduce((a, b) => Math.max(a, b), withZero ? 0 : -Infinity);
    const margin = 0.04 * (high - low || 1);
    return [low - margin, high + margin];
  }

  function trace(chart, rows, name, colour) {
    const [x, y] = [chart.x, chart.y].map((label) => {
      const column = chart.columns[label];
      const values = rows.map((row) => valueAt(column, row));
      return column.numeric ? values : values.map(plain);
    });
    if (chart.kind === "line") {
      return { name, x, y, type: "scatter", mode: "lines", line: { color: colour, width: 2.5 } };
    }
    if (chart.kind === "bar") {
      return { name, x, y, type: "bar", orientation: "h", marker: { color: colour } };
    }
    // One layer for each region, on the whole grid, so that each has its entry in the legend.
    const [across, up] = [chart.columns[chart.x].levels, chart.columns[chart.y].levels];
    const z = up.map(() => across.map(() => null));
    for (const row of rows) {
      z[chart.columns[chart.y].codes[row]][chart.columns[chart.x].codes[row]] = 1;
    }
    return {
      name, z, x: across, y: up, type: "heatmap", zmin: 0, zmax: 1,
      colorscale: [[0, colour], [1, colour]], showscale: false, showlegend: true,
      hoverongaps: false, hovertemplate: "%{x}, %{y}",
    };
  }

  function draw(chart, chosen, target) {
    const size = (chart.columns[chart.x].values || chart.columns[chart.x].codes).length;
    const rows = [...Array(size).keys()].filter((row) =>
      [...chosen].every(([label, code]) => chart.columns[label].codes[row] === code));
    const series = chart.series && chart.columns[chart.series];
    const colours = [...chart.colours, "#bbbbbb", "#F0E442"];
    const traces = series
      ? distinct(rows.map((row) => series.codes[row])).sort((a, b) => a - b).map((code) =>
          trace(chart, rows.filter((row) => series.codes[row] === code),
            plain(series.levels[code]), colours[code % colours.length]))
      : [trace(chart, rows, plain(chart.y), colours[0])];
    const axis = (label) => ({ title: { text: plain(label) }, automargin: true, gridcolor: "#e9e9e9" });
    const layout = {
      xaxis: axis(chart.x), yaxis: axis(chart.y), height: 400,
      margin: { l: 50, r: 15, t: 10, b: 45 }, font: { size: 13, color: "#222222" },
      showlegend: Boolean(series), legend: { orientation: "h", yref: "container", yanchor: "top", y: 1 },
      dragmode: false,
    };
    if (chart.kind === "bar") {
      const labels = distinct(rows.map((row) => valueAt(chart.columns[chart.y], row)));
      layout.height = Math.max(320, 110 + labels.length * (10 + 8 * traces.length));
      layout.yaxis = { type: "category", autorange: "reversed", automargin: true, dtick: 1 };
    }
    const measured = { bar: ["xaxis", chart.x], line: ["yaxis", chart.y] }[chart.kind];
    if (chart.fixedAxes && measured) {
      layout[measured[0]].range = paddedRange(chart.columns[measured[1]], chart.kind === "bar");
    }
    Plotly.react(target, traces, layout,
      { responsive: true, displayModeBar: false, typesetMath: false });
  }

  function control(label, column, start, onChange) {
    const wrapper = document.createElement("label");
    const input = document.createElement(column.numeric ? "input" : "select");
    const readout = document.createElement("output");
    if (column.numeric) {
      Object.assign(input, { type: "range", min: 0, max: column.levels.length - 1, step: 1 });
    } else {
      column.levels.forEach((level, code) => input.add(new Option(level, code)));
    }
    const describe = () => {
      if (!column.numeric) return;
      readout.textContent = column.levels[input.value];
      input.setAttribute("aria-valuetext", readout.textContent);
    };
    input.value = start;
    input.addEventListener("input", () => { describe(); onChange(Number(input.value)); });
    describe();
    wrapper.append(label, input, readout);
    return wrapper;
  }

  for (const explorer of document.querySelectorAll(".fx-explorer")) {
    const chart = JSON.parse(explorer.querySelector("script").textContent);
    const target = explorer.querySelector(".fx-chart");
    const chosen = new Map(chart.controls);
    for (const [label, start] of chart.controls) {
      if (chart.columns[label].levels.length < 2) continue; // These data leave nothing to choose.
      explorer.querySelector(".fx-controls").append(
        control(label, chart.columns[label], start, (code) => {
          chosen.set(label, code);
          draw(chart, chosen, target);
        }));
    }
    draw(chart, chosen, target);
  }
})();
