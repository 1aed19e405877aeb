import { capitalized, lowered, words } from "./format.js";

// A name that ends in a dot stands for a KPI of each fleet or zone, whose name replaces the star. `goal` is the
// direction that everyone would call better, and `who` is the stakeholder whose lot the KPI measures.
const TERMS = new Map([
  ["passengerCost", { label: "cost per passenger", goal: "min", who: "passengers" }],
  ["driverProfit.", { label: "profit per * driver", goal: "max", who: "* drivers" }],
  ["platformProfit", { label: "platform profit", goal: "max", who: "the platform" }],
  ["utilization", { label: "utilization", goal: "max" }],
  ["waitTime", { label: "mean wait", goal: "min" }],
  ["served", { label: "trips served", goal: "max" }],
  ["abandoned", { label: "passengers who gave up", goal: "min" }],
  ["totalPassengerCost", { label: "total passenger cost" }],
  ["totalDriverProfit.", { label: "total * driver profit", goal: "max" }],
  ["giveUpCost", { label: "cost of giving up" }],
  ["transitCost", { label: "cost by transit" }],
  ["requests", { label: "trips requested" }],
  ["served.", { label: "* trips served" }],
  ["unresolved", { label: "requests open at the end" }],
  ["outcomeShare.app", { label: "share served by app" }],
  ["outcomeShare.street", { label: "share served on the street" }],
  ["outcomeShare.streetAfterMatch", { label: "share who canceled for a street taxi" }],
  ["outcomeShare.gaveUp", { label: "share who gave up", goal: "min" }],
  ["outcomeShare.unresolved", { label: "share open at the end" }],
  ["waitTime.median", { label: "median wait", goal: "min" }],
  ["waitTime.p90", { label: "90th percentile wait", goal: "min" }],
  ["answerTime", { label: "mean time to a match", goal: "min" }],
  ["answerTime.median", { label: "median time to a match", goal: "min" }],
  ["answerTime.p90", { label: "90th percentile time to a match", goal: "min" }],
  ["pickupTime", { label: "mean pickup time", goal: "min" }],
  ["pickupTime.median", { label: "median pickup time", goal: "min" }],
  ["pickupTime.p90", { label: "90th percentile pickup time", goal: "min" }],
  ["appVehicles.", { label: "* vehicles on the app" }],
  ["appDriverProfit.", { label: "profit per * driver on the app", goal: "max" }],
  ["streetDriverProfit.", { label: "profit per * driver on the street", goal: "max" }],
  ["totalPaid", { label: "fares and penalties paid" }],
  ["paidDistance", { label: "paid distance" }],
  ["emptyDistance", { label: "empty distance", goal: "min" }],
  ["pickupDistance", { label: "distance to pickups" }],
  ["totalTravelTime", { label: "total travel time", goal: "min", who: "the city" }],
  ["fleetTime", { label: "time of the fleet’s rides", goal: "min" }],
  ["driverTime", { label: "time of private drivers", goal: "min" }],
  ["emptyTime", { label: "time of empty vehicles", goal: "min" }],
  ["totalCost", { label: "total time, tolls and distance", goal: "min" }],
  ["platformCost", { label: "platform cost", goal: "min" }],
  ["riderCost", { label: "riders’ cost", goal: "min", who: "riders" }],
  ["riderCompensation", { label: "compensation for detours" }],
  ["unfairness.mean", { label: "mean unfairness", goal: "min" }],
  ["unfairness.p95", { label: "95th percentile unfairness", goal: "min" }],
  ["unfairness.max", { label: "greatest unfairness", goal: "min" }],
  ["relativeGap.drivers", { label: "relative gap of drivers" }],
  ["relativeGap.fleet", { label: "relative gap of the fleet" }],
  ["hailShare", { label: "share of travelers who hail" }],
  ["completionRate", { label: "share served", goal: "max" }],
  ["rideTime", { label: "mean ride", goal: "min" }],
  ["idleShare", { label: "share of drivers' time without a job" }],
  ["fuel", { label: "fuel used", goal: "min" }],
  ["relocations", { label: "relocations accepted" }],
  ["failedRelocations", { label: "relocations without a fare", goal: "min" }],
  ["compensation", { label: "compensation for relocations" }],
  ["canceled", { label: "orders canceled", goal: "min" }],
  ["canceledBeforeMatch", { label: "orders canceled before a match", goal: "min" }],
  ["canceledAfterMatch", { label: "orders canceled after a match", goal: "min" }],
  ["completedTrips", { label: "trips by platform or taxi", goal: "max" }],
  ["taxiCompanyProfit", { label: "taxi company’s profit", goal: "max", who: "the taxi company" }],
  ["taxiWaitTime", { label: "mean wait for a taxi", goal: "min" }],
  ["peakFleet", { label: "most drivers on line" }],
  ["delayRatio", { label: "time in traffic over free-flow time", goal: "min" }],
  ["backgroundTrips", { label: "trips of other cars" }],
  ["backgroundDelay", { label: "delay to other cars", goal: "min" }],
  ["vehicleMiles", { label: "vehicle-miles", goal: "min", who: "the city" }],
  ["vehicleMiles.", { label: "* vehicle-miles" }],
  ["vehicleMilesWithTransit", { label: "vehicle-miles, with transit riders as cars" }],
  ["emptyMiles", { label: "empty miles", goal: "min" }],
  ["emptyMiles.", { label: "* empty miles", goal: "min" }],
  ["travelerCost", { label: "cost per traveler", goal: "min", who: "travelers" }],
  ["share.solo", { label: "share who drive alone" }],
  ["share.", { label: "share who take *" }],
  ["cost.solo", { label: "cost of driving alone" }],
  ["cost.", { label: "cost by *" }],
  ["waitTime.", { label: "mean wait for *", goal: "min" }],
  ["waitingCost", { label: "cost of a rider’s wait", goal: "min" }],
  ["busyCars.", { label: "* cars in use" }],
  ["profit.", { label: "* profit", goal: "max" }],
  ["zoneSpeed.", { label: "speed in zone *", goal: "max" }],
  ["zoneDensity.", { label: "density in zone *" }],
  ["zoneQueue.", { label: "queue to leave zone *", goal: "min" }],
  ["zoneGridlock.", { label: "gridlock in zone *", goal: "min" }],
]);

const HEADLINES = [...TERMS.keys()].slice(0, 7);
const MOST_HEADLINES = 8;

function entryOf(name) {
  return TERMS.has(name) ? name : name.slice(0, name.indexOf(".") + 1);
}

/** A KPI in plain language. One that is not known here gets its label from its name. */
export function kpiTermsOf(name) {
  const entry = entryOf(name);
  const known = TERMS.get(entry);
  if (!known) {
    return { label: words(name.replaceAll(".", " ")) };
  }
  const owner = name.slice(entry.length);
  const fleet = () => (entry.startsWith("zone") ? owner : lowered(words(owner)));
  return { goal: known.goal, label: capitalized(known.label.replace("*", fleet)), who: known.who?.replace("*", fleet) };
}

/** The few KPIs to show first. Of a model that is not known here, its first ones. */
export function headlinesOf(names) {
  const known = HEADLINES.flatMap((entry) => names.filter((name) => entryOf(name) === entry));
  return known.length >= 4 ? known : [...new Set([...known, ...names])].slice(0, MOST_HEADLINES);
}
