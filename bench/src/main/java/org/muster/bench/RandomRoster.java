package org.muster.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded rosters in OPB that ask for one shift more than the staff's contracts allow, among rules that matter little. */
final class RandomRoster {
    private static final List<String> SHIFTS = List.of("early", "late", "night");
    private static final int WEEK = 7;
    private static final int LONGEST_RUN = 5;

    private final int staff;
    private final int days;
    private final Random random;
    private final List<String> rules = new ArrayList<>();

    private RandomRoster(int staff, int weeks, long seed) {
        this.staff = staff;
        days = WEEK * weeks;
        random = new Random(seed);
    }

    static String opb(int staff, int weeks, long seed) {
        RandomRoster roster = new RandomRoster(staff, weeks, seed);
        int allowed = 0;
        for (int person = 0; person < staff; person++) allowed += roster.addPerson(person);
        roster.addCover(allowed + 1);
        return String.join("", roster.rules);
    }

    /** Returns the most shifts of the person's contract. */
    private int addPerson(int person) {
        String name = "p" + person;
        for (int day = 0; day < days; day++) {
            boolean isOff = random.nextInt(WEEK) == 0;
            add(name + (isOff ? "_off_" : "_one_shift_") + day, shifts(person, day, day + 1), "<=", isOff ? 0 : 1);
            if (day + 1 < days)
                add(
                        name + "_rest_" + day,
                        Stream.of(shift(person, day, "night"), shift(person, day + 1, "early")),
                        "<=",
                        1);
            if (day + LONGEST_RUN < days)
                add(name + "_run_" + day, shifts(person, day, day + LONGEST_RUN + 1), "<=", LONGEST_RUN);
        }
        int weeks = days / WEEK;
        add(name + "_nights", IntStream.range(0, days).mapToObj(day -> shift(person, day, "night")), "<=", 2 * weeks);
        int most = 3 * weeks + random.nextInt(2 * weeks + 1);
        add(name + "_most", shifts(person, 0, days), "<=", most);
        add(name + "_least", shifts(person, 0, days), ">=", most / 2);
        return most;
    }

    /** Spreads the need evenly over the days, and within each at random. */
    private void addCover(int needed) {
        for (int day = 0; day < days; day++) {
            int[] needs = new int[SHIFTS.size()];
            for (int unit = day; unit < needed; unit += days) needs[random.nextInt(needs.length)]++;
            for (int kind = 0; kind < needs.length; kind++) {
                List<String> people = new ArrayList<>();
                for (int person = 0; person < staff; person++) people.add(shift(person, day, SHIFTS.get(kind)));
                add("cover_" + day + "_" + SHIFTS.get(kind), people.stream(), ">=", needs[kind]);
            }
        }
    }

    private static String shift(int person, int day, String kind) {
        return "p" + person + "_" + day + "_" + kind;
    }

    private static Stream<String> shifts(int person, int fromDay, int toDay) {
        return IntStream.range(fromDay, toDay)
                .boxed()
                .flatMap(day -> SHIFTS.stream().map(kind -> shift(person, day, kind)));
    }

    private void add(String label, Stream<String> variables, String relation, int bound) {
        rules.add(variables.collect(
                Collectors.joining(" +1 ", "@" + label + " +1 ", " " + relation + " " + bound + " ;\n")));
    }
}
