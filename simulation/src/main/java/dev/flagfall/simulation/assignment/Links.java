package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.scenario.Assignment;
import java.util.List;
import java.util.Objects;

/** The links' cost functions, in flat arrays: a time of {@code free + delay * (x / capacity) ^ power}, and a charge. */
final class Links {
    /** Below a power of 1, the slope on an empty link would be infinite. */
    private static final double LEAST_LOAD = 1e-30;

    private static final int LARGEST_WHOLE_POWER = 16;

    final double[] free;
    final double[] power;

    /** Toll and distance, in minutes. */
    final double[] charge;

    private final double[] perCapacity;

    /** The delay at capacity, over the capacity. */
    private final double[] rate;

    Links(LinkNetwork network, Assignment keys) {
        List<LinkNetwork.Link> links = network.links();
        free = new double[links.size()];
        power = new double[free.length];
        charge = new double[free.length];
        perCapacity = new double[free.length];
        rate = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            LinkNetwork.Link link = links.get(i);
            double minutes = link.freeFlowTime() * (network.secondsPerTime() / 60);
            double delay = link.b() == 0
                    ? 0
                    : minutes * Objects.requireNonNullElse(keys.bpr().b(), link.b());
            double exponent = Objects.requireNonNullElse(keys.bpr().power(), link.power());
            boolean constant = exponent == 0 || delay == 0;
            free[i] = constant ? minutes + delay : minutes;
            power[i] = constant ? 1 : exponent;
            rate[i] = constant ? 0 : delay / link.capacity();
            perCapacity[i] = 1 / link.capacity();
            charge[i] = keys.tollWeight() * link.toll() + keys.distanceWeight() * link.length();
        }
    }

    int size() {
        return free.length;
    }

    /** The delay over the flow, d. So t = free + x d, t' = power d, and x t'' = (power - 1) t'. */
    double delayPerVehicle(int link, double flow) {
        double load = flow * perCapacity[link];
        double exponent = power[link] - 1;
        if (exponent == 3) {
            return rate[link] * (load * load * load);
        }
        if (exponent != (int) exponent || exponent > LARGEST_WHOLE_POWER) {
            return rate[link] * StrictMath.pow(Math.max(load, LEAST_LOAD), exponent);
        }
        double product = rate[link];
        for (int i = (int) exponent; i > 0; i--) {
            product *= load;
        }
        return product;
    }

    double time(int link, double flow) {
        return free[link] + flow * delayPerVehicle(link, flow);
    }

    /** The integral of time and charge from no flow to this one. */
    double integral(int link, double flow) {
        return flow * (free[link] + charge[link] + flow * delayPerVehicle(link, flow) / (power[link] + 1));
    }
}
