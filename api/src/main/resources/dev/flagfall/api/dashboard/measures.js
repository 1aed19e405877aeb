import { HOUR, words } from "./format.js";

// After Okabe and Ito's color-blind-safe palette, darkened to a contrast of 3:1 on white.
const BLUE = "#0072b2";
const ORANGE = "#c98400";
const GREEN = "#00906a";
const VERMILION = "#b83d00";
const PINK = "#c2629a";
const GRAY = "#5c6879";
const FLEET_COLORS = [BLUE, ORANGE, "#12233a", PINK, GREEN, VERMILION, "#3d9bd4", GRAY];

// A measure is a function of a sample. It gives NaN where the figure is undefined.
const plain = (name) => (sample) => sample.values[name] ?? NaN;
const percent = (name) => (sample) => 100 * plain(name)(sample);
const hourly = (measure) => (sample) => (measure(sample) * HOUR) / sample.seconds;

/** A fleet's total over its profit per driver is its mean size, even if that changed within the window. */
function profitPerDriver(fleets) {
  return ({ values }) => {
    let profit = 0;
    let drivers = 0;
    for (const fleet of fleets) {
      const total = values[`totalDriverProfit.${fleet}`] ?? 0;
      const each = values[`driverProfit.${fleet}`];
      profit += total;
      drivers += each ? total / each : (values[`vehicles.${fleet}`] ?? 0);
    }
    return profit / drivers;
  };
}

export function tilesOf({ currency, fleets }) {
  const mean = (title, unit, measure, wholeUnit = unit) => ({
    title,
    digits: 1,
    rolling: { unit, measure },
    whole: { label: "Run mean", unit: wholeUnit, measure },
  });
  const rate = (title, unit, total, digits = 0) => ({
    title,
    digits,
    rolling: { unit: `${unit}/h`, measure: hourly(total) },
    whole: { label: "Run total", unit, measure: total },
  });
  return [
    mean("Mean wait", "min", plain("waitTime")),
    rate("Trips served", "trips", plain("served")),
    mean("Gave up waiting", "%", percent("outcomeShare.gaveUp")),
    mean("Passenger cost", `${currency}/trip`, plain("passengerCost"), currency),
    rate("Profit per driver", currency, profitPerDriver(fleets), 1),
    rate("Platform profit", currency, plain("platformProfit")),
  ];
}

/** `fleets` may have those of an overlaid run too. */
export function chartsOf(currency, fleets) {
  const line = (label, color, measure) => ({ label, color, measure });
  const perFleet = (measureOf) =>
    fleets.map((fleet, index) => line(words(fleet), FLEET_COLORS[index % FLEET_COLORS.length], measureOf(fleet)));
  return [
    {
      title: "Wait for a ride",
      unit: "minutes",
      digits: 1,
      lines: [line("Mean", BLUE, plain("waitTime")), line("90th percentile", ORANGE, plain("waitTime.p90"))],
    },
    {
      title: "Trips",
      unit: "per hour",
      lines: [
        line("Asked", GRAY, hourly(plain("requests"))),
        line("Served", BLUE, hourly(plain("served"))),
        line("Gave up", VERMILION, hourly(plain("abandoned"))),
      ],
    },
    {
      title: "Fleet activity",
      unit: "vehicles",
      lines: [
        line("Vacant", GRAY, plain("vacant")),
        line("Picking up", ORANGE, plain("pickingUp")),
        line("Occupied", BLUE, plain("occupied")),
      ],
    },
    {
      title: "Profit per driver",
      unit: `${currency} per hour`,
      digits: 1,
      money: true,
      lines: perFleet((fleet) => hourly(plain(`driverProfit.${fleet}`))),
    },
    { title: "Waiting for a ride", unit: "passengers", lines: [line("Waiting", PINK, plain("waiting"))] },
    {
      title: "Passenger cost",
      unit: `${currency} per trip, with time`,
      digits: 1,
      money: true,
      lines: [line("Hailing", BLUE, plain("passengerCost")), line("By transit", ORANGE, plain("transitCost"))],
    },
    {
      title: "Platform profit",
      unit: `${currency} per hour`,
      money: true,
      lines: [line("Profit", GREEN, hourly(plain("platformProfit")))],
    },
    { title: "Fleet size", unit: "vehicles", lines: perFleet((fleet) => plain(`vehicles.${fleet}`)) },
    {
      title: "Shares",
      unit: "%",
      digits: 1,
      lines: [
        line("Travelers who hail", BLUE, percent("hailShare")),
        line("Distance paid", ORANGE, percent("utilization")),
      ],
    },
  ];
}
