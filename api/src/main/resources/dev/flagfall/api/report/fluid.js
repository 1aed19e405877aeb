import { number } from "../dashboard/format.js";
import { amount, currencyOf } from "../dashboard/quantities.js";
import { grid, section } from "./parts.js";
import { seriesGraphs } from "./series.js";

const SPIKES = "Riders board in whole steps, so trips and profit spike where the pickup time crosses one.";

const rate = (label, lines) => ({ label, unit: "per minute", isRate: true, lines });

function groupsOf(currency) {
  return [
    {
      id: "prices",
      title: "Prices",
      charts: [
        { label: "Fare and wage", unit: `${currency}/km`, lines: { farePerKm: "Fare", wagePerKm: "Wage" } },
        {
          label: "Cancellation terms",
          unit: currency,
          lines: { cancelPenalty: "Penalty", cancelCompensation: "Compensation" },
        },
      ].map((chart) => ({ ...chart, isStepped: true })),
    },
    {
      id: "queues",
      title: "Trips, queues and waits",
      intro: SPIKES,
      charts: [
        rate("Trips", { travelers: "Travelers", requests: "Orders", served: "By the platform", taxiTrips: "By taxi" }),
        {
          label: "Queues",
          unit: "riders",
          lines: { unmatched: "For a match", pickingUp: "For their car", taxiQueue: "For a taxi" },
        },
        {
          label: "Riders’ waits",
          unit: "min",
          lines: { answerTime: "For a match", pickupTime: "For their car", taxiWaitTime: "For a taxi" },
        },
        { label: "Drivers’ waits", unit: "min", lines: { driverWaitTime: "Cars", taxiDriverWaitTime: "Taxis" } },
      ],
    },
    {
      id: "fleet",
      title: "Fleet",
      charts: [
        {
          label: "The platform’s cars",
          unit: "vehicles",
          lines: { online: "On line", occupied: "Occupied", pickingUp: "Picking up", vacant: "Vacant" },
        },
        rate("Drivers who come and go", { entered: "Enter", exited: "Leave" }),
        { label: "Taxis", unit: "vehicles", lines: { occupiedTaxis: "Occupied", vacantTaxis: "Vacant" } },
        {
          ...rate("Profit", { platformProfit: "Platform", driverProfit: "Drivers", taxiCompanyProfit: "Taxi company" }),
          unit: `${currency} per minute`,
        },
      ],
    },
    {
      id: "cancellations",
      title: "Cancellations",
      intro: "A share is of the orders placed at that time, so the last ones have had less time to cancel.",
      charts: [
        rate("Cancellations", { canceledBeforeMatch: "Before a match", canceledAfterMatch: "After a match" }),
        {
          label: "Orders that are canceled",
          unit: "share",
          lines: { cancelRateBeforeMatch: "Before a match", cancelRateAfterMatch: "After a match" },
        },
      ],
    },
  ];
}

/** A study's recommended policy over time. Its prices are drawn with the policy. */
export function courseSection(rows, kpis) {
  const charts = groupsOf(currencyOf(kpis))
    .filter(({ id }) => id !== "prices")
    .flatMap((group) => group.charts);
  return section("course", "The recommended policy over time", SPIKES, grid("wide", seriesGraphs(rows, charts)));
}

export function fluidParts(result, rows, kpis) {
  const [profit, served, canceled, requests] = ["platformProfit", "served", "canceled", "requests"].map((key) =>
    kpis.get(key).of(result),
  );
  const groups = rows.length > 0 ? groupsOf(currencyOf(kpis)) : [];
  const earned = amount(kpis.get("platformProfit"), Math.abs(profit));
  return {
    answer: `The platform ${profit < 0 ? "loses" : "earns"} ${earned} on ${number(Math.round(served))} trips.`,
    details: [
      requests > 0 &&
        `Of ${number(Math.round(requests))} orders, ${number((100 * canceled) / requests, 1)}% are canceled for a taxi.`,
    ],
    sections: groups.map(({ id, title, intro, charts }) =>
      section(id, title, intro, grid("wide", seriesGraphs(rows, charts))),
    ),
    facts: [["Model", "Fluid: riders and vehicles as flows, with no chance"]],
  };
}
