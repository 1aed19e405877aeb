package dev.flagfall.simulation.assignment;

import java.util.Arrays;

/** Both classes on the links. It keeps their costs in step with their flows. */
final class Loading {
    final Links links;

    /** Private cars, and the fleet's vehicles while they are empty. */
    final Traffic drivers;

    final Traffic fleet;

    Loading(Links links, Traffic drivers, Traffic fleet) {
        this.links = links;
        this.drivers = drivers;
        this.fleet = fleet;
    }

    double flow(int link) {
        return drivers.flow[link] + fleet.flow[link];
    }

    void add(Traffic traffic, int link, double vehicles) {
        double flow = traffic.flow[link] + vehicles;
        traffic.flow[link] = flow > 0 ? flow : 0;
        price(traffic, link);
    }

    /** Sums a class's link flows anew from its paths, so that rounding errors do not build up. */
    void recount(Traffic traffic) {
        double[] flow = traffic.flow;
        Arrays.fill(flow, 0);
        for (Pair pair : traffic.pairs) {
            if (pair.size > 1) {
                pair.dropUnused();
            }
            for (int i = 0; i < pair.size; i++) {
                double vehicles = pair.flows[i];
                for (int link : pair.paths[i]) {
                    flow[link] += vehicles;
                }
            }
        }
    }

    /** Brings a class's costs up to date with what the other class has done. */
    void price(Traffic traffic) {
        for (int link = 0; link < links.size(); link++) {
            price(traffic, link);
        }
    }

    private void price(Traffic traffic, int link) {
        double flow = flow(link);
        double delay = links.delayPerVehicle(link, flow);
        double steepness = links.power[link] * delay;
        double cost = links.free[link] + links.charge[link] - traffic.discount[link] + flow * delay;
        Outlook outlook = traffic.outlook;
        if (outlook.isSelfish()) {
            traffic.cost[link] = cost;
            traffic.slope[link] = steepness;
        } else {
            traffic.cost[link] = cost + (outlook.everyone() * flow + outlook.fleet() * fleet.flow[link]) * steepness;
            traffic.slope[link] = (growth(outlook, link) + outlook.fleet()) * steepness;
        }
    }

    /** How fast a cost rises with the drivers' flow, over t'. With the fleet's, it is {@code outlook.fleet()} more. */
    double growth(Outlook outlook, int link) {
        double flow = flow(link);
        double share = flow > 0 ? fleet.flow[link] / flow : 0;
        return 1 + outlook.everyone() * links.power[link] + outlook.fleet() * share * (links.power[link] - 1);
    }
}
