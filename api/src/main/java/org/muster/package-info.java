/**
 * Says why rules cannot all hold. Build or read a {@link org.muster.Formula}, and ask {@link org.muster.Muster} about it.
 * For many questions on one model, keep a {@link org.muster.PreparedModel}:
 *
 * <pre>{@code
 * Formula<String> rules = Formula.<String>builder()
 *         .integer("Seats", 2, 7)
 *         .add("coupe", "Coupe => Seats <= 4")
 *         .build();
 * PreparedModel<String> car = Muster.of(rules).prepare().add("family", "Seats >= 5");
 * System.out.println(car.forcedValues().orElseThrow());
 * // [!Coupe]
 * car.add("style", "Coupe").conflict().orElseThrow().ifPresent(System.out::println);
 * // [coupe, family, style]
 * }</pre>
 */
package org.muster;
