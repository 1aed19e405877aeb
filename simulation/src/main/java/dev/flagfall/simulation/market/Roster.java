package dev.flagfall.simulation.market;

import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Schedule;
import dev.flagfall.simulation.events.Crew;
import java.util.ArrayList;
import java.util.List;

/** Who works in each fleet. The newest vehicles leave first, and the oldest are those with the app. */
final class Roster {
    private static final class Staff {
        final List<Address<Vehicle.Message>> vehicles = new ArrayList<>();
        final long seed;
        int onApp;
        int everHired;

        Staff(long seed) {
            this.seed = seed;
        }
    }

    private final Schedule schedule;
    private final Travelers travelers;
    private final List<Cruising> cruising;
    private final List<Staff> fleets;
    private int nextId;

    /** A vehicle's stream rests on its fleet's name and its number there, so resizing one fleet disturbs no other. */
    Roster(Schedule schedule, World world, Travelers travelers, List<Cruising> cruising, long seed) {
        this.cruising = cruising;
        this.schedule = schedule;
        this.travelers = travelers;
        fleets = world.scenario().fleets().keySet().stream()
                .map(name -> new Staff(RandomStream.derive(seed, "fleets." + name)))
                .toList();
    }

    /** Brings each fleet to its duty. */
    void fill(World world, List<Splits.Duty> duties) {
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            Staff staff = fleets.get(fleet);
            List<Address<Vehicle.Message>> vehicles = staff.vehicles;
            int size = duties.get(fleet).vehicles();
            int onApp = duties.get(fleet).onApp();
            Crew app = new Crew(fleet, true);
            Crew street = new Crew(fleet, false);
            while (vehicles.size() > size) {
                schedule.tell(vehicles.remove(vehicles.size() - 1), new Vehicle.Enlist(null));
            }
            int lastToSwitch = Math.min(vehicles.size(), Math.max(staff.onApp, onApp));
            for (int place = Math.min(staff.onApp, onApp); place < lastToSwitch; place++) {
                schedule.tell(vehicles.get(place), new Vehicle.Enlist(place < onApp ? app : street));
            }
            while (vehicles.size() < size) {
                vehicles.add(hire(world, staff, vehicles.size() < onApp ? app : street));
            }
            staff.onApp = onApp;
        }
    }

    private Address<Vehicle.Message> hire(World world, Staff staff, Crew crew) {
        RandomStream own = new RandomStream(RandomStream.derive(staff.seed, staff.everHired++));
        Address<Vehicle.Message> address = schedule.reserve();
        schedule.add(
                address,
                new Vehicle(world, nextId++, crew, cruising.get(crew.fleet()), own),
                new Vehicle.Start(travelers.somewhere(own)));
        return address;
    }
}
