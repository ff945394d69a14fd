% Dominating sets of a random graph: the fewest vertices, and then as many of even number as can be.
#include "random.lp".
#const n = 12.
#const edges = 2 * n.
draws(2 * edges).
edge(X \ n, Y \ n) :- random(I, X), random(I + 1, Y), I \ 2 = 0.
edge(V, U) :- edge(U, V).
{ in(0..n - 1) }.
:- V = 0..n - 1, not in(V), not in(U) : edge(U, V).
#minimize { 1@2, V : in(V) }.
#maximize { 1@1, V : in(V), V \ 2 = 0 }.
#show in/1.
