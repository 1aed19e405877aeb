package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vehicles that share a fare and a contract with the platform. */
public record Fleet(
        @Key(
                doc = "Number of vehicles.",
                or = "0",
                max = "1000000",
                derived = true,
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        int size,

        @Key(
                doc = "The share of `size` that is on duty, with a value for each equal part of the day from midnight.",
                max = "1",
                unit = SHARE)
        @Nullable
        List<Double> shifts,

        @Key(
                doc = "",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        Fare fare,

        @Key(
                doc = "The driver's share of app fares and penalties. Street fares are kept whole.",
                or = "0.8",
                lever = true,
                max = "1",
                unit = SHARE,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        double driverShare,

        @Key(
                doc = "",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Wage wage,

        @Key(
                doc = "Paid by a passenger who cancels after a match.",
                or = "0",
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Price cancelPenalty,

        @Key(
                doc = "Paid by the platform to the driver whose passenger cancels.",
                or = "0",
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Price cancelCompensation,

        @Key(
                doc = "",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Cost cost,

        Fuel fuel,
        Supply supply,
        Surge surge,

        @Key(
                doc = "Whether vacant vehicles can be hailed on the street. `true` for a fleet named `taxi`.",
                or = "false")
        boolean streetHail,

        @Key(
                doc = "The share of vehicles that take app requests. With `workModeChoice`, the starting value.",
                or = "1",
                max = "1",
                unit = SHARE)
        double appShare,

        @Key(
                doc = "Whether drivers choose by profit between app and street, or street alone. Needs `streetHail`.",
                or = "false")
        boolean workModeChoice,

        @Key(
                doc = "What a vacant vehicle does: `randomWalk`, `park`, or `mixed`, which draws from `idle`.",
                or = "randomWalk")
        String cruising,

        Idle idle,

        @Key(doc = "What time is worth to its riders.", models = Scenario.Model.MODES)
        ValueOfTime valueOfTime) {

    /** The same terms with each schedule's value in that period as a constant. */
    public Fleet in(int period) {
        return priced(
                fare.in(period),
                wage.in(period),
                Price.of(cancelPenalty.in(period)),
                Price.of(cancelCompensation.in(period)));
    }

    /** With every part of the fare multiplied. */
    public Fleet surged(double multiplier) {
        return priced(fare.times(multiplier), wage, cancelPenalty, cancelCompensation);
    }

    private Fleet priced(Fare newFare, Wage newWage, Price penalty, Price compensation) {
        return new Fleet(
                size,
                shifts,
                newFare,
                driverShare,
                newWage,
                penalty,
                compensation,
                cost,
                fuel,
                supply,
                surge,
                streetHail,
                appShare,
                workModeChoice,
                cruising,
                idle,
                valueOfTime);
    }

    public boolean hasSchedule() {
        Price perKm = wage.perKm();
        return fare.perKm().isSchedule()
                || (perKm != null && perKm.isSchedule())
                || cancelPenalty.isSchedule()
                || cancelCompensation.isSchedule();
    }

    /** What the driver gets for an app trip of that length and fare. */
    public double pay(double paid, double metres) {
        Price perKm = wage.perKm();
        return perKm == null ? paid * driverShare : wage.base() + perKm.now() * fare.meteredKm(metres);
    }

    /** What the driver gets when the passenger cancels and pays that penalty. */
    public double cancelPay(double penalty) {
        return cancelCompensation.now() + shareOf(penalty);
    }

    /** What the driver gets of a further payment through the app: nothing on a wage. */
    public double shareOf(double paid) {
        return wage.perKm() == null ? paid * driverShare : 0;
    }

    public record Wage(
            @Key(doc = "Paid once an app trip, where `wage.perKm` is set.", or = "0", lever = true)
            double base,

            @Key(
                    doc = "Paid on an app trip's metered distance. Where set, the wage replaces `driverShare`.",
                    lever = true)
            @Nullable
            Price perKm) {

        Wage in(int period) {
            return perKm == null ? this : new Wage(base, Price.of(perKm.in(period)));
        }
    }

    public record Supply(
            @Key(
                    doc =
                            "The profit an hour for which half of the drivers will work. Where set, `size` is all who might, and they log on and off.",
                    min = "-1e9")
            @Nullable
            Double wantedPerHour,

            @Key(
                    doc = "How widely drivers differ in that, as the scale of a logistic distribution.",
                    or = "5",
                    min = "0.001")
            double spreadPerHour,

            @Key(
                    doc = "The share of drivers who reconsider at each `pricing.review`.",
                    or = "0.2",
                    max = "1",
                    unit = SHARE)
            double response,

            @Key(doc = "The share who are logged on at the start.", or = "0.5", max = "1", unit = SHARE)
            double initial) {

        public boolean isFlexible() {
            return wantedPerHour != null;
        }
    }

    public record Surge(
            @Key(
                    doc =
                            "What each open request for each available vehicle in a zone, beyond `above`, adds to the multiplier of its fares. 0 is no surge.",
                    or = "0",
                    max = "1000")
            double slope,

            @Key(doc = "The requests for each vehicle up to which there is no surge.", or = "1", max = "1000")
            double above,

            @Key(doc = "The highest multiplier.", or = "3", min = "1", max = "100")
            double max) {

        public boolean isOn() {
            return slope > 0;
        }

        public double multiplier(double requestsPerVehicle) {
            return Math.min(max, 1 + slope * Math.max(0, requestsPerVehicle - above));
        }
    }

    public record Cost(
            @Key(
                    doc = "The driver's cost of fuel.",
                    or = "0",
                    models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
            double perKm,

            @Key(
                    doc = "The driver's fixed costs, such as license and insurance.",
                    or = "0",
                    models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
            double perHour,

            @Key(doc = "The driver's cost of each job, even one that is canceled.", or = "0")
            double perTrip,

            @Key(doc = "The driver's cost of standing parked. In the fluid model, every vacant vehicle is.", or = "0")
            double parkingPerHour) {}

    /** Liters a kilometer are {@code litersPerKm + litersPerHour / speed}. */
    public record Fuel(
            @Key(doc = "Fuel that distance takes.", or = "0.05", max = "100")
            double litersPerKm,

            @Key(doc = "Fuel that time takes, unless parked.", or = "1.2", max = "1000")
            double litersPerHour,

            @Key(doc = "The driver's cost of a liter, beside `cost.perKm`.", or = "0")
            double price) {}

    public record Idle(
            @Key(doc = "The weight of driving to a busy zone.", or = "0.3", max = "100", unit = SHARE)
            double toBusyZone,

            @Key(doc = "The weight of staying parked.", or = "0.6", max = "100", unit = SHARE)
            double stay,

            @Key(doc = "The weight of driving within the zone.", or = "0.1", max = "100", unit = SHARE)
            double withinZone,

            @Key(doc = "How long a driver stays before choosing again.", or = "10m", min = "1s", max = "366d")
            Duration stayFor) {}
}
