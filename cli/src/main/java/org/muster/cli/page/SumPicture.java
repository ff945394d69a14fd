package org.muster.cli.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.muster.SumReason;
import org.muster.SumReason.Addend;

/** Draws what is needed against what there is: two bars on one scale, with a block for each rule, and what is short. */
final class SumPicture {
    /** More blocks could not be told apart. */
    private static final int MOST_BLOCKS = 80;

    private final Html html;
    private final BigDecimal left;
    private final BigDecimal length;

    private SumPicture(Html html, BigDecimal needed, BigDecimal available) {
        this.html = html;
        left = available.min(BigDecimal.ZERO);
        length = needed.max(BigDecimal.ZERO).subtract(left);
    }

    static void write(SumReason<Integer> sum, Html html) {
        BigDecimal needed = sum.needed();
        BigDecimal available = sum.allowed().add(sum.fromRanges());
        List<BigDecimal> supplies = amounts(sum, true);
        supplies.add(sum.fromRanges());
        SumPicture picture = new SumPicture(html, needed, available);

        html.open("figure", "class", "balance").element("span", "Needed").open("div", "class", "scale");
        picture.bar(amounts(sum, false), needed, "needed");
        html.close("div")
                .element("b", plain(needed, sum))
                .element("span", "Available")
                .open("div", "class", "scale");
        picture.bar(supplies, available, "available");
        picture.block(available, needed, "short");
        html.close("div")
                .element("b", plain(available, sum))
                .element("figcaption", "Short by " + plain(needed.subtract(available), sum))
                .close("figure");
    }

    private static List<BigDecimal> amounts(SumReason<Integer> sum, boolean ofCeilings) {
        List<BigDecimal> amounts = new ArrayList<>();
        for (Addend<Integer> addend : sum.addends()) {
            if (addend.isCeiling() == ofCeilings) amounts.add(addend.amount());
        }
        return amounts;
    }

    /** In the unit of the sentences beside the picture. */
    private static String plain(BigDecimal amount, SumReason<Integer> sum) {
        return amount.divide(new BigDecimal(sum.unit())).stripTrailingZeros().toPlainString();
    }

    /** Negative parts have no place in a bar, so then it is one block. */
    private void bar(List<BigDecimal> amounts, BigDecimal total, String style) {
        List<BigDecimal> parts =
                amounts.stream().filter(amount -> amount.signum() != 0).toList();
        if (parts.size() > MOST_BLOCKS || parts.stream().anyMatch(amount -> amount.signum() < 0))
            parts = List.of(total);
        BigDecimal start = BigDecimal.ZERO;
        for (BigDecimal part : parts) {
            BigDecimal end = start.add(part);
            block(start.min(end), start.max(end), style);
            start = end;
        }
    }

    private void block(BigDecimal from, BigDecimal to, String style) {
        String position = "left:" + percent(from.subtract(left)) + ";width:" + percent(to.subtract(from));
        html.element("div", "", "class", style, "style", position);
    }

    private String percent(BigDecimal part) {
        return String.format(
                Locale.ROOT,
                "%.2f%%",
                100 * part.divide(length, MathContext.DECIMAL64).doubleValue());
    }
}
