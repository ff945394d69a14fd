package org.muster.cli.page;

import java.math.BigDecimal;
import java.util.List;
import org.muster.Listing;
import org.muster.Muster;
import org.muster.Order;
import org.muster.Result;
import org.muster.cli.print.Phrases;

/** The repair menus, cheapest first. */
final class RepairSection {
    private static final int SHOWN = 5;
    private static final int MOST_MENUS = 100;

    private RepairSection() {}

    /** Takes the time that is left. */
    static void write(Inquiry inquiry, RuleView view) {
        Order order = inquiry.order() != Order.ANY ? inquiry.order() : Order.WEIGHT;
        Muster<Integer> muster = inquiry.muster();
        try {
            muster = muster.order(order);
        } catch (IllegalArgumentException weightsTooLarge) {
            order = Order.SIZE;
            muster = muster.order(order);
        }
        Result<List<Listing<Integer>>> result =
                muster.limit(SHOWN + 1).timeout(inquiry.timeLeft().get()).repairMenus();
        List<Listing<Integer>> menus = result.value();

        Html html = view.html().element("h2", "The way out");
        if (menus.isEmpty()) {
            html.caveat(
                    result.status().isComplete()
                            ? "There is none: the rules that must hold contradict each other."
                            : "Time ran out before a repair was found.");
            return;
        }
        String task = menus.size() == 1
                ? "Give up the rules of any one line, and all the others can hold."
                : "There are " + menus.size()
                        + " independent problems. Give up the rules of one line in each menu, and all the others can hold.";
        html.element(
                "p",
                task
                        + (order == Order.PREFERENCE
                                ? " The preferred"
                                : order == Order.SIZE ? " The shortest" : " The cheapest")
                        + " come first.",
                "class",
                "hint");
        for (int i = 0; i < Math.min(menus.size(), MOST_MENUS); i++) {
            html.open("section", "class", "card");
            if (menus.size() > 1) html.element("h3", "Menu " + (i + 1));
            menu(menus.get(i), view);
            html.close("section");
        }
        if (menus.size() > MOST_MENUS)
            html.caveat("Only the first " + MOST_MENUS + " menus are shown. 'muster repairs --menus' prints all.");
    }

    private static void menu(Listing<Integer> menu, RuleView view) {
        List<List<Integer>> repairs = menu.stream().toList();
        Html html = view.html().open("ol");
        for (List<Integer> repair : repairs.subList(0, Math.min(SHOWN, repairs.size()))) {
            html.open("li");
            line(repair, view);
            html.close("li");
        }
        html.close("ol");
        if (repairs.size() > SHOWN) html.element("p", "There are more, and none is better.", "class", "hint");
        else if (!menu.isProvenMinimal())
            html.caveat("Partial: time ran out. This repair works, but it may give up more than it must.");
        else if (menu.status().isCutShort())
            html.caveat(
                    "Partial: time ran out, so there may be more" + (repairs.size() == 1 ? ", and better ones." : "."));
    }

    private static void line(List<Integer> repair, RuleView view) {
        Html html = view.html();
        if (view.formula().hadWeights()) {
            BigDecimal cost = repair.stream().map(view.formula()::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
            html.element("b", "Cost " + cost.toPlainString() + ": ");
        }
        if (view.fitALine(repair)) view.inline(repair);
        else view.rulesOnRequest(Phrases.counted(repair.size(), "rule"), repair);
    }
}
