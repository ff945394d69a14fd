/**
 * Answer sets of ground disjunctive programs. Build a {@link org.muster.solver.Program}, or read one from gringo's
 * output, and start a {@link org.muster.solver.Search} on it:
 *
 * <pre>{@code
 * Program.Builder builder = Program.builder();
 * int tea = builder.atom("tea"), coffee = builder.atom("coffee"), milk = builder.atom("milk");
 * builder.add(Rule.of(tea, coffee)).add(Rule.choice(milk).when(coffee));
 * Search.of(builder.build()).answerSets().stream().map(Object::toString).sorted().forEach(System.out::println);
 * // coffee
 * // coffee milk
 * // tea
 * }</pre>
 */
package org.muster.solver;
